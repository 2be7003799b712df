// System F: type variables, quantifiers, and types as closures at run time.
#pragma once

#include "calculi/stlc/rung.hpp"

namespace f2dot {

struct TVar {
  Occurrence x;
  static constexpr Role role = Role::type_variable;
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
F2DOT_RULES(SystemF, lower, surface::TypeName, surface::Forall, surface::TypeLambda, surface::TypeApply);
Type lower_bound(SystemF, Lowering&, const surface::Type&);
F2DOT_RULES(SystemF, print, TVar, All, TypeLambda, TypeApp);
void print_binding(SystemF, Printer&, const Binding&);

// rules.cpp
namespace rule {
extern const Rule TTAbs, TTApp, Arrow, All, Closure1, Closure2;
}
void add_rules(SystemF, RuleSet&);

// subtyping.cpp
F2DOT_RULES(SystemF, relate, Arrow, All);
F2DOT_RULES(SystemF, above, TVar);
F2DOT_RULES(SystemF, below, TVar);

// typing.cpp
F2DOT_RULES(SystemF, type_of, TypeLambda, TypeApp);

// reduction.cpp
F2DOT_RULES(SystemF, operand, TypeApp);
F2DOT_RULES(SystemF, reduce, TypeLambda, TypeApp);
F2DOT_RULES(SystemF, show, TypeLambda, TypeApp);

namespace why {
inline constexpr std::string_view not_polymorphic = "the value applied to a type is not polymorphic";
}

// pushback.cpp
Proof out_of_variable(Pushback&, Proof a, Proof b);
void add_cases(SystemF, PushbackCases&);

// generator.cpp
void teach(SystemF, Generator&);

}  // namespace f2dot
