#include "calculi/dsubbot/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

bool is_writable(DsubBot, const Syntax& syntax, const Member& t) {
  return t.label == syntax.type_label && t.lower != nullptr && t.upper != nullptr;
}

const Rule rule::Bot{
    "Bot", Judgement::subtyping, "", "G |- Bot <: T", [](Audit& a) { a.equal(a.left(), a.syntax.least); },
};

const Rule rule::Mem{
    "Mem",
    Judgement::subtyping,
    "G |- S2 <: S1   G |- U1 <: U2",
    "G |- {L = S1..U1} <: {L = S2..U2}",
    [](Audit& a) {
      const auto& one = a.left<Member>();
      const auto& two = a.type<Member>();
      a.require(one.label == two.label, "the labels differ");
      a.subtype(two.lower, one.lower);
      a.subtype(one.upper, two.upper);
    },
};

void add_rules(DsubBot, RuleSet& rules) {
  add_rules(Dsub{}, rules);
  rules.drop(rule::MemEq, rule::MemUpper);
  rules.add(rule::Bot, rule::Mem);
}

}  // namespace f2dot
