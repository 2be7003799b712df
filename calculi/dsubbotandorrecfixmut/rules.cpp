// References, as in TAPL. The store typing is in each location's own type, so the rules do not mention it.
#include "calculi/dsubbotandorrecfixmut/rung.hpp"

namespace f2dot {

// clang-format off
const Rule rule::Ref   {"Ref",    "G |- T1 <: T2    G |- T2 <: T1", "G |- Ref T1 <: Ref T2"};
const Rule rule::TRef  {"TRef",   "G |- t : T",                     "G |- ref t : Ref T"};
const Rule rule::TRead {"TRead",  "G |- t : Ref T",                 "G |- t! : T"};
const Rule rule::TWrite{"TWrite", "G |- t : Ref T    G |- u : T",   "G |- t := u : T"};
// clang-format on

void add_references(RuleSet& rules) {
  rules.add({rule::Ref, rule::TRef, rule::TRead, rule::TWrite});
  rules.makes_value(rule::TRef);
}

void add_rules(Mut, RuleSet& rules) {
  add_rules(Fix{}, rules);
  add_references(rules);
}

}  // namespace f2dot
