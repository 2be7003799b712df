#include "common/proof/pushback.hpp"

#include "calculi/dsubbotandorrecfixmut/rung.hpp"

namespace f2dot {
namespace {

Proof two_references(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Ref, a, b, {p.trans(a->premises[0], b->premises[0]), p.trans(b->premises[1], a->premises[1])});
}

}  // namespace

void add_cases_for_references(PushbackCases& cases) {
  cases.add({{&rule::Ref, &rule::Ref, "the two become one, with Trans in each direction", two_references}});
}

void add_cases(Mut, PushbackCases& cases) {
  add_cases(Fix{}, cases);
  add_cases_for_references(cases);
}

}  // namespace f2dot
