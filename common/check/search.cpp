// The order in which rules are tried, iterative deepening, and what may be remembered.
//
// Trans is never tried blindly. A goal is split while that loses nothing, and then the types evidently above its left
// side are paired with those evidently below its right; Trans joins the three parts.
#include "common/check/search.hpp"

#include "common/base/stack.hpp"

namespace f2dot {
namespace {

// The least context that can matter. So equal goals under other binders are one goal.
Goal in_least_context(const Goal& goal) {
  return {longer(scope_of(goal.context, goal.left), scope_of(goal.context, goal.right)), goal.left, goal.right};
}

Key<3> identity(const Goal& goal) { return key(goal.context, goal.left->canonical, goal.right->canonical); }

}  // namespace

Verdict Search::prove(const Goal& goal) {
  if (same(goal.left, goal.right)) return {Answer::yes, refl(goal.context, goal.left)};
  Verdict verdict{};
  growth_.clear();
  if (!within_budget([&] { verdict = deepen(goal); }) && verdict.proof == nullptr) {
    verdict = {Answer::undecided, nullptr, growth_};
  }
  return verdict;
}

// A round that fails without meeting a limit has tried everything within its effort, and is not run again.
Verdict Search::deepen(const Goal& goal) {
  Verdict verdict{Answer::no};
  Effort weakest = Effort::plain;
  for (int level = 0; !spent_; ++level) {
    int depth = 4 << std::min(level, 24);
    for (Effort effort : {Effort::plain, Effort::bridges, Effort::members}) {
      if (effort < weakest || (effort == Effort::members && weakest != effort && level < 2)) continue;
      Round round{effort, depth, std::max(1, depth / (level + 2))};
      if (Proof proof = run(round, goal)) return {Answer::yes, proof};
      if (spent_) break;
      if (round.limits_hit != 0 || round.stale) continue;
      if (effort == Effort::plain ? calculus_.find_bridges == nullptr
                                  : effort == Effort::members || !round.saw_bridge_to_members) {
        return verdict;
      }
      weakest = effort == Effort::plain ? Effort::bridges : Effort::members;
    }
  }
  return verdict;
}

Proof Search::evident(const Goal& goal) {
  for (int depth : {3, 12}) {
    Round round{Effort::plain, depth};
    Proof proof = run(round, goal);
    if (proof != nullptr || (round.limits_hit == 0 && !round.stale)) return proof;
  }
  cut_short_ = true;
  return nullptr;
}

Proof Search::run(Round& round, const Goal& goal) {
  Override current(round_, &round);
  return attempt({goal.context, goal.left, goal.right});
}

Proof Search::by(const Rule& rule, const Goal& goal, std::initializer_list<Premise> premises, Binds binds) {
  if (asked_for_ != nullptr) return asked_for_->assign(premises), nullptr;
  std::size_t first = proved_premises_.size();
  for (const Premise& premise : premises) {
    Proof proof = attempt(premise);
    if (proof == nullptr) break;
    proved_premises_.push_back(proof);
  }
  std::span<const Proof> own = std::span(proved_premises_).subspan(first);
  Proof proof = own.size() == premises.size()
                    ? derive({&rule, Judgement::subtyping, goal.context, nullptr, goal.left, goal.right, own, binds})
                    : nullptr;
  proved_premises_.resize(first);
  return proof;
}

Proof Search::attempt(const Premise& premise) {
  auto [context, left, right, step] = premise;
  if (same(left, right)) return refl(context, left);
  Round& round = *round_;

  // A proof found before serves in any longer context.
  Goal goal = in_least_context({context, left, right});
  if (Proof known = find_or(memory(goal.context).proved, identity(goal))) return known;
  if (round.effort != Effort::plain) {
    goal.context = longer(goal.context, last_suspect(context, round.effort == Effort::members));
    if (Proof known = find_or(memory(goal.context).proved, identity(goal))) return known;
  }
  spent_ = spent_ || stack::is_nearly_spent();
  if (!charge()) return nullptr;

  // A goal on its own path fails, and so does one that has failed with at least this much depth.
  if (auto seen = round.visits.find(identity(goal)); seen != round.visits.end()) {
    Visit& visit = seen.value();
    visit.met_again = true;
    if (visit.active || !visit.hit_limit || visit.depth >= round.depth) {
      round.limits_hit += visit.hit_limit ? 1 : 0;
      return nullptr;
    }
  }
  if (round.depth < 0) {
    if (round.limits_hit++ == 0 && round.effort == Effort::plain) look_for_growth(round.trail);
    return nullptr;
  }

  round.visits.try_emplace(identity(goal)).first.value().active = true;
  std::size_t limits_before = round.limits_hit;
  round.trail.push_back(goal);
  Proof proof = deep([&] {
    Proof direct = apply_rules(goal);
    bool was_split = calculus_.of(goal.right).split_right != nullptr || calculus_.of(goal.left).split_left != nullptr;
    return direct != nullptr || was_split || round.effort == Effort::plain ? direct : cross_bridge(goal);
  });
  round.trail.pop_back();
  if (spent_ && proof == nullptr) return nullptr;

  auto seen = round.visits.find(identity(goal));
  if (proof != nullptr) {
    round.stale = round.stale || seen->second.met_again;
    round.visits.erase(seen);
    return memory(goal.context).proved[identity(goal)] = proof;
  }
  seen.value() = {false, seen->second.met_again, round.limits_hit != limits_before, round.depth};
  return nullptr;
}

Proof Search::recall(const Goal& goal) {
  if (same(goal.left, goal.right)) return refl(goal.context, goal.left);
  Goal least = in_least_context(goal);
  return find_or(memory(least.context).proved, identity(least));
}

Proof Search::lemma(const Goal& goal, FunctionRef<Proof(const Goal&)> prove) {
  if (Proof known = recall(goal)) return known;
  Goal least = in_least_context(goal);
  Proof proof = prove(least);
  if (proof != nullptr) memory(least.context).proved[identity(least)] = proof;
  return proof;
}

// A program that lengthens a chain of bounds link by link would otherwise walk the whole chain at each link.
Proof Search::one_step_from_known(const Goal& goal) {
  auto [context, left, right] = goal;
  for (Expansion::Side side : {Expansion::Side::above, Expansion::Side::below}) {
    bool upwards = side == Expansion::Side::above;
    for (const Facet& near : next_to(context, upwards ? left : right, side)) {
      Proof rest = near.unfolded ? recall({context, upwards ? near.type : left, upwards ? right : near.type}) : nullptr;
      if (rest != nullptr) return upwards ? trans(context, near.proof, rest) : trans(context, rest, near.proof);
    }
  }
  return nullptr;
}

// A search can only go on for ever by binding more and more variables. If the goals of one shape have done so each
// time they came back, a larger budget is unlikely to help.
void Search::look_for_growth(const std::vector<Goal>& trail) {
  constexpr std::size_t convincing = 16;
  growth_.clear();
  auto unfolds = [&](const Goal& goal) { return calculus_.of(goal.left).above != nullptr; };
  auto last = std::find_if(trail.rbegin(), trail.rend(), unfolds);
  if (last == trail.rend()) last = trail.rbegin();
  for (const Goal& goal : trail) {
    bool is_alike = goal.left->form == last->left->form && goal.right->form == last->right->form;
    if (is_alike && (growth_.empty() || length(goal.context) > length(growth_.back().context))) growth_.push_back(goal);
  }
  if (growth_.size() < convincing) growth_.clear();
}

Facets Search::next_to(Context context, Type type, Expansion::Side side) {
  Facets next;
  Expansion expansion{*this, context, side, {type, nullptr}, next};
  auto* step = side == Expansion::Side::above ? calculus_.of(type).above : calculus_.of(type).below;
  if (step != nullptr) step(expansion, type);
  return next;
}

std::vector<Premise> Search::premises_of(Proof (*rule)(Search&, const Goal&), const Goal& goal) {
  std::vector<Premise> premises;
  Override only_asks(asked_for_, &premises);
  rule(*this, goal);
  return premises;
}

Proof Search::apply_rules(const Goal& goal) {
  // Top, And2, Bot and Or1 lose nothing, so they come first and are never undone.
  const TypeHooks& left = calculus_.of(goal.left);
  const TypeHooks& right = calculus_.of(goal.right);
  if (right.split_right != nullptr) return right.split_right(*this, goal);
  if (left.split_left != nullptr) return left.split_left(*this, goal);
  Proof proof = round_->effort == Effort::plain ? one_step_from_known(goal) : nullptr;
  if (proof != nullptr) return proof;
  if (left.above != nullptr || left.unwrap_left != nullptr || right.below != nullptr) {
    proof = match(goal, above(goal.context, goal.left), below(goal.context, goal.right));
  } else if (left.relate != nullptr && goal.left->form == goal.right->form &&
             goal.left->head_label == goal.right->head_label) {
    proof = left.relate(*this, goal);
  }
  return proof;
}

// Everything else is a choice: of a type above the left side and a type below the right.
Proof Search::match(const Goal& goal, const Facets& left, const Facets& right) {
  auto via = [&](const Facet& upper, const Facet& lower, Proof (*rule)(Search&, const Goal&)) -> Proof {
    Override shallower(round_->depth, round_->depth - (upper.unfolded || lower.unfolded ? 1 : 0));
    Proof middle = rule != nullptr && charge() ? rule(*this, {goal.context, upper.type, lower.type}) : nullptr;
    return middle != nullptr ? trans(goal.context, upper.proof, trans(goal.context, middle, lower.proof)) : nullptr;
  };
  bool from_left = left.size() < right.size();
  const Facets& fewer = from_left ? left : right;
  const Facets& more = from_left ? right : left;
  // Refl in the middle is the cheapest.
  for (const Facet& one : fewer) {
    if (const Facet* other = more.find(one.type)) {
      return from_left ? trans(goal.context, one.proof, other->proof) : trans(goal.context, other->proof, one.proof);
    }
  }
  // Then the rule for two types of one form and label: Fun, Mem, Fld, BindX and their kin.
  for (const Facet& one : fewer) {
    auto* relate = calculus_.of(one.type).relate;
    if (relate == nullptr) continue;
    for (const Facet& other : more.like(one.type)) {
      if (Proof proof = from_left ? via(one, other, relate) : via(other, one, relate)) return proof;
    }
  }
  // Last, the rules that keep one side whole: Top or And2 for a lower bound, and Bot, Or1 or Bind1 for an upper one.
  for (const Facet& lower : right.choices) {
    if (Proof proof = via({goal.left, nullptr}, lower, calculus_.of(lower.type).split_right)) return proof;
  }
  for (const Facet& upper : left.choices) {
    const TypeHooks& hooks = calculus_.of(upper.type);
    auto* rule = hooks.split_left != nullptr ? hooks.split_left : hooks.unwrap_left;
    if (Proof proof = via(upper, {goal.right, nullptr}, rule)) return proof;
  }
  return nullptr;
}

}  // namespace f2dot
