// Gathering all the facets of a type or a variable, one step at a time, even when the bounds are cyclic. Each facet
// keeps its derivation: the steps so far joined by Trans, or for a variable Var followed by Sub and VarUnpack.
#include "common/base/stack.hpp"
#include "common/check/search.hpp"

namespace f2dot {

void Expansion::add(Proof step, bool unfolds) const {
  if (step == nullptr) return;
  Type next = side == Side::below ? step->left : step->type;
  if (into.find(next) != nullptr) return;
  Proof proof = side == Side::above   ? search.trans(context, from.proof, step)
                : side == Side::below ? search.trans(context, step, from.proof)
                                      : search.sub(context, from.proof, step);
  add(Facet{next, proof, from.unfolded || unfolds});
}

void Expansion::add(const Facet& facet) const {
  if (!into.add(facet)) return;
  const TypeHooks& hooks = search.syntax.calculus.of(facet.type);
  if (side == Side::below ? hooks.split_right != nullptr
                          : hooks.split_left != nullptr || hooks.unwrap_left != nullptr) {
    into.choices.push_back(facet);
  }
}

void Search::expand(Facets& all, std::size_t from, Context context, Expansion::Side side) {
  for (std::size_t i = from; i < all.size() && (i == 0 || charge()); ++i) {
    Expansion expansion{*this, context, side, all[i], all};
    const TypeHooks& hooks = calculus_.of(expansion.from.type);
    auto* step = side == Expansion::Side::below ? hooks.below : hooks.above;
    if (step != nullptr) step(expansion, expansion.from.type);
  }
}

// A closure that needs itself sees what it has so far, and is grown again until nothing is new.
// Whatever was worked out from such a partial view is thrown away between passes.
const Facets& Search::close(Context context, const void* subject, unsigned kind, FunctionRef<void(Facets&)> grow) {
  Key<3> identity = key(context, subject, kind);
  Memory& kept = memory(context);
  if (Entry* known = find_or(kept.closures, identity)) {
    if (known->open && !std::exchange(known->read_while_open, true)) ++open_and_read_;
    cut_short_ = cut_short_ || known->facets.incomplete;
    return known->facets;
  }
  Entry& entry = kept.entries.emplace_back();
  kept.closures.emplace(identity, &entry);
  bool was_cut_short = std::exchange(cut_short_, false);
  for (std::size_t mark = tentative_.size();;) {
    std::size_t before = entry.facets.size();
    deep([&] { grow(entry.facets); });
    bool was_read = std::exchange(entry.read_while_open, false);
    open_and_read_ -= was_read ? 1 : 0;
    if (!was_read || (entry.facets.size() == before && !spent_)) break;
    for (; tentative_.size() > mark; tentative_.pop_back()) {
      memory(tentative_.back().first).closures.erase(tentative_.back().second);
    }
    if (spent_) break;
  }
  entry.open = false;
  entry.facets.incomplete = cut_short_;
  cut_short_ = cut_short_ || was_cut_short;
  if (spent_) kept.closures.erase(identity);
  if (open_and_read_ != 0) tentative_.emplace_back(context, identity);
  return entry.facets;
}

const Facets& Search::facets(Context context, Type type, Expansion::Side side) {
  bool members = round_->effort == Effort::members;
  if (!members) context = scope_of(context, type);
  return close(context, type->canonical, 2U * static_cast<unsigned>(side) + (members ? 1U : 0U), [&](Facets& all) {
    Expansion{*this, context, side, {}, all}.add(Facet{type, nullptr});
    expand(all, 0, context, side);
  });
}

const Facets& Search::views(Context context, const Variable* x, bool bridged) {
  const Binding* binding = find(context, x);
  if (binding == nullptr || binding->type == nullptr) return no_views_;
  Judgement judgement = calculus_.type_variable != nullptr ? Judgement::typing : Judgement::lookup;
  if (judgement == Judgement::lookup) context = restricted(context, binding);
  Context where = bridged ? longer(binding, last_suspect(context, false)) : binding;
  Override plainly(round_, &idle_);
  return close(where, x, bridged ? 1U : 0U, [&](Facets& all) {
    all.add({binding->type, derive({&rule::Var, judgement, binding, var(x), nullptr, binding->type, {}})});
    expand(all, 0, where, Expansion::Side::variable);
    if (bridged) view_across_bridges(all, where, x);
  });
}

// By Bot and Sub a variable of the least type has every shape, so it is given the best one.
std::vector<Facet> Search::views(Context context, const Variable* x, const Shape& shape, bool bridged) {
  const Facets& all = views(context, x, bridged);
  Type least = syntax.least;
  const Facet* absurd = all.find(least);
  if (absurd == nullptr) return all.with_head(shape.form, shape.label);
  Type best = shape.best();
  Context where = longer(absurd->proof->context, scope_of(context, best));
  return {{best, sub(where, absurd->proof, calculus_.of(least).split_left(*this, {where, least, best})), true}};
}

}  // namespace f2dot
