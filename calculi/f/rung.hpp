// System F: type variables, quantifiers, and types as closures at run time.
#pragma once

#include "calculi/stlc/rung.hpp"

namespace f2dot {

struct TVar {
  Occurrence x;
  F2DOT_FORM(TVar, "X", x)
};

/// The bound is for F<:; here there is none.
struct All {
  Maybe<Type> bound;
  Scope body;
  static constexpr Role role = Role::quantifier;
  F2DOT_FORM(All, "forall X. T", bound, body)
};

struct TypeLambda {
  const Variable* x;
  Maybe<Type> bound;
  Term body;
  F2DOT_FORM(TypeLambda, "Lambda X. t", x, bound, body)
};

struct TypeApp {
  Term function;
  Type argument;
  F2DOT_FORM(TypeApp, "t [T]", function, argument)
};

struct TypeFunction;
struct TypeClosure;
struct AfterTypeFunction;

struct SystemF : Stlc {
  static constexpr std::string_view name = "f", summary = "System F: polymorphism";
  static constexpr std::array<std::string_view, 1> builds_on{"stlc"};
  using Types = Add<Stlc::Types, TVar, All>;
  using Terms = Add<Stlc::Terms, TypeLambda, TypeApp>;
  using Values = Add<Stlc::Values, TypeFunction, TypeClosure>;
  template <class V>
  using Frames = Add<Stlc::Frames<V>, AfterTypeFunction>;
};

// syntax.cpp
Type lower(SystemF, Lowering&, const surface::TypeName&);
Type lower(SystemF, Lowering&, const surface::Forall&);
Type lower_bound(SystemF, Lowering&, const surface::Type&);
Term lower(SystemF, Lowering&, const surface::TypeLambda&);
Term lower(SystemF, Lowering&, const surface::TypeApply&);
void print(SystemF, Printer&, const TVar&);
void print(SystemF, Printer&, const All&);
void print(SystemF, Printer&, const TypeLambda&);
void print(SystemF, Printer&, const TypeApp&);
void print_binding(SystemF, Printer&, const Binding&);

// rules.cpp
namespace rule {
extern const Rule TTAbs, TTApp, Arrow, All, Closure1, Closure2;
}
void add_rules(SystemF, RuleSet&);

// subtyping.cpp
Proof relate(SystemF, Search&, const Goal&, const Arrow&, const Arrow&);
Proof relate(SystemF, Search&, const Goal&, const All&, const All&);
void above(SystemF, Expansion&, const TVar&);
void below(SystemF, Expansion&, const TVar&);

// typing.cpp
Proof type_of(SystemF, Typer&, const Task&, const TypeLambda&);
Proof type_of(SystemF, Typer&, const Task&, const TypeApp&);

// reduction.cpp
const Term* operand(SystemF, Reducer&, std::size_t, const TypeApp&);
Reduction reduce(SystemF, Reducer&, const TypeLambda&);
Reduction reduce(SystemF, Reducer&, const TypeApp&);
void show(SystemF, ValuePrinter&, const RuntimeValue&, const TypeLambda&);
void show(SystemF, ValuePrinter&, const RuntimeValue&, const TypeApp&);

namespace why {
inline constexpr std::string_view not_polymorphic = "the value applied to a type is not polymorphic";
}

// generator.cpp
void teach(SystemF, Generator&);

}  // namespace f2dot
