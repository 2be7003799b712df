// Bot, Mem, Sel1 and Sel2 of Figure 1, for the one label `Type`.
#include "calculi/dsubbot/rung.hpp"

namespace f2dot {

const Rule rule::Bot{"Bot", "", "G |- Bot <: T"};
const Rule rule::Mem{"Mem", "G |- S2 <: S1    G |- U1 <: U2", "G |- {Type = S1..U1} <: {Type = S2..U2}"};

void add_rules(DsubBot, RuleSet& rules) {
  add_rules(Dsub{}, rules);
  rules.drop({rule::MemEq, rule::MemUpper});
  rules.add({rule::Bot, rule::Mem});
  rules.add({
      {"Sel1", "G[x] |- x :! {Type = S..U}", "G |- x.Type <: U"},
      {"Sel2", "G[x] |- x :! {Type = S..U}", "G |- S <: x.Type"},
  });
}

}  // namespace f2dot
