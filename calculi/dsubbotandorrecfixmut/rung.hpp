// Mutable references. A location keeps the type that it was made with, in its environment: that is the store typing.
#pragma once

#include "calculi/dsubbotandorrecfix/rung.hpp"

namespace f2dot {

struct Ref {
  Type content;
  static constexpr Role role = Role::reference;
  F2DOT_FORM(Ref, "Ref T", content)
};

struct NewRef {
  Term content;
  F2DOT_FORM(NewRef, "ref t", content)
};

struct Read {
  Term cell;
  F2DOT_FORM(Read, "t!", cell)
};

struct Write {
  Term cell, content;
  F2DOT_FORM(Write, "t := t", cell, content)
};

struct Location;
struct AfterInitial;
struct AfterSource;
struct AfterTarget;
template <class V>
struct AfterContent;

struct Mut : Fix {
  static constexpr std::string_view name = "dsubbotandorrecfixmut", summary = "mutable references";
  static constexpr std::array<std::string_view, 1> builds_on{"dsubbotandorrecfix"};
  using Types = Add<Fix::Types, Ref>;
  using Terms = Add<Fix::Terms, NewRef, Read, Write>;
  using Values = Add<Fix::Values, Location>;
  template <class V>
  using Frames = Add<Fix::Frames<V>, AfterInitial, AfterSource, AfterTarget, AfterContent<V>>;
};

// syntax.cpp
Type lower(Mut, Lowering&, const surface::RefType&);
Term lower(Mut, Lowering&, const surface::NewRef&);
Term lower(Mut, Lowering&, const surface::Read&);
Term lower(Mut, Lowering&, const surface::Write&);
void print(Mut, Printer&, const Ref&);
void print(Mut, Printer&, const NewRef&);
void print(Mut, Printer&, const Read&);
void print(Mut, Printer&, const Write&);

// rules.cpp
namespace rule {
extern const Rule Ref, TRef, TRead, TWrite;
}
void add_rules(Mut, RuleSet&);

// subtyping.cpp
Proof relate(Mut, Search&, const Goal&, const Ref&, const Ref&);
Type merge(Mut, Search&, const Ref&, const Ref&);
Type avoid(Mut, Avoidance&, Variance, const Ref&);

// typing.cpp
Proof type_of(Mut, Typer&, const Task&, const NewRef&);
Proof type_of(Mut, Typer&, const Task&, const Read&);
Proof type_of(Mut, Typer&, const Task&, const Write&);

// reduction.cpp
const Term* operand(Mut, Reducer&, std::size_t, const NewRef&);
const Term* operand(Mut, Reducer&, std::size_t, const Read&);
const Term* operand(Mut, Reducer&, std::size_t, const Write&);
Reduction reduce(Mut, Reducer&, const NewRef&);
Reduction reduce(Mut, Reducer&, const Read&);
Reduction reduce(Mut, Reducer&, const Write&);
void show(Mut, ValuePrinter&, const RuntimeValue&, const NewRef&);

namespace why {
inline constexpr std::string_view not_reference = "the value is not a reference";
}

// generator.cpp
void teach(Mut, Generator&);

}  // namespace f2dot
