#include "common/check/typer.hpp"

#include "common/base/stack.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {
namespace {

/// Ends the statement: backtracking has had its share of the budget.
struct TooManyChoices {};

}  // namespace

Typing Typer::statement(const Task& task) {
  constexpr std::uint64_t work_for_a_retry = 30;
  reset(outcomes_);
  reset(alternatives_);
  reset(wishes);
  gave_up_.reset();
  span_ = task.term->span;
  retries_left_ = search.budget / work_for_a_retry + 8;
  try {
    return {type(task)};
  } catch (TypeError& error) {
    return {nullptr, gave_up_ ? gave_up_ : std::move(error)};
  } catch (const TooManyChoices&) {
    give_up(task.term->span, {"the ways to type this term"});
    return {nullptr, gave_up_};
  }
}

void Typer::give_up(Span span, Phrase on_what) {
  constexpr std::uint64_t most_undecided_goals = 3;
  on_what.parts.insert(on_what.parts.begin(), "undecided: the budget ran out on ");
  if (!gave_up_) gave_up_ = {.span = span.begin != 0 ? span : span_, .message = std::move(on_what), .undecided = true};
  retries_left_ -= std::min(retries_left_, search.budget / 30 / most_undecided_goals);
}

Proof Typer::type(const Task& task) {
  auto derive = [&] {
    Proof proof = syntax.calculus.type_term(*this, task);
    return task.expected != nullptr ? subsume(task.context, proof, task.expected) : proof;
  };
  if (choices_open_ == 0) return deep(derive);
  // Under a choice the same task may come again.
  auto identity = key(task.context, task.term, task.expected);
  if (auto known = outcomes_.find(identity); known != outcomes_.end()) {
    if (known->second.proof == nullptr) throw TypeError(*known->second.error);
    return known->second.proof;
  }
  Outcome outcome{};
  try {
    outcome.proof = deep(derive);
  } catch (TypeError& error) {
    outcome.error = std::make_shared<TypeError>(std::move(error));
  }
  outcomes_.emplace(identity, outcome);
  if (outcome.proof == nullptr) throw TypeError(*outcome.error);
  return outcome.proof;
}

void Typer::count_retry() {
  if (retries_left_-- == 0) throw TooManyChoices{};
}

Proof Choice::attempt(FunctionRef<Proof()> way) {
  if (first_) typer_.count_retry();
  typer_.search.interrupt.poll();
  Override open(typer_.choices_open_, typer_.choices_open_ + 1);
  try {
    return way();
  } catch (TypeError& error) {
    if (!first_) first_ = std::move(error);
    return nullptr;
  }
}

Proof Typer::guided(Context context, const Term& term, const std::vector<Type>& hints) {
  if (hints.empty()) return infer(context, term);
  Choice choice(*this);
  auto against = [&](Type hint) { return choice.attempt([&] { return type({context, term.get(), hint}); }); };
  if (hints.size() > 1) {
    Type all = hints[0];
    for (Type hint : hints) all = syntax.has(Role::meet) ? intersection_of(syntax, all, hint) : all;
    if (Proof proof = against(all)) return proof;
    // The hints are alternatives, then. The term's own type leaves most of them open.
    Proof own = against(nullptr);
    auto fits = [&](Type hint) { return try_subtype({context, own->type, hint}) != nullptr; };
    if (own != nullptr && std::ranges::any_of(hints, fits)) return own;
  }
  for (Type hint : hints) {
    if (Proof proof = against(hint)) return proof;
  }
  return infer(context, term);
}

Facets Typer::expectations(Context context, Type expected, const Variable* self) {
  Facets all;
  if (expected == nullptr) return all;
  all.add({expected, nullptr});
  ask({}, [&] {
    for (std::size_t i = 0; i < all.size(); ++i) {
      std::vector<Type> within;
      if (auto* step = syntax.calculus.of(all[i].type).expectations) step(*this, context, self, within, all[i].type);
      for (Type type : within) all.add({type, nullptr});
    }
  });
  return all;
}

