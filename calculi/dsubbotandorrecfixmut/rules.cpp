// References, as in TAPL. The store typing is in each location's own type, so the rules do not mention it.
#include "calculi/dsubbotandorrecfixmut/rung.hpp"

namespace f2dot {

// clang-format off
const Rule rule::Ref   {"Ref",    "G |- T1 <: T2    G |- T2 <: T1", "G |- Ref T1 <: Ref T2"};
const Rule rule::TRef  {"TRef",   "G |- t : T",                     "G |- ref t : Ref T"};
const Rule rule::TRead {"TRead",  "G |- t : Ref T",                 "G |- t! : T"};
const Rule rule::TWrite{"TWrite", "G |- t : Ref T    G |- u : T",   "G |- t := u : T"};
// clang-format on

namespace {

// clang-format off
void add_semantics(RuleSet& rules) {
  rules.runs<NewRef>({"eval H (ref t) = v <- eval H t; a new location that holds v"}, "ref E",
                     {{"Alloc", "", "E[ref v] --> let-store y = ref v in E[y]"}});
  rules.runs<Read>({"eval H (t!) = v <- eval H t; what v holds"}, "E!",
                   {{"Read", "y = ref v in the store", "y! --> v"}});
  rules.runs<Write>({"eval H (t := u) = v1 <- eval H t; v2 <- eval H u; v1 now holds v2; v2"}, "E := t  v := E",
                    {{"Write", "y = ref v1 in the store    y becomes ref v", "y := v --> v"}});
}
// clang-format on

}  // namespace

void add_references(RuleSet& rules) {
  rules.add({rule::Ref, rule::TRef, rule::TRead, rule::TWrite});
  rules.makes_value(rule::TRef);
  add_semantics(rules);
}

void add_rules(Mut, RuleSet& rules) {
  add_rules(Fix{}, rules);
  add_references(rules);
}

}  // namespace f2dot
