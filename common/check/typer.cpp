#include "common/check/typer.hpp"

#include "common/base/shallow.hpp"
#include "common/check/avoidance.hpp"
#include "common/syntax/chain.hpp"

namespace f2dot {
namespace {

/// Ends the statement: it has had its allowance of work.
struct Exhausted {};

}  // namespace

// Short types read better, so recursive types are cut off early and idle selves dropped. Only a failure tries harder.
Typing Typer::statement(const Task& task) {
  span_ = task.term->span;
  Typing first;
  search.within_allowance([&] {
    for (unsigned unrollings : {0U, 4U, 16U}) {
      unrollings_ = unrollings;
      Typing typing = attempt(task);
      if (typing.proof != nullptr || unrollings == 0) first = std::move(typing);
      if (first.proof != nullptr || first.error->undecided || (!has_cut_ && !has_simplified_)) return;
    }
  });
  return first;
}

Typing Typer::estimate(const Task& task) {
  Override no_derivation(only_foresees_, true);
  return statement(task);
}

Proof Typer::recall(const Task& task) {
  Type type = find_or(known, task.term);
  if (type == nullptr ||
      (task.expected != nullptr && search.prove({task.context, type, task.expected}).proof == nullptr))
    return nullptr;
  return taken_on_trust({task.context, task.term, task.expected != nullptr ? task.expected : type});
}

Typing Typer::attempt(const Task& task) {
  outlived = {};
  gave_up_.reset();
  has_cut_ = has_simplified_ = false;
  try {
    return {narrowing.solve([&] {
      reset(outcomes_);
      notes_.clear();
      reset(foreseen_);
      foreseen_in_order_.clear();
      return type(task);
    })};
  } catch (TypeError& error) {
    return {nullptr, gave_up_ ? gave_up_ : std::move(error)};
  } catch (const Exhausted&) {
    give_up(task.term->span, {"the ways to type this term"});
    return {nullptr, gave_up_};
  }
}

void Typer::give_up(Span span, Phrase on_what, std::vector<Goal> growth) {
  on_what.parts.insert(on_what.parts.begin(), "undecided: the budget ran out on ");
  if (!gave_up_)
    gave_up_ = {.span = span.begin != 0 ? span : span_,
                .message = std::move(on_what),
                .undecided = true,
                .growth = std::move(growth)};
}

void Typer::count_work() {
  search.count_work();
  search.interrupt.poll();
  if (search.is_exhausted()) throw Exhausted{};
}

bool Typer::may_simplify() { return has_simplified_ = unrollings_ == 0; }

// The rule of the term's form, and then Sub if a type is expected.
Proof Typer::type(const Task& task) {
  count_work();
  if (Proof excused = excused_.empty() ? nullptr : excuse(task)) return excused;
  if (Proof hole = holes.empty() ? nullptr : fill(task)) return hole;
  if (Proof recalled = known.empty() ? nullptr : recall(task)) return recalled;
  auto by_rule = [this](Context context, const TermNode* term, Type expected, Proof receiver) {
    Proof proof = syntax.calculus.type_term(*this, {context, term, expected, receiver});
    return expected != nullptr ? subsume(context, proof, expected) : proof;
  };
  auto derive = [&] {
    return shallow<TypeError>(key(this, only_foresees_, choices_open_ != 0), by_rule, task.context, task.term,
                              task.expected, task.receiver);
  };
  if (choices_open_ == 0) return derive();
  // Under a choice the same task may come again.
  auto identity = key(task.context, task.term, task.expected, task.receiver, only_foresees_ ? 1U : 0U);
  if (auto known = outcomes_.find(identity); known != outcomes_.end()) {
    if (known->second.proof == nullptr) throw TypeError(*known->second.error);
    return known->second.proof;
  }
  Outcome outcome{};
  try {
    outcome.proof = derive();
  } catch (TypeError& error) {
    outcome.error = std::make_shared<TypeError>(std::move(error));
  }
  outcomes_.emplace(identity, outcome);
  if (outcome.proof == nullptr) throw TypeError(*outcome.error);
  return outcome.proof;
}

Type Typer::foresee(Context context, const Term& term) {
  Override no_derivation(only_foresees_, true);
  Type found = nullptr;
  Choice choice(*this);
  if (!choice.succeeds([&] { found = infer(context, term)->type; })) choice.fail();
  foreseen_in_order_.push_back(term.get());
  return foreseen_[term.get()] = found;
}

Proof Choice::attempt(FunctionRef<Proof()> way) {
  constexpr std::size_t most_errors = 6;
  constexpr int work_for_a_failure = 30;  // throwing is slow
  std::size_t foreseen = typer_.foreseen_in_order_.size();
  Override open(typer_.choices_open_, typer_.choices_open_ + 1);
  try {
    return way();
  } catch (TypeError& error) {
    if (errors_.size() < most_errors) errors_.push_back(std::move(error));
  }
  for (auto& terms = typer_.foreseen_in_order_; terms.size() > foreseen; terms.pop_back()) {
    typer_.foreseen_.erase(terms.back());
  }
  for (int i = 0; i < work_for_a_failure; ++i) typer_.count_work();
  return nullptr;
}

bool Choice::succeeds(FunctionRef<void()> way) {
  bool has_finished = false;
  attempt([&]() -> Proof {
    way();
    has_finished = true;
    return nullptr;
  });
  return has_finished;
}

void Choice::fail(bool with_others) {
  TypeError first = std::move(errors_[0]);
  for (std::size_t i = 1; with_others && i < errors_.size(); ++i) {
    errors_[i].others.clear();
    if (first.others.size() < errors_.size()) first.others.push_back(std::move(errors_[i]));
  }
  throw std::move(first);
}

// A hint helps but does not bind: all of them at once, then the term's own type, then each alone.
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

Proof Typer::by(const Rule& rule, const Task& task, Type type, std::span<const Proof> premises, Binds binds) {
  Judgement judgement = task.term->form->role == Role::definition ? Judgement::definition : Judgement::typing;
  return search.derive({&rule, judgement, task.context, task.term, nullptr, type, premises, binds});
}

Proof Typer::subsume(Context context, Proof typing, Type expected) {
  if (same(typing->type, expected)) return typing;
  Task task{context, typing->term, expected};
  if (typing->type->parameters != 0 || expected->parameters != 0) return taken_on_trust(task);
  Proof below = try_subtype({context, typing->type, expected}, typing->term->span);
  if (below == nullptr) throw mismatch(task, typing->type);
  return search.sub(context, typing, below);
}

TypeError Typer::mismatch(const Task& task, Type found) {
  return {.span = task.term->span,
          .message = {"expected ", task.expected, ", found ", found},
          .goal = Goal{task.context, found, task.expected},
          .term = task.term,
          .found = found,
          .expected = task.expected};
}

Proof Typer::calling(const Task& task, Type function, FunctionRef<Proof()> rule) try {
  return !excused_.empty() && depends_on_unknown(task, function) ? taken_on_trust(task) : rule();
} catch (TypeError& error) {
  const TermNode* argument = argument_of(task.term);
  bool is_at_function = error.term == nullptr && error.span.begin == receiver_of(task.term)->span.begin;
  if (error.call == nullptr &&
      (is_at_function || (error.span.begin == argument->span.begin && error.span.end == argument->span.end))) {
    error.call = task.term;
    error.function = function;
    Proof own = is_at_function ? Choice(*this).attempt([&] {
      return type({task.context, argument, nullptr});
    })
                               : nullptr;
    if (own != nullptr) error.found = own->type;
  }
  throw;
}

Proof Typer::subtype(const Goal& goal, Span span, Phrase otherwise) {
  if (Proof proof = try_subtype(goal, span)) return proof;
  throw TypeError{span, std::move(otherwise), goal};
}

Proof Typer::try_subtype(const Goal& goal, Span span) {
  Verdict verdict = search.prove(goal);
  if (verdict.answer == Answer::undecided)
    give_up(span, {"whether ", goal.left, " is below ", goal.right}, std::move(verdict.growth));
  return verdict.proof;
}

Type Typer::join(const Task& task, Type a, Type b) {
  if (a->parameters != 0 || b->parameters != 0) return a->parameters != 0 ? a : b;  // an error has been reported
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
  Avoidance avoidance(search, inner);
  avoidance.unrollings = unrollings_;
  ask(span, [&] { avoided = avoidance(Variance::above, type); });
  has_cut_ = has_cut_ || avoidance.has_cut;
  if (avoidance.has_cut && syntax.names.mark(inner->variable->name) == Names::Mark::hidden)
    outlived = {inner->variable, span};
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

bool Typer::is_open_chain(const TermNode* term) const { return receiver_of(term) != nullptr && !known.contains(term); }

Proof precise(Proof typing) {
  while (typing->rule == &rule::Sub) typing = typing->premises[0];
  return typing;
}

}  // namespace f2dot
