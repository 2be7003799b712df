// Section 6.5. In every case, `a` proves S <: M and `b` proves M <: U.
#include "common/proof/pushback.hpp"

#include "calculi/f/rung.hpp"

namespace f2dot {
namespace {

Proof two_arrows(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Arrow, a, b, {p.trans(b->premises[0], a->premises[0]), p.trans(a->premises[1], b->premises[1])});
}

Proof two_plain_quantifiers(Pushback& p, Proof a, Proof b) {
  Context inner = p.deriver.suppose(p.context, b->inner()->variable->name, nullptr);
  return p.by(rule::All, a, b, {p.trans(p.narrowed(a, inner), p.narrowed(b, inner), inner)}, {inner});
}

Proof into_closure(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Closure2, a, b, {p.trans(a, continuation_of(b))});
}

// S <: T <: X <: T <: U, where X = T.
Proof through_closure(Pushback& p, Proof a, Proof b) {
  Proof detour = p.trans(continuation_of(a), continuation_of(b));
  return detour != nullptr ? p.precise(detour) : p.refl(a->left);
}

}  // namespace

Proof out_of_variable(Pushback& p, Proof a, Proof b) { return p.by(*a->rule, a, b, {p.trans(continuation_of(a), b)}); }

void add_cases(SystemF, PushbackCases& cases) {
  cases.add({
      {&rule::Arrow, &rule::Arrow, "the two become one, with Trans on the parameters and on the results", two_arrows},
      {&rule::All, &rule::All, "the two become one, with Trans on the bodies", two_plain_quantifiers},
      {&rule::Closure1, nullptr, "Trans moves up, to the type in the variable's closure", out_of_variable},
      {nullptr, &rule::Closure2, "Trans moves up, to the type in the variable's closure", into_closure},
      {&rule::Closure2, &rule::Closure1, "the way in and the way out become a detour through the type in the closure",
       through_closure},
  });
}

}  // namespace f2dot
