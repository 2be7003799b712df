// The members of a variable whose type is a union: those that both sides have. Each is guessed from a pair of
// declarations, one from each side, and then proved by Or1.
#include "calculi/dsubbotandor/rung.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {
namespace {

// The labels near the top of a type.
std::vector<Name> labels_in(Type type) {
  constexpr std::size_t most_parts = 256;
  std::vector<Name> labels;
  std::vector<Type> parts{type};
  for (std::size_t i = 0; i < std::min(parts.size(), most_parts); ++i) {
    Type part = parts[i];
    if (part->head_label != nullptr) labels.push_back(part->head_label);
    each_child(
        part, [&](Type child) { parts.push_back(child); }, [](const Variable*) {});
  }
  return labels;
}

// The one that has the largest share of its labels in common with `type`.
Type most_alike(Type type, const std::vector<Type>& others) {
  std::vector<Name> listed = labels_in(type);
  Set<Name> labels(listed.begin(), listed.end());
  return *std::ranges::max_element(others, {}, [&](Type other) {
    std::vector<Name> its = labels_in(other);
    auto shared = std::ranges::count_if(its, [&](Name label) { return labels.contains(label); });
    return static_cast<double>(shared) / static_cast<double>(its.size() + 1);
  });
}

class Merging {
 public:
  Merging(Expansion& e, const Or& t) : e_(e), s_(e.search), whole_(type_node(t)) {}

  void offer(Type both) {
    if (e_.into.find(both) == nullptr && s_.charge()) e_.add(s_.evident({e_.context, whole_, both}));
  }

  // The declarations of one label. All pairs of n alternatives would be 2^n, so beyond a few only like meets like.
  void merge(const std::vector<Facet>& from_left, const std::vector<Facet>& from_right) {
    constexpr std::size_t most_pairs = 16;
    std::vector<Type> left = not_common(from_left);
    std::vector<Type> right = not_common(from_right);
    auto pair = [&](Type one, Type two) { offer(s_.syntax.calculus.of(one).merge(s_, one, two)); };
    if (left.size() * right.size() <= most_pairs) {
      for (Type one : left) {
        for (Type two : right) pair(one, two);
      }
      return;
    }
    s_.cut_short();
    for (std::size_t i = 0; i < std::min(left.size(), most_pairs); ++i) pair(left[i], most_alike(left[i], right));
    for (std::size_t i = 0; i < std::min(right.size(), most_pairs); ++i) pair(most_alike(right[i], left), right[i]);
  }

 private:
  // A declaration that the other side is below too serves as it is, and is better than any merger with it.
  std::vector<Type> not_common(const std::vector<Facet>& declarations) {
    std::vector<Type> rest;
    for (const Facet& declaration : declarations) {
      if (s_.is_evident({e_.context, whole_, declaration.type})) {
        offer(declaration.type);
      } else {
        rest.push_back(declaration.type);
      }
    }
    return rest;
  }

  Expansion& e_;
  Search& s_;
  Type whole_;
};

}  // namespace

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
  Merging merging(e, t);
  Facets left = likely_supertypes(s, e.context, t.left);
  Facets right = likely_supertypes(s, e.context, t.right);
  // A side that is Bot is below whatever the other has.
  for (auto [absurd, other] : {std::pair{&left, &right}, {&right, &left}}) {
    if (absurd->find(s.syntax.least) == nullptr) continue;
    for (const Facet& facet : *other) merging.offer(facet.type);
    return;
  }
  Set<Key<2>> merged;
  for (const Facet& one : left) {
    if (s.syntax.calculus.of(one.type).merge == nullptr) continue;
    if (!merged.insert(key(one.type->form, one.type->head_label)).second) continue;
    if (std::vector<Facet> others = right.like(one.type); !others.empty()) merging.merge(left.like(one.type), others);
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
