#include "calculi/f/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

void print_bound(Printer& p, Type bound) {
  if (!same(bound, p.syntax.greatest)) (p << " <: ").type(bound, Level::sum);
}

}  // namespace

Type lower(SystemF, Lowering& l, const surface::TypeName& s) {
  Type abbreviated = l.abbreviation(s.name);
  return abbreviated != nullptr ? abbreviated : l.syntax.type(TVar{l.resolve(s.name)});
}

Type lower(SystemF, Lowering& l, const surface::Forall& s) {
  return l.syntax.type(All{l.bound(s.bounds), l.scope(s.x, s.body)});
}

Type lower_bound(SystemF, Lowering& l, const surface::Type& bounds) {
  const auto& s = *as<surface::TypeMember>(&bounds);
  if (s.lower != nullptr) l.outside(s.lower == s.upper ? surface::exact_bounds : surface::lower_bounds);
  if (s.upper != nullptr) l.outside(surface::upper_bounds);
  return nullptr;
}

Term lower(SystemF, Lowering& l, const surface::TypeLambda& s) {
  Type bound = l.bound(s.bounds);
  Lowering::Binder parameter(l, s.x);
  return l.make(TypeLambda{parameter.x, bound, l.term(s.body)});
}

Term lower(SystemF, Lowering& l, const surface::TypeApply& s) {
  return l.make(TypeApp{l.term(s.function), l.type(s.argument)});
}

void print(SystemF, Printer& p, const TVar& t) { p << p.use(t.x); }

void print(SystemF, Printer& p, const All& t) {
  p.form(Level::any, [&] {
    p << "forall " << p.name(t.body);
    print_bound(p, t.bound);
    p << "." << layout::indented;
    p.under(t.body, [&] { p.type(t.body.body); });
  });
}

void print(SystemF, Printer& p, const TypeLambda& t) {
  p.form(Level::any, [&] {
    p << "Lambda " << p.name(t.x);
    print_bound(p, t.bound);
    p << "." << layout::indented;
    p.under(t.x, [&] { p.term(t.body); });
  });
}

void print(SystemF, Printer& p, const TypeApp& t) {
  p.form(Level::application, [&] {
    p.term(t.function, Level::application) << layout::indented << "[";
    p.type(t.argument) << "]";
  });
}

void print_binding(SystemF, Printer& p, const Binding& b) {
  if (!is_type_variable(b.variable) && b.type != nullptr) return print_binding(Stlc{}, p, b);
  p << p.bound(b.variable);
  if (b.origin == Origin::value) {
    (p << " = ").type(b.type);
  } else if (b.type != nullptr) {
    print_bound(p, b.type);
  }
}

}  // namespace f2dot
