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

struct Stlc {
  static constexpr std::string_view name = "stlc", summary = "functions, constants, if and let";
  static constexpr std::array<std::string_view, 0> builds_on{};
  using Types = List<Base, Arrow>;
  using Terms = List<Var, Const, Prim, If, Let, Ascribe, Lambda, App>;
  using Values = List<Closure>;
  template <class V>
  using Frames = List<AfterLeft, AfterRight<V>, AfterCondition, AfterDefinition, AfterArgument<V>, AfterFunction>;
};

// syntax.cpp
Type lower(Stlc, Lowering&, const surface::BaseType&);
Type lower(Stlc, Lowering&, const surface::Arrow&);
Type lower(Stlc, Lowering&, const surface::TypeName&);
Type lower_bound(Stlc, Lowering&, const surface::Type&);
Term lower(Stlc, Lowering&, const surface::TermName&);
Term lower(Stlc, Lowering&, const surface::Literal&);
Term lower(Stlc, Lowering&, const surface::Operation&);
Term lower(Stlc, Lowering&, const surface::If&);
Term lower(Stlc, Lowering&, const surface::Let&);
Term lower(Stlc, Lowering&, const surface::Ascription&);
Term lower(Stlc, Lowering&, const surface::Lambda&);
Term lower(Stlc, Lowering&, const surface::Apply&);
void print(Stlc, Printer&, const Base&);
void print(Stlc, Printer&, const Arrow&);
void print(Stlc, Printer&, const Var&);
void print(Stlc, Printer&, const Const&);
void print(Stlc, Printer&, const Prim&);
void print(Stlc, Printer&, const If&);
void print(Stlc, Printer&, const Let&);
void print(Stlc, Printer&, const Ascribe&);
void print(Stlc, Printer&, const Lambda&);
void print(Stlc, Printer&, const App&);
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

// typing.cpp
Proof type_of(Stlc, Typer&, const Task&, const Var&);
Proof type_of(Stlc, Typer&, const Task&, const Const&);
Proof type_of(Stlc, Typer&, const Task&, const Prim&);
Proof type_of(Stlc, Typer&, const Task&, const If&);
Proof type_of(Stlc, Typer&, const Task&, const Let&);
Proof type_of(Stlc, Typer&, const Task&, const Ascribe&);
Proof type_of(Stlc, Typer&, const Task&, const Lambda&);
Proof type_of(Stlc, Typer&, const Task&, const App&);
/// TLet, once the definition is typed.
Proof type_let(Typer&, const Task&, const Let&, Proof definition);
/// TApp, once the function is typed.
Proof type_application(Typer&, const Task&, const App&, Proof function);
/// The typing, subsumed to a type of this form; or an error that says the term is not `what`.
Proof expose(Typer&, Context, Proof typing, const TypeForm&, const char* what);

// reduction.cpp
const Term* operand(Stlc, Reducer&, std::size_t, const Prim&);
const Term* operand(Stlc, Reducer&, std::size_t, const If&);
const Term* operand(Stlc, Reducer&, std::size_t, const Let&);
const Term* operand(Stlc, Reducer&, std::size_t, const App&);
Reduction reduce(Stlc, Reducer&, const Prim&);
Reduction reduce(Stlc, Reducer&, const If&);
Reduction reduce(Stlc, Reducer&, const Let&);
Reduction reduce(Stlc, Reducer&, const Ascribe&);
Reduction reduce(Stlc, Reducer&, const Lambda&);
Reduction reduce(Stlc, Reducer&, const App&);
void show(Stlc, ValuePrinter&, const RuntimeValue&, const Lambda&);

// generator.cpp
void teach(Stlc, Generator&);

}  // namespace f2dot
