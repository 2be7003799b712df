#include "calculi/d/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

Type function(Lowering& l, Name x, const surface::Type* parameter, const surface::Type* result) {
  return l.syntax.type(Fun{l.syntax.apply_label, l.type(parameter), l.scope(x, result)});
}

void print_upper_bound(Printer& p, const Member& bounds) {
  if (!same(bounds.upper, p.syntax.greatest)) (p << " <: ").type(bounds.upper, Level::sum);
}

}  // namespace

void require_plain_label(Lowering& l, Name label) {
  if (label != l.syntax.type_label) l.outside(surface::labelled_members);
}

Type lower(D, Lowering& l, const surface::Arrow& s) { return function(l, nullptr, s.parameter, s.result); }

Type lower(D, Lowering& l, const surface::DependentArrow& s) { return function(l, s.x, s.parameter, s.result); }

Type lower(D, Lowering& l, const surface::TypeMember& s) {
  require_plain_label(l, s.label);
  if (s.lower != s.upper) l.outside(s.lower != nullptr ? surface::lower_bounds : surface::upper_bounds);
  Type exact = l.type(s.lower);
  return l.syntax.type(Member{s.label, exact, exact});
}

Type lower(D, Lowering& l, const surface::Selection& s) {
  require_plain_label(l, s.label);
  return l.syntax.type(Selection{l.resolve(s.x), s.label});
}

Term lower(D, Lowering& l, const surface::TypeValue& s) { return l.make(TypeValue{l.type(s.type)}); }

// The encoding of F: a type variable is a term's variable that holds a type.

// X  ~>  x.Type
Type lower(D, Lowering& l, const surface::TypeName& s) {
  Type abbreviated = l.abbreviation(s.name);
  return abbreviated != nullptr ? abbreviated : l.syntax.type(Selection{l.resolve(s.name), l.syntax.type_label});
}

// forall X <: U. T  ~>  (x: {Type <: U}) -> T
Type lower(D, Lowering& l, const surface::Forall& s) { return function(l, s.x, s.bounds, s.body); }

Type lower_bound(D, Lowering& l, const surface::Type& bounds) { return l.type(&bounds); }

// Lambda X <: U. t  ~>  lambda x: {Type <: U}. t
Term lower(D, Lowering& l, const surface::TypeLambda& s) {
  return lower(Stlc{}, l, surface::Lambda{s.x, s.bounds, s.body});
}

// t [T]  ~>  t {Type = T}
Term lower(D, Lowering& l, const surface::TypeApply& s) {
  return l.make(
      App{l.term(s.function), as_type_argument(l.syntax.term(s.argument->span, TypeValue{l.type(s.argument)}))});
}

// Outside `core`, what was written as a quantifier is printed as one.
const Member* as_type_bounds(const Printer& p, const void* binder, Name name, Type type) {
  const auto* bounds = as<Member>(type);
  bool is_type_name = !p.style.core && name != nullptr && unicode::starts_upper(*name) && !p.needs_term_name(binder);
  return is_type_name && bounds != nullptr && bounds->label == p.syntax.type_label ? bounds : nullptr;
}

void print_binding(D, Printer& p, const Binding& b) {
  const Member* bounds = as_type_bounds(p, b.variable, b.variable->name, b.type);
  if (bounds == nullptr || !same(bounds->lower, p.syntax.least) || b.origin == Origin::value) {
    return print_binding(Stlc{}, p, b);
  }
  p << p.bound(b.variable);
  print_upper_bound(p, *bounds);
}

void print(D, Printer& p, const Fun& t) {
  const Member* bounds = as_type_bounds(p, &t.result, t.result.name, t.parameter);
  p.form(Level::any, [&] {
    if (bounds != nullptr && same(bounds->lower, p.syntax.least)) {
      print_upper_bound(p << "forall " << p.name(t.result), *bounds);
      p << ".";
    } else if (is_dependent(t.result)) {
      (p << "(" << p.name(t.result, true) << ": ").type(t.parameter) << ") ->";
    } else {
      p.type(t.parameter, Level::sum) << " ->";
    }
    p << layout::indented;
    p.under(t.result, [&] { p.type(t.result.body); });
  });
}

// A bound that says nothing is left out.
void print_bounds(Printer& p, const Member& t) {
  bool has_lower = t.lower != nullptr && !same(t.lower, p.syntax.least);
  bool has_upper = t.upper != nullptr && !same(t.upper, p.syntax.greatest);
  if (t.is_exact()) {
    (p << " = ").type(t.upper);
  } else if (has_lower && has_upper) {
    (p << " = ").type(t.lower, Level::sum) << "..";
    p.type(t.upper, Level::sum);
  } else if (has_lower || has_upper) {
    (p << (has_lower ? " >: " : " <: ")).type(has_lower ? t.lower : t.upper);
  }
}

bool is_declaration(D, const Printer&, const Member&) { return true; }

void print(D, Printer& p, const Member& t) {
  p.declaration([&] { print_bounds(p << t.label, t); });
}

void print(D, Printer& p, const Selection& t) {
  std::string x = p.use(t.x, t.label != p.syntax.type_label);
  p << x;
  if (t.label != p.syntax.type_label || !unicode::starts_upper(x)) p << "." << t.label;
}

void print(D, Printer& p, const TypeValue& t) { (p << "{Type = ").type(t.type) << "}"; }

}  // namespace f2dot
