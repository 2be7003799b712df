// The simply typed lambda calculus, with the constants, operators and conveniences that every rung has.
#pragma once

#include "common/rung.hpp"

namespace f2dot {

struct Arrow {
  Type parameter, result;
  static constexpr Role role = Role::function;
  F2DOT_FORM(Arrow, "S -> T", parameter, result)
};

struct Lambda {
  const Variable* x;
  Type parameter;
  Term body;
  F2DOT_FORM(Lambda, "lambda x: T. t", x, parameter, body)
};

struct App {
  Term function, argument;
  static constexpr Role role = Role::has_receiver;
  F2DOT_FORM(App, "t t", function, argument)
};

struct Let {
  const Variable* x;
  Term definition, body;
  F2DOT_FORM(Let, "let x = t in t", x, definition, body)
};

struct If {
  Term condition, yes, no;
  F2DOT_FORM(If, "if t then t else t", condition, yes, no)
};

struct Prim {
  Operator op;
  Term left, right;
  F2DOT_FORM(Prim, "t + t  t - t  t * t  t / t  t % t  t ++ t  t < t  t <= t  t > t  t >= t  t == t  t != t", op, left,
             right)

  // For the machine: the operands of `x op n`, the commonest case.
  const Variable* x = nullptr;
  Int n = 0;
  void prepare() {
    const Int* integer = right && as<Const>(right) != nullptr ? get_if<Int>(&as<Const>(right)->value) : nullptr;
    x = integer != nullptr && op != Operator::concatenate && left && as<Var>(left) != nullptr ? as<Var>(left)->x
                                                                                              : nullptr;
    n = x != nullptr ? *integer : 0;
  }
};

struct Ascribe {
  Term term;
  Type type;
  static constexpr Role role = Role::ascription;
  F2DOT_FORM(Ascribe, "(t : T)", term, type)
};

struct Closure;
struct AfterFunction;
template <class V>
struct AfterArgument;
struct AfterDefinition;
struct AfterCondition;
struct AfterLeft;
template <class V>
struct AfterRight;

struct Stlc : Defaults {
  static constexpr std::string_view name = "stlc", summary = "functions, constants, if and let";
  using Types = List<Base, Arrow>;
  using Terms = List<Var, Const, Prim, If, Let, Ascribe, Lambda, App>;
  using Values = List<Closure>;
  template <class V>
  using Frames = List<AfterLeft, AfterRight<V>, AfterCondition, AfterDefinition, AfterArgument<V>, AfterFunction>;
};

// syntax.cpp
F2DOT_RULES(Stlc, lower, surface::BaseType, surface::Arrow, surface::TypeName, surface::TermName, surface::Literal,
            surface::Operation, surface::If, surface::Let, surface::Ascription, surface::Lambda, surface::Apply);
Type lower_bound(Stlc, Lowering&, const surface::Type&);
F2DOT_RULES(Stlc, print, Base, Arrow, Var, Const, Prim, If, Let, Ascribe, Lambda, App);
void print_binding(Stlc, Printer&, const Binding&);

// rules.cpp
namespace rule {
extern const Rule TConst, TOp, TIf, TLet, TAscribe, TAbs, TApp;
}
void add_rules(Stlc, RuleSet&);

/// Types that cannot mention a term's variable have nothing to avoid.
template <class F>
Type avoid(Stlc, Avoidance&, Variance, const F& form) {
  return type_node(form);
}

/// With Refl alone there is no Trans to push back.
inline void add_cases(Stlc, PushbackCases&) {}

// typing.cpp
F2DOT_RULES(Stlc, type_of, Var, Const, Prim, If, Let, Ascribe, Lambda, App);
/// TLet, once the definition is typed.
Proof type_let(Typer&, const Task&, const Let&, Proof definition);
/// TApp, once the function is typed.
Proof type_application(Typer&, const Task&, const App&, Proof function);
/// The typing, subsumed to a type of this form; or an error that says the term is not `what`.
Proof expose(Typer&, Context, Proof typing, const TypeForm&, const char* what);

// reduction.cpp
F2DOT_RULES(Stlc, operand, Prim, If, Let, App);
F2DOT_RULES(Stlc, reduce, Prim, If, Let, Ascribe, Lambda, App);
F2DOT_RULES(Stlc, show, Lambda);

// generator.cpp
void teach(Stlc, Generator&);

}  // namespace f2dot
