// Parameters that only share a name are different members. A parameter's label is its name, until the program brings it
// together with another member of that name and gives the two different arguments.
//
//   trait Flip[A, B] extends Two[B, A]  ~>  trait Flip[Flip_A, Flip_B] extends Two[Flip_B, Flip_A]
#include "common/elaborate/types.hpp"

namespace f2dot::elaborate {
namespace {

// A member, with all the arguments that it was given.
struct Claim {
  const Trait* trait;  // null for a plain member
  std::size_t parameter;
  Name label;
  std::vector<Type> arguments = {};

  [[nodiscard]] bool has(Type argument) const {
    return std::ranges::any_of(arguments, [&](Type one) { return same(one, argument); });
  }
  [[nodiscard]] bool agrees_with(const Claim& other) const {
    return arguments.size() == other.arguments.size() &&
           std::ranges::all_of(arguments, [&](Type one) { return other.has(one); });
  }
  /// Of two that clash the earlier keeps its label, and a plain member always does.
  [[nodiscard]] std::pair<std::uint64_t, std::uint32_t> age() const {
    return trait != nullptr ? std::pair{trait->position + std::uint64_t{1}, trait->parameter(parameter).span.begin}
                            : std::pair{std::uint64_t{0}, 0U};
  }
};

std::vector<Claim> claims_in(Elaboration& e, const Lineage& lineage, const Variable* self) {
  std::vector<Claim> all;
  Map<Key<2>, std::size_t> places;
  auto add = [&](const Lineage::Given& given) {
    // A parameter that is passed on under its own label is given nothing new.
    if (same(given.argument, selection_of(e.syntax, self, given.label))) return;
    auto [place, is_new] = places.emplace(key(given.trait, given.label), all.size());
    if (is_new) all.push_back({given.trait, given.parameter, given.label});
    if (!all[place->second].has(given.argument)) all[place->second].arguments.push_back(given.argument);
  };
  std::ranges::for_each(lineage.givens, add);
  for (const Lineage::Member& one : lineage.members) {
    auto [lower, upper] = sides(one.bounds);
    if (one.is_plain() && same(lower, upper)) add({nullptr, 0, one.bounds->head_label, upper});
  }
  return all;
}

Name new_label(Names& names, const Trait& trait, Name parameter) {
  std::string text = *trait.written->name + "_" + *parameter;
  while (names.find(text) != nullptr) text += "'";
  return names.intern(text);
}

}  // namespace

// A member in its own right comes first, since in Scala a parameter is no member at all.
Name label_in(const Lineage& lineage, Name name) {
  if (lineage.has_plain(name)) return name;
  for (const Ancestor& one : lineage.ancestors) {
    for (std::size_t i = 0; i < one.trait->labels.size(); ++i) {
      if (one.trait->parameter(i).name == name) return one.trait->labels[i];
    }
  }
  return name;
}

Name label_on(Elaboration& e, const Variable* x, Name name) {
  if (!e.knowledge.relabelled.contains(name)) return name;
  const Braces* braces = e.scopes.braces_of(x);
  for (std::size_t i = 0; braces != nullptr && braces->trait != nullptr && i < braces->trait->labels.size(); ++i) {
    if (braces->trait->parameter(i).name == name) return braces->trait->labels[i];
  }
  return label_in(*lineage_of(e, x), name);
}

void separate_clashes(Elaboration& e, Span span, const Lineage& lineage, const Variable* self, const Trait* own) {
  std::vector<Claim> claims = claims_in(e, lineage, self);
  std::ranges::stable_sort(claims, {}, &Claim::age);
  for (std::size_t i = 0; own != nullptr && i < own->labels.size(); ++i)
    claims.push_back({own, i, own->labels[i], {selection_of(e.syntax, self, own->labels[i])}});
  Map<Name, const Claim*> holders;
  std::uint32_t earliest = UINT32_MAX;
  Revisions& revisions = e.knowledge.revisions;
  for (const Claim& claim : claims) {
    const Claim& holder = *holders.emplace(claim.label, &claim).first->second;
    if (claim.agrees_with(holder) || claim.trait == holder.trait || claim.trait == nullptr) continue;
    const Trait& trait = *claim.trait;
    Name name = trait.parameter(claim.parameter).name;
    if (e.surroundings.is_used_by_hand(name)) {
      e.warn(span,
             "the parameter " + quote(*name) + " of " + quote(*trait.written->name) + " is one member with another " +
                 quote(*name) + " here, though their arguments differ",
             "braces that refine nothing name " + quote(*name) +
                 ", so it keeps its label; to keep the two apart, rename one of them");
    } else if (revisions.labels
                   .emplace(key(trait.written->self, claim.parameter), new_label(e.syntax.names, trait, name))
                   .second) {
      e.knowledge.relabelled.insert(name);
      revisions.repaired.insert(name);
      earliest = std::min(earliest, trait.position);
    }
  }
  if (earliest == UINT32_MAX) return;
  revisions.forget_from(earliest);
  throw Restart{earliest};
}

void separate_clashes(Elaboration& e, Span span, Type intersection) {
  constexpr std::size_t most = 4096;
  if (e.knowledge.parameter_labels.empty() || !is(intersection, Role::meet)) return;
  auto may_have_ancestors = [](Type one) { return is(one, Role::self) || is(one, Role::selection); };
  std::vector<Type> all = operands(intersection, Role::meet, most);
  if (std::ranges::count_if(all, may_have_ancestors) > 1)
    separate_clashes(e, span, lineage_of(e, {&intersection, 1}, e.knowledge.subject), e.knowledge.subject);
}

}  // namespace f2dot::elaborate
