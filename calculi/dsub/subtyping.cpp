#include "calculi/dsub/rung.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {

// MemUpper, unless the right side is exact.
Proof relate(Dsub, Search& s, const Goal& g, const Member& one, const Member& two) {
  if (two.is_exact()) return relate(D{}, s, g, one, two);
  return s.by(rule::MemUpper, g, {{g.context, one.upper, two.upper, {"the upper bound", one.label}}});
}

// An exact member that cannot stay exact keeps its upper bound.
Type avoid(Dsub, Avoidance& avoid, Variance v, const Member& t) {
  if (Type exact = t.is_exact() ? avoid(Variance::exact, t.upper) : nullptr)
    return avoid.syntax.type(Member{t.label, exact, exact});
  Type upper = t.is_exact() && v != Variance::above ? nullptr : avoid(v, t.upper);
  return upper != nullptr ? avoid.syntax.type(Member{t.label, nullptr, upper}) : nullptr;
}

}  // namespace f2dot
