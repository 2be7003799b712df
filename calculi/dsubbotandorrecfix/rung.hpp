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
Type lower(Fix, Lowering&, const surface::SelfType&);
Term lower(Fix, Lowering&, const surface::Mu&);
void print(Fix, Printer&, const Self&);
void print(Fix, Printer&, const Mu&);

// restriction.cpp
/// The annotation of a `mu`, under its binder. Null, with an error recorded, if the `mu` is outside the restriction.
Type restricted_annotation(Lowering&, const surface::Mu&);

// rules.cpp
namespace rule {
extern const Rule BindX, Bind1, VarPack, VarUnpack, TMu, ValSelf;
}
void add_rules(Fix, RuleSet&);

// subtyping.cpp
Proof relate(Fix, Search&, const Goal&, const Self&, const Self&);
Proof unwrap_left(Fix, Search&, const Goal&, const Self&);
void above(Fix, Expansion&, const Self&);
Type merge(Fix, Search&, const Self&, const Self&);
Type avoid(Fix, Avoidance&, Variance, const Self&);
void remark(Fix, Search&, const Goal&, Phrase&, const Self&);
Proof inhabit(Fix, RuntimeTyping&, const Variable*, const Self&);

// packing.cpp
Proof type_of(Fix, Typer&, const Task&, const Var&);

// typing.cpp
Proof type_of(Fix, Typer&, const Task&, const Mu&);
void expectations(Fix, Typer&, Context, const Variable*, std::vector<Type>&, const Self&);
/// With no type expected, `{z => T}` becomes `T` by Bind1 if `T` does not mention `z`.
Proof without_idle_self(Typer&, const Task&, Proof typing);

// reduction.cpp
Reduction reduce(Fix, Reducer&, const Mu&);

// generator.cpp
void teach(Fix, Generator&);

}  // namespace f2dot
