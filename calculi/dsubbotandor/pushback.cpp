#include "common/proof/pushback.hpp"

#include "calculi/dsubbotandor/rung.hpp"

namespace f2dot {
namespace {

// A rule about the left side alone, or the right side alone, lets Trans pass into each of its premises.

Proof part_of_left(Pushback& p, Proof a, Proof b) { return p.by(*a->rule, a, b, {p.trans(a->premises[0], b)}); }

Proof part_of_right(Pushback& p, Proof a, Proof b) { return p.by(*b->rule, a, b, {p.trans(a, b->premises[0])}); }

Proof both_of_left(Pushback& p, Proof a, Proof b) {
  return p.by(rule::Or1, a, b, {p.trans(a->premises[0], b), p.trans(a->premises[1], b)});
}

Proof both_of_right(Pushback& p, Proof a, Proof b) {
  return p.by(rule::And2, a, b, {p.trans(a, b->premises[0]), p.trans(a, b->premises[1])});
}

// A middle type that one rule builds and the other takes apart gives way to one of its sides.

template <std::size_t Side>
Proof through_intersection(Pushback& p, Proof a, Proof b) {
  return p.precise(p.trans(a->premises[Side], b->premises[0]));
}

template <std::size_t Side>
Proof through_union(Pushback& p, Proof a, Proof b) {
  return p.precise(p.trans(a->premises[0], b->premises[Side]));
}

}  // namespace

// One side of a value's own type is its own too.
Lookup own_side(Pushback& p, Lookup lookup) {
  Proof rest = lookup.below->premises[0];
  Proof side = p.by(*lookup.below->rule, lookup.below, p.refl(rest->left), {p.refl(rest->left)});
  return {p.own(p.deriver.sub(p.context, lookup.typing, side)), rest};
}

void add_cases(AndOr, PushbackCases& cases) {
  using namespace rule;
  add_cases(DsubBot{}, cases);
  const char* passes = "Trans moves up into the premise";
  const char* doubles = "Trans moves up into both premises, so the other derivation is needed twice";
  const char* cancels = "the two cancel, and one side of the middle type takes its place";
  cases.add({
      {&And11, nullptr, passes, part_of_left},
      {&And12, nullptr, passes, part_of_left},
      {nullptr, &Or21, passes, part_of_right},
      {nullptr, &Or22, passes, part_of_right},
      {&Or1, nullptr, doubles, both_of_left},
      {nullptr, &And2, doubles, both_of_right},
      {&And2, &And11, cancels, through_intersection<0>},
      {&And2, &And12, cancels, through_intersection<1>},
      {&Or21, &Or1, cancels, through_union<0>},
      {&Or22, &Or1, cancels, through_union<1>},
  });
  cases.add_for_lookups({{&And11, own_side}, {&And12, own_side}});
}

}  // namespace f2dot
