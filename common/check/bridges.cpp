// The last resort: Trans with the middle type unwritten. It is needed only through a selection with bad bounds, a
// bridge. Bridges are crossed breadth first, and only those that the left side could enter.
#include "common/base/stack.hpp"
#include "common/check/heads.hpp"

namespace f2dot {

// Whether a variable of this type could have a lower bound at all. Most cannot, and need not be unpacked to see it.
bool Search::may_bound_below(Type type) {
  const TypeHooks& hooks = calculus_.of(type);
  if (is(type, Role::bounds)) return !same(sides(type)[0], syntax.least);
  if (!is(type, Role::meet) && !is(type, Role::join) && !is(type, Role::self)) {
    return is(type, Role::least) || hooks.above != nullptr;
  }
  if (auto known = may_bound_below_.find(type->canonical); known != may_bound_below_.end()) return known->second;
  bool may = false;
  deep([&] {
    each_child(
        type, [&](Type part) { may = may || may_bound_below(part); }, [](const Variable*) {});
  });
  return may_bound_below_[type->canonical] = may;
}

// Bounds in scope are no part of the goal, so each binding has a budget of its own. If that runs out, the binding
// keeps the bridges found so far.
std::vector<Bridge> Search::examine(const Binding& binding) {
  constexpr std::uint64_t least_budget = 1000;
  std::vector<Bridge> found;
  if (!may_bound_below(binding.type)) return found;
  // A goal that grows for ever pays a little for each variable that it binds.
  for (int i = 0; i < 8 && binding.origin == Origin::subtyping; ++i) charge();
  if (spent_) return found;
  Override own_budget(work_left_, std::max(budget, least_budget));
  Override own_verdict(cut_short_, false);
  calculus_.find_bridges(*this, binding, views(&binding, binding.variable), found);
  spent_ = is_exhausted() || interrupt.raised();
  return found;
}

// The bindings that have bridges, latest first. Each binding is examined once.
const Search::Suspect* Search::suspects(Context context) {
  if (calculus_.find_bridges == nullptr) return nullptr;
  std::vector<Context> unexamined;
  for (; context != nullptr && !memory(context).suspects.contains(context); context = context->parent) {
    unexamined.push_back(context);
  }
  const Suspect* latest = find_or(memory(context).suspects, context);
  Override plainly(round_, &idle_);
  for (auto b = unexamined.rbegin(); b != unexamined.rend(); ++b) {
    std::vector<Bridge> found = examine(**b);
    if (spent_) break;
    if (!found.empty()) {
      bool members = (latest != nullptr && latest->gives_members) || std::ranges::any_of(found, &Bridge::gives_members);
      latest = &memory(*b).suspect_store.emplace_back(Suspect{*b, latest, std::move(found), members});
    }
    memory(*b).suspects.emplace(*b, latest);
  }
  return latest;
}

// Later bindings cannot matter to a goal that does not mention them, unless a bridge can give them members.
Context Search::last_suspect(Context context, bool members) {
  const Suspect* latest = suspects(context);
  if (latest == nullptr) return nullptr;
  round_->saw_bridge_to_members = round_->saw_bridge_to_members || latest->gives_members;
  return members && latest->gives_members ? context : latest->binding;
}

// With `members`, also the bridges that a variable has only because it has crossed another.
std::vector<Type> Search::bridges(Context context, bool members) {
  std::vector<Bridge> found;
  const Suspect* latest = suspects(context);
  if (members && latest != nullptr && latest->gives_members) {
    for (Context b = context; b != nullptr && count_work(); b = b->parent) {
      const Facets& all = views(context, b->variable, true);
      const Suspect* known = find_or(memory(b).suspects, b);
      if (all.size() != views(context, b->variable).size()) {
        calculus_.find_bridges(*this, *b, all, found);
      } else if (known != nullptr && known->binding == b) {
        found.insert(found.end(), known->bridges.begin(), known->bridges.end());
      }
    }
  } else {
    for (const Suspect* s = latest; s != nullptr && count_work(); s = s->previous) {
      found.insert(found.end(), s->bridges.begin(), s->bridges.end());
    }
  }
  std::vector<Type> types(found.size());
  std::ranges::transform(found, types.begin(), &Bridge::through);
  return types;
}

// Trans: left <: x.L <: ... <: y.M <: right. Each bridge is entered at most once.
Proof Search::cross_bridge(const Goal& goal) {
  Context context = goal.context;
  std::vector<Type> ahead = bridges(context, round_->effort == Effort::members);
  if (ahead.empty()) return nullptr;
  // The other rules have already gone through the selections that are evidently beside either side.
  const Facets& over = above(context, goal.left);
  const Facets& under = below(context, goal.right);
  std::erase_if(ahead, [&](Type middle) { return over.find(middle) != nullptr || under.find(middle) != nullptr; });

  Override shallower(round_->depth, round_->depth - round_->bridge_cost);
  std::vector<Facet> reached{{goal.left, nullptr}};
  for (std::size_t i = 0; i < reached.size() && !spent_; ++i) {
    Facet from = reached[i];
    Heads heads(*this, context, from.type);
    auto step_to = [&](Type next) -> Proof {
      Proof step = heads.admit(next) && charge() ? apply_rules({context, from.type, next}) : nullptr;
      return step != nullptr ? trans(context, from.proof, step) : nullptr;
    };
    if (Proof proof = i != 0 ? step_to(goal.right) : nullptr) return proof;
    std::erase_if(ahead, [&](Type middle) {
      Proof proof = step_to(middle);
      if (proof != nullptr) reached.push_back({middle, proof});
      return proof != nullptr;
    });
  }
  return nullptr;
}

// Sub: a variable has every bridge that one of its types is below; and perhaps, by way of that one, another.
void Search::view_across_bridges(Facets& views, Context context, const Variable* x) {
  std::vector<Type> middles = bridges(context, false);
  if (calculus_.type_variable != nullptr) {
    // The premise of a selection is all of typing here, so the variable may have a bridge in other ways.
    for (Type middle : middles) {
      Proof typing =
          views.find(middle) == nullptr && charge() ? calculus_.type_variable(*this, context, x, middle) : nullptr;
      if (typing == nullptr || !views.add({middle, typing, true})) continue;
      expand(views, views.size() - 1, context, Expansion::Side::variable);
    }
    return;
  }
  for (std::size_t i = 0; i < views.size() && !spent_; ++i) {
    Facet from = views[i];
    bool is_part = from.proof->rule == &rule::Sub && std::ranges::find(middles, from.type) == middles.end();
    if (is_part) continue;  // the type that it is part of has been tried
    Heads heads(*this, context, from.type);
    for (Type middle : middles) {
      if (!heads.admit(middle) || views.find(middle) != nullptr || !charge()) continue;
      std::size_t known = views.size();
      Expansion{*this, context, Expansion::Side::variable, from, views}.add(evident({context, from.type, middle}),
                                                                            true);
      expand(views, known, context, Expansion::Side::variable);
    }
  }
}

}  // namespace f2dot
