// Self types and fixpoints. A variable may be packed into a self type and unpacked from one.
#pragma once

#include "calculi/dsubbotandorrec/rung.hpp"

namespace f2dot {

struct Self {
  Scope body;
  static constexpr Role role = Role::self;
  F2DOT_FORM(Self, "{z => T}", body)
};

/// The annotation may mention `x`. It is missing only in a program that is run unchecked.
struct Mu {
  const Variable* x;
  Maybe<Type> type;
  Term body;
  F2DOT_FORM(Mu, "mu x: T. v", x, type, body)
};

struct AfterKnot;

struct Fix : Rec {
  static constexpr std::string_view name = "dsubbotandorrecfix", summary = "self types and recursion";
  static constexpr std::array<std::string_view, 1> builds_on{"dsubbotandorrec"};
  using Types = Add<Rec::Types, Self>;
  using Terms = Add<Rec::Terms, Mu>;
  template <class V>
  using Frames = Add<Rec::Frames<V>, AfterKnot>;
};

// syntax.cpp
F2DOT_RULES(Fix, lower, surface::SelfType, surface::Mu);
F2DOT_RULES(Fix, print, Self, Mu);
void print_self_type(Printer&, const Self&);

// restriction.cpp
/// The annotation of a `mu`, under its binder. Null, with an error recorded, if the `mu` is outside the restriction.
Type restricted_annotation(Lowering&, const surface::Mu&);

// rules.cpp
namespace rule {
extern const Rule BindX, Bind1, VarPack, VarUnpack, TMu, ValSelf;
}
void add_rules(Fix, RuleSet&);

// subtyping.cpp
F2DOT_RULES(Fix, relate, Self);
F2DOT_RULES(Fix, unwrap_left, Self);
F2DOT_RULES(Fix, above, Self);
F2DOT_RULES(Fix, merge, Self);
F2DOT_RULES(Fix, avoid, Self);
F2DOT_RULES(Fix, remark, Self);
F2DOT_RULES(Fix, inhabit, Self);

// packing.cpp
F2DOT_RULES(Fix, type_of, Var);

// typing.cpp
F2DOT_RULES(Fix, type_of, Mu);
F2DOT_RULES(Fix, expectations, Self);
/// With no type expected, `{z => T}` becomes `T` by Bind1 if `T` does not mention `z`.
Proof without_idle_self(Typer&, const Task&, Proof typing);

// reduction.cpp
F2DOT_RULES(Fix, reduce, Mu);

// pushback.cpp
void add_cases(Fix, PushbackCases&);

// generator.cpp
void teach(Fix, Generator&);

}  // namespace f2dot
