#include "common/proof/paper_form.hpp"

#include <algorithm>

namespace f2dot {
namespace {

// Whether it does nothing but pick a part, in a few steps. A longer one is better shared than copied.
bool only_picks(Proof proof, Rule::Trait side) {
  constexpr int most = 40;
  int steps = 0;
  for (; steps < most && proof->rule->trait == side; ++steps) proof = proof->premises[0];
  return steps != 0 && proof->rule == &rule::Refl;
}

// Trans, unless a rule that picks can take the other derivation as its premise.
Proof joined(Deriver& d, Context context, Proof a, Proof b) {
  Goal whole{context, a->left, b->type};
  if (only_picks(a, Rule::picks_left)) return d.subtyping(*a->rule, whole, {joined(d, context, a->premises[0], b)});
  if (only_picks(b, Rule::picks_right)) return d.subtyping(*b->rule, whole, {joined(d, context, a, b->premises[0])});
  if (a->rule == &rule::Trans && only_picks(a->premises[1], Rule::picks_left))
    return d.trans(context, a->premises[0], joined(d, context, a->premises[1], b));
  return d.trans(context, a, b);
}

}  // namespace

Proof in_papers_form(Deriver& deriver, Proof proof, const std::vector<Type>& middles) {
  Map<Proof, Proof> done;
  for (Proof node : bottom_up({&proof, 1})) {
    std::vector<Proof> parts;
    for (Proof premise : node->premises) parts.push_back(done.at(premise));
    Derivation copy = *node;
    copy.premises = parts;
    auto is_middle = [&](Type middle) { return same(middle, parts[0]->type); };
    if (node->rule == &rule::Trans && std::ranges::none_of(middles, is_middle)) {
      done[node] = joined(deriver, node->context, parts[0], parts[1]);
    } else if (node->rule == &rule::Sub && parts[0]->rule == &rule::Sub &&
               only_picks(parts[0]->premises[1], Rule::picks_left)) {
      parts = {parts[0]->premises[0], joined(deriver, node->context, parts[0]->premises[1], parts[1])};
      copy.premises = parts;
      done[node] = deriver.derive(copy);
    } else {
      done[node] = std::ranges::equal(parts, node->premises) ? node : deriver.derive(copy);
    }
  }
  return done.at(proof);
}

}  // namespace f2dot
