// The members of a variable whose type is a union: those that both sides have, merged.
#include "calculi/dsubbotandor/rung.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {

Facets likely_supertypes(Search& s, Context context, Type type, bool bridged) {
  Context y = s.suppose(bridged ? context : scope_of(context, type), nullptr, type);
  Avoidance avoid(s, y);
  Facets found;
  for (const Facet& view : s.views(y, y->variable, bridged)) {
    if (s.syntax.calculus.of(view.type).merge == nullptr && as<Bot>(view.type) == nullptr) continue;
    if (Type avoided = avoid(Variance::above, view.type)) found.add({avoided, nullptr});
  }
  return found;
}

void above(AndOr, Expansion& e, const Or& t) {
  if (e.side != Expansion::Side::variable) return;
  Search& s = e.search;
  auto offer = [&](Type both) {
    if (e.into.find(both) == nullptr && s.charge()) e.add(s.evident({e.context, type_node(t), both}));
  };
  Facets left = likely_supertypes(s, e.context, t.left);
  Facets right = likely_supertypes(s, e.context, t.right);
  for (auto [absurd, other] : {std::pair{&left, &right}, {&right, &left}}) {
    if (absurd->find(s.syntax.least) == nullptr) continue;
    for (const Facet& facet : *other) offer(facet.type);
    return;
  }
  for (const Facet& one : left) {
    auto* merge = s.syntax.calculus.of(one.type).merge;
    for (const Facet& two : right.like(one.type)) {
      if (merge != nullptr && s.charge()) offer(merge(s, one.type, two.type));
    }
  }
}

// (x: S1 & S2) -> U1 | U2
Type merge(AndOr, Search& s, const Fun& one, const Fun& two) {
  Scope result{one.result.name != nullptr ? one.result.name : two.result.name,
               union_of(s.syntax, one.result.body, two.result.body)};
  return s.syntax.type(Fun{one.label, intersection_of(s.syntax, one.parameter, two.parameter), result});
}

// {L = S1 & S2 .. U1 | U2}
Type merge(AndOr, Search& s, const Member& one, const Member& two) {
  return s.syntax.type(
      Member{one.label, intersection_of(s.syntax, one.lower, two.lower), union_of(s.syntax, one.upper, two.upper)});
}

}  // namespace f2dot
