#include "calculi/kernel/rung.hpp"

namespace f2dot {

void add_rules(Kernel, RuleSet& rules) {
  add_rules(Fsub{}, rules);
  rules.add({{"All", "G, X <: U |- T1 <: T2", "G |- (forall X <: U. T1) <: (forall X <: U. T2)"}});
  // At run time two bounds may be the same type by way of a closure, as `Y` and `Int` are where Y = Int.
  rules.add_case({"All", "G |- S2 <: S1    G |- S1 <: S2    G, X <: S2 |- T1 <: T2",
                  "G |- (forall X <: S1. T1) <: (forall X <: S2. T2)"},
                 RuleSet::Use::at_run_time);
}

}  // namespace f2dot
