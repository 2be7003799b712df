// Section 7.2. In every case, `a` proves S <: M and `b` proves M <: U.
#include "common/proof/pushback.hpp"

#include "calculi/d/rung.hpp"

namespace f2dot {
namespace {

// The first results were compared under x: S2, and must now be under x: S3.
Proof two_functions(Pushback& p, Proof a, Proof b) {
  Context inner = p.deriver.suppose(p.context, b->inner()->variable->name, b->inner()->type);
  Proof results = p.trans(p.narrowed(a, inner, b->premises[0]), p.narrowed(b, inner), inner);
  return p.by(rule::Fun, a, b, {p.trans(b->premises[0], a->premises[0]), results}, {inner});
}

Proof out_of_selection(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Sel1, a, b, {a->premises[0], p.trans(continuation_of(a), b)});
}

Proof into_selection(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Sel2, a, b, {b->premises[0], p.trans(a, continuation_of(b))});
}

// S <: x.L <: U becomes S <: T <: U, for the exact type T in the value of x. Each lookup ends in Refl, or in a rule for
// members, whose first premise is about the lower bounds and whose last is about the upper ones.
Proof through_selection(Pushback& p, Proof a, Proof b) {
  Proof in = p.exact(a->premises[0]).below;
  Proof out = p.exact(b->premises[0]).below;
  Proof exact = p.refl(form_of<Member>(in->left).upper);
  Proof up_to_exact = p.trans(continuation_of(a), in->premises.empty() ? exact : in->premises.front());
  Proof on_from_exact = p.trans(out->premises.empty() ? exact : out->premises.back(), continuation_of(b));
  return p.precise(p.trans(up_to_exact, on_from_exact));
}

}  // namespace

Proof two_members(Pushback& p, Proof a, Proof b) {
  return p.by(*b->rule, a, b, {p.trans(b->premises[0], a->premises[0]), p.trans(a->premises[1], b->premises[1])});
}

void add_cases(D, PushbackCases& cases) {
  cases.add({
      {&rule::Fun, &rule::Fun,
       "the two become one, with Trans on the parameters and on the results, of which the first is narrowed",
       two_functions},
      {&rule::MemEq, &rule::MemEq, "the two become one, with Trans in each direction", two_members},
      {&rule::MemEq, &rule::MemAny, "the definition is forgotten anyway",
       [](Pushback& p, Proof a, Proof b) { return p.by(rule::MemAny, a, b); }},
      {&rule::Sel1, nullptr, "Trans moves up, to the selection's upper bound", out_of_selection},
      {nullptr, &rule::Sel2, "Trans moves up, to the selection's lower bound", into_selection},
      {&rule::Sel2, &rule::Sel1,
       "the way in and the way out become a detour through the exact type in the variable's value", through_selection},
  });
}

}  // namespace f2dot
