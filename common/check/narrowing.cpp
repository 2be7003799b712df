#include "common/check/narrowing.hpp"

#include "common/base/stack.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {
namespace {

// It heads the typings of a hopeful pass, which are never kept.
const Rule hoped{"", "", ""};

}  // namespace

Proof Narrowing::solve(FunctionRef<Proof()> pass) {
  pass_ = &pass;
  points_.clear();
  reset(point_at_);
  reset(marks_);
  if (Proof proof = run(only_hopes ? Mode::hopeful_unmarked : Mode::exact)) return proof;
  reported_ = std::move(error_);
  if (Proof proof = has_choices() && !only_hopes ? narrow(true) : nullptr) return proof;
  throw std::move(*reported_);
}

Proof Narrowing::run(Mode mode) {
  mode_ = mode;
  met_.clear();
  hope_is_best_ = true;
  try {
    return (*pass_)();
  } catch (TypeError& error) {
    error_ = std::move(error);
    return nullptr;
  }
}

Proof Narrowing::narrow(bool is_first) {
  std::vector<std::size_t> open;
  if (search_.syntax.has(Role::meet)) {
    Proof hope = run(Mode::hopeful);
    if (hope == nullptr && hope_is_best_) {
      // The first error may only have been a bad pick. This one is not.
      if (is_first && run(Mode::hopeful_unmarked) == nullptr && error_->span.begin != reported_->span.begin) {
        reported_ = std::move(error_);
      }
      return nullptr;
    }
    if (hope != nullptr) guess_from(hope);
    // Where two of a term's types were needed, the picks are most likely to fail, so those are tried first.
    std::ranges::copy_if(met_, std::back_inserter(open), [&](std::size_t i) { return points_[i].used > 1; });
  }
  if (Proof proof = run(Mode::exact)) return proof;
  if (is_first) reported_ = std::move(error_);
  open.insert(open.end(), met_.begin(), met_.end());
  auto next = std::ranges::find_if(open, [&](std::size_t i) { return !points_[i].pick; });
  if (next == open.end()) return nullptr;
  for (std::size_t pick = 0; pick < points_[*next].typings.size(); ++pick) {
    points_[*next].pick = pick;
    if (Proof proof = deep([&] { return narrow(false); })) return proof;
  }
  points_[*next].pick.reset();
  return nullptr;
}

// A type was used if the derivation takes it out of its mark. Of several the last is the guess, since the search
// prefers earlier ones and so took that one only because it had to.
void Narrowing::guess_from(Proof hope) {
  for (Point& point : points_) point.used = point.guess = 0;
  Set<Proof> seen;
  Set<Type> marks_seen;
  for (std::vector<Proof> pending{hope}; !pending.empty();) {
    Proof node = pending.back();
    pending.pop_back();
    if (!seen.insert(node).second) continue;
    pending.insert(pending.end(), node->premises.begin(), node->premises.end());
    if (node->left == nullptr || !is(node->left, Role::meet)) continue;
    auto mark = marks_.find(sides(node->left)[1]);
    if (mark == marks_.end() || !marks_seen.insert(mark->first).second) continue;
    auto [at, typing] = mark->second;
    ++points_[at].used;
    points_[at].guess = std::max(points_[at].guess, typing);
    pending.push_back(points_[at].typings[typing]);
  }
}

std::vector<Proof> Narrowing::minimal(Context context, const std::vector<Proof>& typings) {
  constexpr std::size_t most_compared = 16;
  std::vector<Proof> kept;
  auto below = [&](Proof a, Proof b) {
    bool holds = same(a->type, b->type);
    if (!holds && kept.size() < most_compared) {
      search_.within_budget([&] { holds = search_.evident({context, a->type, b->type}) != nullptr; });
    }
    return holds;
  };
  for (Proof next : typings) {
    if (std::ranges::any_of(kept, [&](Proof other) { return below(other, next); })) continue;
    std::erase_if(kept, [&](Proof other) { return below(next, other); });
    kept.push_back(next);
  }
  return kept;
}

Proof Narrowing::offer(Context context, const std::vector<Proof>& typings) {
  if (typings.size() == 1) return typings[0];
  std::vector<Proof> least = minimal(context, typings);
  if (least.size() == 1) return least[0];
  std::size_t types = 0;
  for (Proof typing : least) types = Hash()(key(types, typing->type->canonical));
  Span span = least[0]->term->span;
  auto [known, is_new] =
      point_at_.emplace(key(std::uintptr_t{span.begin} + least.size(), span.end, types), points_.size());
  std::size_t at = known->second;
  if (is_new) points_.emplace_back();
  met_.push_back(at);
  Point& point = points_[at];
  point.typings = least;
  if (point.pick || mode_ == Mode::exact) return least.at(point.pick.value_or(point.guess));
  return search_.derive({&hoped, Judgement::typing, context, least[0]->term, nullptr, all_at_once(at), {}});
}

// (T1 & mark) & ... & (Tn & mark), where each mark is a base type that no program can name.
Type Narrowing::all_at_once(std::size_t point) {
  Syntax& syntax = search_.syntax;
  std::vector<Type> types;
  for (Proof typing : points_[point].typings) {
    Type mark = syntax.base("#" + std::to_string(point) + "." + std::to_string(types.size()));
    marks_[mark] = {point, types.size()};
    types.push_back(mode_ == Mode::hopeful ? syntax.type(Role::meet, {typing->type, mark}) : typing->type);
  }
  return balanced(types, [&](Type a, Type b) { return syntax.type(Role::meet, {a, b}); });
}

void Narrowing::use_exactly(Type type) {
  if (mode_ != Mode::hopeful) return;
  Set<Type> seen;
  for (std::vector<Type> pending{type}; !pending.empty() && hope_is_best_;) {
    Type part = pending.back();
    pending.pop_back();
    hope_is_best_ = !marks_.contains(part);
    if (seen.insert(part).second)
      each_child(
          part, [&](Type child) { pending.push_back(child); }, [](const Variable*) {});
  }
}

}  // namespace f2dot
