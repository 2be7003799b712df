// A function is no object, and a method is a field that holds one. Type values, records and `mu` are objects.
#include "calculi/wadlerfest/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

// let o = new {...} in o. An object has its self type alone, and only a variable can be unpacked from that.
Term named(Lowering& l, const Term& object) {
  const Variable* o = l.temporary("o");
  return l.make(Let{o, object, l.make(Var{o})});
}

// def m(x: S): U = t  ~>  val m: (x: S) -> U = lambda x: S. t
Term lower_member(Lowering& l, const surface::Definition& s) {
  if (s.parameter == nullptr) return lower_definition(l, s);
  Type parameter = l.type(s.parameter);
  Lowering::Binder bound(l, s.x);
  Type result = l.type(s.type);
  Type type = result != nullptr ? l.syntax.type(Fun{l.syntax.apply_label, parameter, l.syntax.close(result, bound.x)})
                                : nullptr;
  return l.syntax.term(s.span,
                       DefField{s.label, type, l.syntax.term(s.span, Lambda{bound.x, parameter, l.term(s.body)})});
}

// mu f: T. t  ~>  let o = new {z => val again: T = let f = lambda x: S. (let g = z.again in g x) in t} in o.again
Term recursive_function(Lowering& l, const Variable* f, Type type, const Term& function) {
  Name label = l.syntax.names.intern("again");
  auto var = [&](const Variable* x) { return l.make(Var{x}); };
  const Variable *g = l.temporary("g"), *x = l.temporary("x"), *z = l.temporary("z"), *o = l.temporary("o");
  Term call = l.make(Let{g, l.make(Select{var(z), label}), l.make(App{var(g), var(x)})});
  Term body = l.make(Let{f, l.make(Lambda{x, form_of<Lambda>(function.get()).parameter, call}), function});
  Term object = l.make(New{z, {l.make(DefField{label, type, body})}, false, true});
  return l.make(Let{o, object, l.make(Select{var(o), label})});
}

}  // namespace

Term lower(Wadlerfest, Lowering& l, const surface::Lambda& s) { return lower(Stlc{}, l, s); }
Term lower(Wadlerfest, Lowering& l, const surface::TypeLambda& s) { return lower(D{}, l, s); }

Type lower(Wadlerfest, Lowering& l, const surface::MethodType& s) {
  return l.syntax.type(Field{s.label, l.type(s.function)});
}

// new T {...}  ~>  let o = new {...} in ((o : T); o)
Term lower(Wadlerfest, Lowering& l, const surface::New& s) {
  require_distinct_labels(l, s.members);
  Type parent = l.type(s.parent);
  New object{nullptr, {}, false, s.self != nullptr && s.names_self};
  {
    Lowering::Binder self(l, s.self);
    if (s.self != nullptr) object.self = self.x;
    for (const surface::Definition& member : s.members) object.members.push_back(lower_member(l, member));
  }
  if (parent == nullptr) return l.make(std::move(object));
  const Variable *unused = l.temporary(""), *o = l.temporary("o");
  Term conforming = l.make(Let{unused, l.make(Ascribe{l.make(Var{o}), parent}), l.make(Var{o})});
  return l.make(Let{o, l.make(std::move(object)), conforming});
}

Term lower(Wadlerfest, Lowering& l, const surface::TypeValue& s) { return named(l, type_value(l, s.type)); }

// {a = t}  ~>  let a = t in let o = new {val a = a} in o
Term lower(Wadlerfest, Lowering& l, const surface::Record& s) {
  require_distinct_labels(l, s.fields);
  std::vector<Term> contents;
  for (const surface::Definition& field : s.fields) contents.push_back(l.term(field.body));
  const Variable* o = l.temporary("o");
  std::vector<const Variable*> names(contents.size());
  New object{nullptr, std::vector<Term>(contents.size()), true};
  for (std::size_t i = contents.size(); i-- > 0;) {
    names[i] = is_atom(contents[i]) ? nullptr : l.temporary(*s.fields[i].label);
    Term content = names[i] != nullptr ? l.syntax.term(contents[i]->span, Var{names[i]}) : contents[i];
    object.members[i] = l.syntax.term(s.fields[i].span, DefField{s.fields[i].label, nullptr, content});
  }
  Term result = l.make(Let{o, l.make(std::move(object)), l.make(Var{o})});
  for (std::size_t i = contents.size(); i-- > 0;) {
    if (names[i] != nullptr) result = l.make(Let{names[i], contents[i], result});
  }
  return result;
}

Term lower(Wadlerfest, Lowering& l, const surface::Mu& s) {
  if (as<surface::Record>(s.body) != nullptr) return named(l, lower(Dot{}, l, s));
  std::optional<Lowering::Binder> self(std::in_place, l, s.x);
  const Variable* x = self->x;
  Type type = restricted_annotation(l, s);
  const auto* box = as<surface::TypeValue>(s.body);
  Term body = box != nullptr ? type_value(l, box->type) : l.term(s.body);
  self.reset();
  if (box != nullptr) return named(l, l.make(New{x, form_of<New>(body.get()).members, true, true}));
  if (as<Lambda>(body) == nullptr) return body;  // that is an error already
  if (type != nullptr && mentions(type, x)) {
    l.type_error(s.type->span, "here a function has no members, so its type cannot select from it");
    l.cannot_run = true;
  }
  return recursive_function(l, x, type, body);
}

void print(Wadlerfest, Printer& p, const Fun& t) { print(D{}, p, t); }

// An idle self matters here, since no subtyping rule drops it.
void print(Wadlerfest, Printer& p, const Self& t) { print_self_type(p, t); }

}  // namespace f2dot
