#include "common/proof/pushback.hpp"

#include "calculi/dsubbotandorrec/rung.hpp"

namespace f2dot {
namespace {

Proof two_fields(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Fld, a, b, {p.trans(a->premises[0], b->premises[0])});
}

}  // namespace

void add_cases(Rec, PushbackCases& cases) {
  add_cases(AndOr{}, cases);
  cases.add({{&rule::Fld, &rule::Fld, "the two become one, with Trans on the field's types", two_fields}});
}

}  // namespace f2dot
