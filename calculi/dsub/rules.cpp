// Figure 6, with the upper bounds that encode those of F<:.
#include "calculi/dsub/rung.hpp"

namespace f2dot {

const Rule rule::MemUpper{"MemUpper", "G |- T <: U", "G |- {Type <: T} <: {Type <: U}"};

void add_rules(Dsub, RuleSet& rules) {
  add_rules(D{}, rules);
  rules.drop({rule::MemAny});
  rules.add({rule::Top, rule::MemUpper});
  rules.add_case({"MemUpper", "G |- T <: U", "G |- {Type = T} <: {Type <: U}"});
  rules.add_case({"Sel1", "G[x] |- x :! {Type <: U}", "G |- x.Type <: U"});
  rules.add_case({"Sel1", "G[x] |- x :! {Type <: U}    G |- U <: T", "G |- x.Type <: T"}, RuleSet::Use::by_pushback);
}

}  // namespace f2dot
