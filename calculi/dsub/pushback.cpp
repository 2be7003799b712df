#include "common/proof/pushback.hpp"

#include "calculi/dsub/rung.hpp"

namespace f2dot {
namespace {

Proof two_upper_bounds(Pushback& p, Proof a, Proof b) {
  return p.by(rule::MemUpper, a, b, {p.trans(a->premises.back(), b->premises[0])});
}

}  // namespace

void add_cases(Dsub, PushbackCases& cases) {
  add_cases(D{}, cases);
  add_cases_for_top(cases);
  for (const Rule* first : {&rule::MemEq, &rule::MemUpper})
    cases.add({{first, &rule::MemUpper, "the two become one, with Trans on the upper bounds", two_upper_bounds}});
}

}  // namespace f2dot
