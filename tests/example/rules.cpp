#include "tests/example/rung.hpp"

namespace f2dot {

const Rule rule::Sum{"Sum", "G |- S1 <: S2    G |- T1 <: T2", "G |- Sum S1 T1 <: Sum S2 T2"};
const Rule rule::TInl{"TInl", "G |- t : S", "G |- inl [T] t : Sum S T"};
const Rule rule::TInr{"TInr", "G |- t : T", "G |- inr [S] t : Sum S T"};
const Rule rule::TCase{"TCase", "G |- t : Sum S T    G, x: S |- u1 : U    G, y: T |- u2 : U",
                       "G |- case t of inl x => u1 | inr y => u2 : U"};

void add_rules(Sums, RuleSet& rules) {
  add_rules(Fsub{}, rules);
  rules.add({rule::Sum, rule::TInl, rule::TInr, rule::TCase});
  rules.makes_value(rule::TInl);
  rules.makes_value(rule::TInr);
  // What `rules` says of running a `case`. The injections are left out here, for brevity.
  rules.runs<Case>({"eval H (case t of inl x => u1 | inr y => u2) = inl v <- eval H t; eval (H, x = v) u1",
                    "eval H (case t of inl x => u1 | inr y => u2) = inr v <- eval H t; eval (H, y = v) u2"},
                   "case E of inl x => t | inr y => t");
}

}  // namespace f2dot