Proof Typer::by(const Rule& rule, const Task& task, Type type, std::span<const Proof> premises, Context inner) {
  Judgement judgement = task.term->form->role == Role::definition ? Judgement::definition : Judgement::typing;
  return search.derive({&rule, judgement, task.context, inner, task.term, nullptr, type, premises});
}

Proof Typer::subsume(Context context, Proof typing, Type expected) {
  if (same(typing->type, expected)) return typing;
  return search.sub(context, typing,
                    subtype({context, typing->type, expected}, typing->term->span,
                            {"expected ", expected, ", found ", typing->type}));
}

Proof Typer::subtype(const Goal& goal, Span span, Phrase otherwise) {
  Verdict verdict = search.prove(goal);
  if (verdict.proof != nullptr) return verdict.proof;
  if (verdict.answer == Answer::undecided) give_up(span, {"whether ", goal.left, " is below ", goal.right});
  throw TypeError{span.begin != 0 ? span : span_, std::move(otherwise), std::move(verdict.path)};
}

Proof Typer::try_subtype(const Goal& goal) {
  Verdict verdict = search.prove(goal);
  if (verdict.answer == Answer::undecided) give_up({}, {"whether ", goal.left, " is below ", goal.right});
  return verdict.proof;
}

Type Typer::join(const Task& task, Type a, Type b) {
  if (syntax.greatest != nullptr) {
    if (search.prove({task.context, b, a}).proof != nullptr) return a;
    if (search.prove({task.context, a, b}).proof != nullptr) return b;
    return syntax.has(Role::join) ? union_of(syntax, a, b) : syntax.greatest;
  }
  if (try_subtype({task.context, b, a}) != nullptr) return a;
  if (try_subtype({task.context, a, b}) != nullptr) return b;
  throw TypeError{task.term->span, {"the branches differ: one is ", a, ", the other ", b}};
}

Type Typer::avoid(Context inner, Type type, Span span) {
  if (type->innermost != inner->variable) return type;
  Type avoided = nullptr;
  ask(span, [&] { avoided = Avoidance(search, inner)(Variance::above, type); });
  if (avoided != nullptr) return avoided;
  throw TypeError{span,
                  {"the type ", type, " mentions ", inner->variable, " outside its scope, and no wider type avoids it"},
                  {},
                  {{"bind the value with `val`, so that its name stays in scope"}}};
}

void Typer::ask(Span span, FunctionRef<void()> question) {
  if (!search.within_budget(question)) give_up(span, {"the bounds of the types here"});
}

bool Typer::has_bridges(const Task& task) {
  bool found = false;
  ask(task.term->span, [&] { found = search.has_bridges(task.context); });
  return found;
}

std::vector<Proof> Typer::alternatives(Proof best) const { return find_or(alternatives_, best, {best}); }

Proof Typer::offer(Context context, std::vector<Proof> typings) {
  constexpr std::size_t most_compared = 16;
  if (typings.size() == 1) return typings[0];
  std::vector<Proof> minimal;
  auto below = [&](Proof a, Proof b) {
    bool holds = same(a->type, b->type);
    if (!holds && minimal.size() < most_compared)
      search.within_budget([&] { holds = search.evident({context, a->type, b->type}) != nullptr; });
    return holds;
  };
  for (Proof next : typings) {
    if (std::ranges::any_of(minimal, [&](Proof kept) { return below(kept, next); })) continue;
    std::erase_if(minimal, [&](Proof kept) { return below(next, kept); });
    minimal.push_back(next);
  }
  alternatives_[minimal[0]] = minimal;
  return minimal[0];
}

Proof precise(Proof typing) {
  while (typing->rule == &rule::Sub) typing = typing->premises[0];
  return typing;
}

}  // namespace f2dot
