#include "common/proof/pushback.hpp"

#include "calculi/kernel/rung.hpp"

namespace f2dot {
namespace {

// Only at run time can the bounds differ. Then the first two premises say that they are equivalent.
Proof two_kernel_quantifiers(Pushback& p, Proof a, Proof b) {
  auto bounds = [&](Proof all, std::size_t i) {
    return all->premises.size() == 3 ? all->premises[i] : p.refl(all->inner()->type);
  };
  Context inner = p.deriver.suppose(p.context, b->inner()->variable->name, b->inner()->type);
  Proof bodies = p.trans(p.narrowed(a, inner, bounds(b, 0), rule::Bound), p.narrowed(b, inner), inner);
  if (same(form_of<All>(a->left).bound, inner->type)) return p.by(rule::All, a, b, {bodies}, {inner});
  return p.by(rule::All, a, b, {p.trans(bounds(b, 0), bounds(a, 0)), p.trans(bounds(a, 1), bounds(b, 1)), bodies},
              {inner});
}

}  // namespace

void add_cases(Kernel, PushbackCases& cases) {
  add_cases(Fsub{}, cases);
  cases.add({{&rule::All, &rule::All, "the two become one, with Trans on the bodies", two_kernel_quantifiers}});
}

}  // namespace f2dot
