// With Mem, a lookup can be widened to any looser bounds. So Sel1 and Sel2 need no Trans built in.
#include "common/proof/pushback.hpp"

#include "calculi/dsubbot/rung.hpp"

namespace f2dot {
namespace {

Proof widened(Pushback& p, Proof lookup, Proof lower, Proof upper) {
  Type wider = p.syntax.type(Member{lookup->type->head_label, lower->left, upper->type});
  return p.deriver.sub(p.context, lookup,
                       p.deriver.subtyping(rule::Mem, {p.context, lookup->type, wider}, {lower, upper}));
}

Proof higher_upper_bound(Pushback& p, Proof a, Proof b) {
  Proof lookup = a->premises[0];
  return p.by(rule::Sel1, a, b, {widened(p, lookup, p.refl(form_of<Member>(lookup->type).lower), b)});
}

Proof lower_lower_bound(Pushback& p, Proof a, Proof b) {
  Proof lookup = b->premises[0];
  return p.by(rule::Sel2, a, b, {widened(p, lookup, a, p.refl(form_of<Member>(lookup->type).upper))});
}

}  // namespace

void add_cases(DsubBot, PushbackCases& cases) {
  add_cases(Dsub{}, cases);
  cases.add({
      {&rule::Bot, nullptr, "Bot needs no middle type",
       [](Pushback& p, Proof a, Proof b) { return p.by(rule::Bot, a, b); }},
      {&rule::Mem, &rule::Mem, "the two become one, with Trans on each bound", two_members},
      {&rule::Sel1, nullptr, "the rest goes into the lookup, as a higher upper bound", higher_upper_bound},
      {nullptr, &rule::Sel2, "the rest goes into the lookup, as a lower lower bound", lower_lower_bound},
  });
}

}  // namespace f2dot
