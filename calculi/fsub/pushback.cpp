#include "common/proof/pushback.hpp"

#include "calculi/fsub/rung.hpp"

namespace f2dot {
namespace {

// The first bodies were compared under X <: S2, and must now be under X <: S3.
Proof two_quantifiers(Pushback& p, Proof a, Proof b) {
  Context inner = p.deriver.suppose(p.context, b->inner()->variable->name, b->inner()->type);
  Proof bodies = p.trans(p.narrowed(a, inner, b->premises[0], rule::Bound), p.narrowed(b, inner), inner);
  return p.by(rule::All, a, b, {p.trans(b->premises[0], a->premises[0]), bodies}, {inner});
}

}  // namespace

void add_cases(Fsub, PushbackCases& cases) {
  add_cases(SystemF{}, cases);
  add_cases_for_top(cases);
  cases.add({
      {&rule::All, &rule::All,
       "the two become one, with Trans on the bounds and on the bodies, of which the first is narrowed",
       two_quantifiers},
      {&rule::Bound, nullptr, "Trans moves up, to the variable's bound", out_of_variable},
  });
}

}  // namespace f2dot
