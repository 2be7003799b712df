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

/// The rules stand apart from the rung, because `dotmut` takes them too.
struct WithReferences {};

struct Mut : Fix, WithReferences {
  static constexpr std::string_view name = "dsubbotandorrecfixmut", summary = "mutable references";
  static constexpr std::array<std::string_view, 1> builds_on{"dsubbotandorrecfix"};
  using Types = Add<Fix::Types, Ref>;
  using Terms = Add<Fix::Terms, NewRef, Read, Write>;
  using Values = Add<Fix::Values, Location>;
  template <class V>
  using Frames = Add<Fix::Frames<V>, AfterInitial, AfterSource, AfterTarget, AfterContent<V>>;
};

// syntax.cpp
F2DOT_RULES(WithReferences, lower, surface::RefType, surface::NewRef, surface::Read, surface::Write);
F2DOT_RULES(WithReferences, print, Ref, NewRef, Read, Write);

// rules.cpp
namespace rule {
extern const Rule Ref, TRef, TRead, TWrite;
}
void add_references(RuleSet&);
void add_rules(Mut, RuleSet&);

// subtyping.cpp
F2DOT_RULES(WithReferences, relate, Ref);
F2DOT_RULES(WithReferences, merge, Ref);
F2DOT_RULES(WithReferences, avoid, Ref);

// typing.cpp
F2DOT_RULES(WithReferences, type_of, NewRef, Read, Write);

// reduction.cpp
F2DOT_RULES(WithReferences, operand, NewRef, Read, Write);
F2DOT_RULES(WithReferences, reduce, NewRef, Read, Write);
F2DOT_RULES(WithReferences, show, NewRef);

namespace why {
inline constexpr std::string_view not_reference = "the value is not a reference";
}

// pushback.cpp
void add_cases_for_references(PushbackCases&);
void add_cases(Mut, PushbackCases&);

// generator.cpp
void teach_references(Generator&);
void teach(Mut, Generator&);

}  // namespace f2dot
