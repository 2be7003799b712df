// The WadlerFest rules, under our names where we have the same rule. Their own are in the comments.
#include "calculi/wadlerfest/rung.hpp"

namespace f2dot {

const Rule rule::AndI{"AndI", "G |- x : S    G |- x : T", "G |- x : S & T"};

void add_rules(Wadlerfest, RuleSet& rules) {
  using namespace rule;
  add_rules(Dot{}, rules);
  rules.drop({BindX, Bind1, Or21, Or22, Or1, ValOr1, ValOr2, TFun, Recv, TFldFun, TConform, DFun});
  // VarPack is Rec-I, VarUnpack is Rec-E, and TNew is {}-I.
  // clang-format off
  rules.add({
      {"Fun",     "G |- S2 <: S1    G, x: S2 |- U1 <: U2", "G |- ((x: S1) -> U1) <: ((x: S2) -> U2)"},
      {"Sel1",    "G |- x : {type L = S..U}",              "G |- x.L <: U"},
      {"Sel2",    "G |- x : {type L = S..U}",              "G |- S <: x.L"},
      {"TAbs",    "G, x: S |- t : U",                      "G |- lambda x: S. t : (x: S) -> U"},  // All-I
      {"TFunVar", "G |- x : (z: S) -> U    G |- y : S",    "G |- x y : U[z := y]"},               // All-E
      {"TFld",    "G |- x : {l: T}",                       "G |- x.l : T"},                       // {}-E
      AndI,
  });
  // clang-format on
  rules.makes_value(TAbs);
}

}  // namespace f2dot
