// DOT with the references that section 7.7 leaves out. It joins two branches, and has no rule of its own.
#pragma once

#include "calculi/dot/rung.hpp"
#include "calculi/dsubbotandorrecfixmut/rung.hpp"

namespace f2dot {

struct DotMut : Dot, WithReferences {
  static constexpr std::string_view name = "dotmut", summary = "DOT with mutable references";
  static constexpr std::array<std::string_view, 2> builds_on{"dot", "dsubbotandorrecfixmut"};
  static constexpr std::string_view beside = "dot";
  using Types = Add<Dot::Types, Ref>;
  using Terms = Add<Dot::Terms, NewRef, Read, Write>;
  using Values = Add<Dot::Values, Location>;
  template <class V>
  using Frames = Add<Dot::Frames<V>, AfterInitial, AfterSource, AfterTarget, AfterContent<V>>;
};

// syntax.cpp
F2DOT_RULES(DotMut, lower, surface::New);

inline void add_rules(DotMut, RuleSet& rules) {
  add_rules(Dot{}, rules);
  add_references(rules);
}

inline void add_cases(DotMut, PushbackCases& cases) {
  add_cases(Dot{}, cases);
  add_cases_for_references(cases);
}

// generator.cpp
void teach(DotMut, Generator&);

}  // namespace f2dot
