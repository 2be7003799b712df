// Figure 3. The rules for quantifiers gain their bounds, and subtyping becomes static.
#include "calculi/fsub/rung.hpp"

namespace f2dot {

const Rule rule::Bound{"Bound", "X <: U in G", "G |- X <: U"};

void add_rules(Fsub, RuleSet& rules) {
  add_rules(SystemF{}, rules);
  rules.add({rule::Trans, rule::Top, rule::Bound, rule::Arrow, rule::Sub});
  // clang-format off
  rules.add({
      {"All",   "G |- S2 <: S1    G, X <: S2 |- T1 <: T2", "G |- (forall X <: S1. T1) <: (forall X <: S2. T2)"},
      {"TTAbs", "G, X <: U |- t : T",                      "G |- Lambda X <: U. t : forall X <: U. T"},
      {"TTApp", "G |- t : forall X <: U. T    G |- S <: U", "G |- t [S] : T[X := S]"},
  });
  // clang-format on
  rules.add_case({"Bound", "X <: U in G    G |- U <: T", "G |- X <: T"}, RuleSet::Use::by_pushback);
  rules.makes_value(rule::TTAbs);
}

}  // namespace f2dot
