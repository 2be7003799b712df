#include "calculi/dot/rung.hpp"
#include "common/base/stack.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

void print_object(Printer& p, const New& t) {
  bool is_named = t.self != nullptr && (t.self.value->name != nullptr || p.needs_term_name(t.self.value));
  const Variable* self = is_named ? t.self.value : nullptr;
  auto members = [&] {
    for (const Term& member : t.members) {
      if (p.is_full()) break;
      if (&member != t.members.data()) p << ";";
      p << (&member != t.members.data() || self != nullptr ? layout::indented : layout::snug);
      p.term(member);
    }
  };
  p << "{";
  if (self != nullptr) {
    p << p.name(self, true) << " =>";
    p.under(self, members);
  } else {
    members();
  }
  p << layout::snug_end << "}";
}

// An object opens on the line of its `=`, as in Scala.
void print_body(Printer& p, Type annotation, const Term& body) {
  if (annotation != nullptr) (p << ": ").type(annotation);
  bool hugs = as<New>(body) != nullptr || as<Conform>(body) != nullptr;
  (p << layout::open << " =" << (hugs ? " " : layout::indented)).term(body) << layout::close;
}

// `X <: ... X ...` is a bound under a self type. Self is X by another name, so the bound prints in X's scope.
const Self* own_bound(const Printer& p, const Fun& t) {
  const auto* self = as<Self>(t.parameter);
  bool is_one = self != nullptr && is_dependent(self->body) && !p.style.is_literal() &&
                as_type_bounds(p, &t.result, t.result.name, self->body.body) != nullptr;
  return is_one ? self : nullptr;
}

// A method's parameter lists and result. A function in the result is one more list if its parameter has a name.
// `closer` ends the list before, which this parameter may continue.
void print_signature(Printer& p, const Fun& t, const char* closer) {
  const Self* self = own_bound(p, t);
  const Member* bounds = as_type_bounds(p, &t.result, t.result.name, self != nullptr ? self->body.body : t.parameter);
  bool is_empty = bounds == nullptr && !is_dependent(t.result) && t.parameter->alias == nullptr &&
                  as<Base>(t.parameter) != nullptr && *t.parameter->head_label == "Unit" &&
                  (t.result.name == nullptr || *t.result.name == "_" || p.style.core);
  const char* own_closer = bounds != nullptr ? "]" : ")";
  if (closer != nullptr && *closer == *own_closer && p.syntax.names.mark(t.result.name) == Names::Mark::continues) {
    p << "," << layout::indented;
  } else {
    p << (closer != nullptr ? closer : "") << (bounds != nullptr ? "[" : "(");
  }
  if (bounds != nullptr) {
    p << p.name(t.result);
    self != nullptr ? p.under(t.result, [&] { print_bounds(p, *bounds); }) : print_bounds(p, *bounds);
  } else if (!is_empty) {
    (p << p.name(t.result, true) << ": ").type(t.parameter);
  }
  p.under(t.result, [&] {
    const auto* next = as<Fun>(t.result.body);
    if (next == nullptr || next->label != p.syntax.apply_label || next->result.name == nullptr ||
        p.style.is_literal() || p.shows_alias(t.result.body) || p.is_full()) {
      return void((p << own_closer << ": ").type(t.result.body));
    }
    deep([&] { print_signature(p, *next, own_closer); });
  });
}

}  // namespace

Type lower(Dot, Lowering& l, const surface::TypeMember& s) { return lower_with_both_bounds(l, s); }

Type lower(Dot, Lowering& l, const surface::Selection& s) { return l.syntax.type(Selection{l.resolve(s.x), s.label}); }

Type lower(Dot, Lowering& l, const surface::MethodType& s) {
  Fun method = form_of<Fun>(l.type(s.function));
  method.label = s.label;
  return l.syntax.type(method);
}

Term lower_definition(Lowering& l, const surface::Definition& s) {
  if (s.body == nullptr) return l.syntax.term(s.span, DefType{s.label, l.type(s.type)});
  if (s.parameter == nullptr) return l.syntax.term(s.span, DefField{s.label, l.type(s.type), l.term(s.body)});
  Type parameter = l.type(s.parameter);
  Lowering::Binder bound(l, s.x);
  return l.syntax.term(s.span, DefMethod{s.label, bound.x, parameter, l.type(s.type), l.term(s.body)});
}

Term lower(Dot, Lowering& l, const surface::New& s) {
  require_distinct_labels(l, s.members);
  Type parent = l.type(s.parent);
  Lowering::Binder self(l, s.self);
  New object{s.self != nullptr ? self.x : nullptr, {}, false, s.self != nullptr && s.names_self};
  for (const surface::Definition& member : s.members) object.members.push_back(lower_definition(l, member));
  Term made = l.make(std::move(object));
  return parent != nullptr ? l.make(Conform{parent, made}) : made;
}

bool is_declaration(Dot, const Printer& p, const Fun& t) { return p.style.core || t.label != p.syntax.apply_label; }

void print(Dot rung, Printer& p, const Fun& t) {
  if (is_declaration(rung, p, t)) return p.declaration([&] { print_signature(p << "def " << t.label, t, nullptr); });
  const Self* self = own_bound(p, t);
  if (self == nullptr || !same(form_of<Member>(self->body.body).lower, p.syntax.least)) return print(D{}, p, t);
  p.form(Level::any, [&] {
    p << "forall " << p.name(t.result);
    p.under(t.result, [&] {
      (p << " <: ").type(form_of<Member>(self->body.body).upper, Level::sum) << "." << layout::indented;
      p.type(t.result.body);
    });
  });
}

void print(Dot, Printer& p, const Member& t) {
  p.declaration(
      [&] { print_bounds(p << (p.style.core || t.label != p.syntax.type_label ? "type " : "") << t.label, t); });
}

void print(Dot, Printer& p, const New& t) {
  p.form(Level::atom, [&] { print_object(p << "new ", t); });
}

void print(Dot, Printer& p, const Conform& t) {
  const auto* object = as<New>(unwatched(t.object));
  bool is_name = p.shows_alias(t.parent) || as<Selection>(t.parent) != nullptr;
  p.form(Level::atom, [&] {
    (p << (is_name ? "new " : "new (")).type(t.parent) << (is_name ? " " : ") ");
    object != nullptr ? print_object(p, *object) : void(p.term(t.object));
  });
}

void print(Dot, Printer& p, const Invoke& t) {
  p.form(Level::atom, [&] {
    p.term(t.receiver, Level::atom) << (as<Invoke>(t.receiver) != nullptr ? layout::snug : "") << "." << t.label << "(";
    p.term(t.argument) << ")";
  });
}

void print(Dot, Printer& p, const DefType& t) { (p << "type " << t.label << " = ").type(t.type); }

void print(Dot, Printer& p, const DefField& t) { print_body(p << "val " << t.label, t.type, t.body); }

void print(Dot, Printer& p, const DefMethod& t) {
  (p << "def " << t.label << "(" << p.name(t.x, p.style.is_literal()) << ": ").type(t.parameter) << ")";
  p.under(t.x, [&] { print_body(p, t.type, t.body); });
}

}  // namespace f2dot
