// The lattice of Figure 1.
#include "calculi/dsubbotandor/rung.hpp"

namespace f2dot {

// clang-format off
const Rule rule::And11 {"And11",  "G |- T1 <: T",                 "G |- T1 & T2 <: T", Rule::picks_left};
const Rule rule::And12 {"And12",  "G |- T2 <: T",                 "G |- T1 & T2 <: T", Rule::picks_left};
const Rule rule::And2  {"And2",   "G |- T <: T1    G |- T <: T2", "G |- T <: T1 & T2"};
const Rule rule::Or21  {"Or21",   "G |- T <: T1",                 "G |- T <: T1 | T2", Rule::picks_right};
const Rule rule::Or22  {"Or22",   "G |- T <: T2",                 "G |- T <: T1 | T2", Rule::picks_right};
const Rule rule::Or1   {"Or1",    "G |- T1 <: T    G |- T2 <: T", "G |- T1 | T2 <: T"};

const Rule rule::ValAnd{"ValAnd", "H |- v : T1    H |- v : T2",   "H |- v : T1 & T2"};
const Rule rule::ValOr1{"ValOr1", "H |- v : T1",                  "H |- v : T1 | T2"};
const Rule rule::ValOr2{"ValOr2", "H |- v : T2",                  "H |- v : T1 | T2"};
// clang-format on

void add_rules(AndOr, RuleSet& rules) {
  using namespace rule;
  add_rules(DsubBot{}, rules);
  rules.add({And11, And12, And2, Or21, Or22, Or1});
  rules.add_at_run_time({ValAnd, ValOr1, ValOr2});
}

}  // namespace f2dot
