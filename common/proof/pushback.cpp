#include "common/proof/pushback.hpp"

#include "common/base/stack.hpp"
#include "common/calculus.hpp"

namespace f2dot {
namespace {

bool ends_in(Proof proof, const Rule* rule) { return rule != nullptr && proof->rule->name == rule->name; }

// The case for both rules; or else for the second, whatever the first is; or else for the first.
const PushbackCase* case_for(const std::vector<PushbackCase>& all, Proof a, Proof b) {
  for (auto [needs_first, needs_second] : {std::pair{true, true}, {false, true}, {true, false}}) {
    for (auto one = all.rbegin(); one != all.rend(); ++one) {
      if ((needs_first ? ends_in(a, one->first) : one->first == nullptr) &&
          (needs_second ? ends_in(b, one->second) : one->second == nullptr))
        return &*one;
    }
  }
  return nullptr;
}

const LookupCase* case_for(const std::vector<LookupCase>& all, Proof proof) {
  auto found = std::find_if(all.rbegin(), all.rend(), [&](const LookupCase& one) { return ends_in(proof, one.rule); });
  return found != all.rend() ? &*found : nullptr;
}

}  // namespace

Rebuilt Pushback::run(Deriver& deriver, Context context, Proof proof, std::uint64_t limit) {
  Pushback p(deriver, context, limit);
  p.rebuilt_.size = p.rebuilt_.size_before = p.size_of(proof);
  try {
    p.rebuilt_.proof = p.precise(proof);
    p.rebuilt_.size = p.size_of(p.rebuilt_.proof);
  } catch (const Rebuilt::End& end) {
    p.rebuilt_.end = end;
  }
  return std::move(p.rebuilt_);
}

Proof Pushback::precise(Proof proof) {
  if (!ends_in(proof, &rule::Trans)) return proof;
  return deep([&] {
    Proof a = precise(proof->premises[0]);
    return join(a, precise(proof->premises[1]));
  });
}

Proof Pushback::join(Proof a, Proof b) {
  if (ends_in(a, &rule::Refl)) return b;
  if (ends_in(b, &rule::Refl)) return a;
  spend();
  const PushbackCase* found = case_for(syntax.calculus.pushback.pairs, a, b);
  rebuilt_.steps.push_back(
      {a, b, found != nullptr ? found->what : "this rung has no case for these two rules", depth_});
  if (found == nullptr) throw Rebuilt::End::no_case;
  Override within(depth_, depth_ + 1);
  Proof joined = found->join(*this, a, b);
  rebuilt_.size = size_of(joined);
  if (rebuilt_.size > limit_) throw Rebuilt::End::too_large;
  return joined;
}

Lookup Pushback::exact(Proof typing) {
  if (find(context, subject(typing))->origin == Origin::value) return exact({typing, refl(typing->type)});
  rebuilt_.no_value = subject(typing);
  throw Rebuilt::End::no_value;
}

// Section 7.2, "another level of pushback": the subsumptions are gathered, and then pushed back in their turn.
Lookup Pushback::exact(Lookup lookup) {
  const std::vector<LookupCase>& cases = syntax.calculus.pushback.lookups;
  while (true) {
    spend();
    bool is_own = own_.contains(lookup.typing);
    if (!is_own && ends_in(lookup.typing, &rule::Sub)) {
      lookup = {lookup.typing->premises[0], trans(lookup.typing->premises[1], lookup.below)};
      continue;
    }
    const LookupCase* next = is_own ? nullptr : case_for(cases, lookup.typing);
    if (next == nullptr) next = case_for(cases, lookup.below = precise(lookup.below));
    if (next == nullptr) return lookup;
    lookup = deep([&] { return next->step(*this, lookup); });
  }
}

void Pushback::spend() {
  if (++spent_ > limit_) throw Rebuilt::End::too_large;
}

std::uint64_t Pushback::size_of(Proof proof) {
  constexpr std::uint64_t most = UINT64_MAX / 2;
  if (std::uint64_t known = find_or(sizes_, proof)) return known;
  std::uint64_t size = 1;
  for (Proof premise : proof->premises) size = std::min(most, size + deep([&] { return size_of(premise); }));
  return sizes_[proof] = size;
}

}  // namespace f2dot
