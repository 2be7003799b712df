// Figure 6 without Top. The rules have the names that Figure 1 gives them.
#include "calculi/d/rung.hpp"
#include "common/proof/match.hpp"
#include "common/syntax/chain.hpp"

namespace f2dot {

// clang-format off
const Rule rule::Fun    {"Fun",     "G |- S2 <: S1    G, x: S2 |- U1 <: U2", "G |- ((x: S1) -> U1) <: ((x: S2) -> U2)"};
const Rule rule::MemEq  {"MemEq",   "G |- T2 <: T1    G |- T1 <: T2",        "G |- {Type = T1} <: {Type = T2}"};
const Rule rule::MemAny {"MemAny",  "",                                      "G |- {Type = T} <: {Type}"};
const Rule rule::Sel1   {"Sel1",    "G[x] |- x :! {Type = T}",               "G |- x.Type <: T"};
const Rule rule::Sel2   {"Sel2",    "G[x] |- x :! {Type = T}",               "G |- T <: x.Type"};

const Rule rule::TTyp   {"TTyp",    "",                                                 "G |- {Type = T} : {Type = T}"};
const Rule rule::TFunVar{"TFunVar", "G |- t : (x: S) -> U    G |- y : S",               "G |- t y : U[x := y]"};
const Rule rule::TFun   {"TFun",    "G |- t : (x: S) -> U    G |- u : S    x not in U", "G |- t u : U"};
const Rule rule::Recv   {"Recv",    "G |- t : S    G, r: S |- E[r] : T    r not in E    r not in T", "G |- E[t] : T",
                         Rule::restates};

const Rule rule::ValSel {"ValSel",  "H |- v : S    G |- S <: x.Type",        "H |- v : x.Type"};
// clang-format on

void add_rules(D, RuleSet& rules) {
  using namespace rule;
  add_rules(Stlc{}, rules);
  rules.drop({TApp});
  rules.add({Trans, rule::Fun, MemEq, MemAny, Sel1, Sel2, Sub, TTyp, TFunVar, TFun, Recv});
  rules.add({{"TAbs", "G, x: S |- t : U", "G |- lambda x: S. t : (x: S) -> U"}});
  rules.add_at_run_time({ValSel});
  rules.makes_value(TAbs);
  rules.makes_value(TTyp);
  rules.add_case({"Sel1", "G[x] |- x :! {Type = S}    G |- S <: T", "G |- x.Type <: T"}, RuleSet::Use::by_pushback);
  rules.add_case({"Sel2", "G[x] |- x :! {Type = T}    G |- S <: T", "G |- S <: x.Type"}, RuleSet::Use::by_pushback);
  rules.runs<TypeValue>({"eval H {Type = T} = <H, T>"}, "",
                        {{"Alloc", "", "E[{Type = T}] --> let-store y = {Type = T} in E[y]"}});
  rules.define({
      {"E[t]", [](Match& m) { return receiver_of(m.term("E[t]")) != nullptr; }},
      {"E[r]", [](Match& m) { return is_same_chain(m.term("E[t]"), m.term("t"), m.term("E[r]"), m.variable("r")); }},
      {"r not in E", [](Match& m) { return !chain_mentions(m.term("E[r]"), m.variable("r")); }},
  });
}

}  // namespace f2dot
