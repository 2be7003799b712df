// The last resort: Trans with the middle type unwritten. It is needed only through a selection with bad bounds.
#include "common/check/search.hpp"

namespace f2dot {

// The bindings that have bridges, latest first. Each binding is examined once.
const Search::Suspect* Search::suspects(Context context) {
  if (calculus_.find_bridges == nullptr) return nullptr;
  constexpr std::uint64_t work_for_a_binding = 64;
  std::vector<Context> unexamined;
  for (; context != nullptr && !suspects_.contains(context); context = context->parent) unexamined.push_back(context);
  const Suspect* latest = find_or(suspects_, context);
  Override plainly(round_, &idle_);
  for (auto b = unexamined.rbegin(); b != unexamined.rend(); ++b) {
    std::vector<Bridge> found;
    // The budget is for the goal, so a long context does not count against it.
    if ((*b)->origin != Origin::subtyping && !spent_) work_left_ += std::min(budget - work_left_, work_for_a_binding);
    calculus_.find_bridges(*this, **b, views(*b, (*b)->variable), found);
    if (spent_) break;
    if (!found.empty()) {
      bool members = (latest != nullptr && latest->gives_members) || std::ranges::any_of(found, &Bridge::gives_members);
      latest = &suspect_store_.emplace_back(Suspect{*b, latest, std::move(found), members});
    }
    suspects_.emplace(*b, latest);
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

std::vector<Type> Search::bridges(Context context, bool members) {
  std::vector<Bridge> found;
  const Suspect* latest = suspects(context);
  if (members && latest != nullptr && latest->gives_members) {
    for (Context b = context; b != nullptr && charge(); b = b->parent) {
      calculus_.find_bridges(*this, *b, views(context, b->variable, true), found);
    }
  } else {
    for (const Suspect* s = latest; s != nullptr && charge(); s = s->previous) {
      found.insert(found.end(), s->bridges.begin(), s->bridges.end());
    }
  }
  std::vector<Type> types(found.size());
  std::ranges::transform(found, types.begin(), &Bridge::through);
  return types;
}

Proof Search::cross_bridge(const Goal& goal) {
  auto [context, left, right] = goal;
  Override shallower(round_->depth, round_->depth - round_->bridge_cost);
  for (Type middle : bridges(context, round_->effort == Effort::members)) {
    if (above(context, left).find(middle) != nullptr || below(context, right).find(middle) != nullptr) continue;
    if (Proof proof = by(rule::Trans, goal, {{context, left, middle}, {context, middle, right}})) return proof;
  }
  return nullptr;
}

// A variable has every bridge that one of its types is below; and perhaps, by way of that one, another.
void Search::view_across_bridges(Facets& views, Context context) {
  std::vector<Type> middles = bridges(context, false);
  for (std::size_t i = 0; i < views.size(); ++i) {
    Facet from = views[i];
    bool is_part = from.proof->rule == &rule::Sub && std::ranges::find(middles, from.type) == middles.end();
    if (is_part) continue;  // the type that it is part of has been tried
    for (Type middle : middles) {
      if (views.find(middle) != nullptr || !charge()) continue;
      std::size_t known = views.size();
      Expansion{*this, context, Expansion::Side::variable, from, views}.add(evident({context, from.type, middle}),
                                                                            true);
      expand(views, known, context, Expansion::Side::variable);
    }
  }
}

}  // namespace f2dot
