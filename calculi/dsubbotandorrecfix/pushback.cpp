// Section 7.5. In every case, `a` proves S <: M and `b` proves M <: U.
#include "common/proof/pushback.hpp"

#include "calculi/dsubbotandorrecfix/rung.hpp"

namespace f2dot {
namespace {

Context self_of(Pushback& p, Proof a) { return p.deriver.suppose_self(p.context, form_of<Self>(a->left).body); }

Proof past_self(Pushback& p, Proof a, Proof b) {
  Context z = self_of(p, a);
  return p.by(rule::Bind1, a, b, {p.trans(p.narrowed(a, z), b, z)}, {z});
}

// The second premise was under z: T2, and must now be under z: T1. The first premise, T1 <: T2, is what narrows it, so
// that is copied to each use of z. This is where derivations grow exponentially.
Proof two_selves(Pushback& p, Proof a, Proof b) {
  Context z = self_of(p, a);
  Proof first = p.narrowed(a, z);
  return p.by(*b->rule, a, b, {p.trans(first, p.narrowed(b, z, first), z)}, {z});
}

// Of x : {z => T}.
Proof unpacked(Pushback& p, Proof typing) {
  if (typing->rule == &rule::VarPack) return typing->premises[0];
  Type opened = p.syntax.open(form_of<Self>(typing->type).body, subject(typing));
  return p.own(
      p.deriver.derive({&rule::VarUnpack, typing->judgement, p.context, typing->term, nullptr, opened, {&typing, 1}}));
}

// Under BindX or Bind1 the self is abstract. Here it has a value, which takes its place.
Lookup with_value_for_self(Pushback& p, Lookup lookup) {
  Proof opened = unpacked(p, lookup.typing);
  return {opened, lookup.below->rule == &rule::Refl ? p.refl(opened->type) : p.instantiated(lookup.below, opened)};
}

// The lookup of the self type is made exact first. Its subtyping then ends in BindX or Refl.
Lookup after_unpacking(Pushback& p, Lookup lookup) {
  Lookup opened = with_value_for_self(p, p.exact(lookup.typing->premises[0]));
  return {opened.typing, p.trans(opened.below, lookup.below)};
}

}  // namespace

void add_cases(Fix, PushbackCases& cases) {
  add_cases(Rec{}, cases);
  const char* narrows = "the two become one, with Trans on the bodies, of which the first narrows the second";
  cases.add({
      {&rule::Bind1, nullptr, "Trans moves up into the premise, under the self", past_self},
      {&rule::BindX, &rule::BindX, narrows, two_selves},
      {&rule::BindX, &rule::Bind1, narrows, two_selves},
  });
  cases.add_for_lookups({{&rule::VarUnpack, after_unpacking}, {&rule::Bind1, with_value_for_self}});
}

}  // namespace f2dot
