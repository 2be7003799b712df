#include "calculi/dsub/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

bool is_writable(Dsub, const Syntax& syntax, const Member& t) {
  return t.label == syntax.type_label && t.upper != nullptr && (t.lower == nullptr || t.is_exact());
}

const Rule rule::MemUpper{
    "MemUpper",
    Judgement::subtyping,
    "G |- T <: U   M is {Type = T} or {Type <: T}",
    "G |- M <: {Type <: U}",
    [](Audit& a) {
      a.require(a.type<Member>().lower == nullptr, "the member on the right is exact");
      a.subtype(a.left<Member>().upper, a.type<Member>().upper);
    },
};

void add_rules(Dsub, RuleSet& rules) {
  add_rules(D{}, rules);
  rules.drop(rule::MemAny);
  rules.add(rule::Top, rule::MemUpper);
}

}  // namespace f2dot
