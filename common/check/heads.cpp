#include "common/check/heads.hpp"

#include "common/base/stack.hpp"

namespace f2dot {
namespace {

// Two selections have nothing in common unless they are the same.
Key<2> head_of(const Calculus& calculus, Type type) {
  return calculus.of(type).above != nullptr ? key(type->canonical, 0U) : key(type->form, type->head_label);
}

}  // namespace

void Heads::add(Type type) {
  if (!added_.insert(type->canonical).second) return;
  const Calculus& calculus = search_.syntax.calculus;
  const Facets& all = search_.above(context_, type);
  for (std::size_t i = 0; i < all.size(); ++i) {  // NOLINT(modernize-loop-convert): a nested search may add some
    Type facet = all[i].type;
    search_.count_work();
    has_all_ = has_all_ || is(facet, Role::least);
    heads_.insert(head_of(calculus, facet));
    if (is(facet, Role::join) || is(facet, Role::self)) add_within_self(facet);
  }
}

// A part that mentions self cannot be looked up, so a selection from self may be anything.
void Heads::add_within_self(Type part) {
  const TypeHooks& hooks = search_.syntax.calculus.of(part);
  if (is(part, Role::self) || is(part, Role::meet) || is(part, Role::join)) {
    auto go_on = [&](Type child) {
      if (child->reach == 0) return add(child);
      if (added_.insert(child->canonical).second) add_within_self(child);
    };
    return deep([&] { each_child(part, go_on, [](const Variable*) {}); });
  }
  has_all_ = has_all_ || hooks.above != nullptr;
  heads_.insert(key(part->form, part->head_label));
}

bool Heads::admit(Type wanted) {
  const Calculus& calculus = search_.syntax.calculus;
  const TypeHooks& hooks = calculus.of(wanted);
  search_.count_work();
  // A variable may be packed into a self type, whatever its own form.
  if (has_all_ || is(wanted, Role::greatest) || is(wanted, Role::self)) return true;
  if (heads_.contains(head_of(calculus, wanted))) return true;
  if (hooks.below == nullptr && !is(wanted, Role::meet)) return false;
  if (auto [known, is_new] = admitted_.emplace(wanted->canonical, true); !is_new) return known->second;
  bool admitted = deep([&] {
    if (is(wanted, Role::meet)) return std::ranges::all_of(sides(wanted), [&](Type side) { return admit(side); });
    const Facets& all = search_.below(context_, wanted);
    for (std::size_t i = 1; i < all.size(); ++i) {
      Type facet = all[i].type;
      if (calculus.of(facet).below == nullptr ? admit(facet) : heads_.contains(head_of(calculus, facet))) return true;
    }
    return false;
  });
  return admitted_[wanted->canonical] = admitted;
}

}  // namespace f2dot
