#include "common/run/runtime_typing.hpp"

#include "common/base/stack.hpp"

namespace f2dot {

void RuntimeTyping::refresh() {
  if (std::exchange(epoch_, engine_.epoch()) != engine_.epoch()) named_.clear();
}

Type RuntimeTyping::close(Environment environment, Type type) { return close(environment, type, nullptr, nullptr); }

// The own type of a recursive value mentions the value itself, which has no variable yet: `self` stands in.
Type RuntimeTyping::close(Environment environment, Type type, const void* identity, const Variable* self) {
  if (type->innermost == nullptr) return type;
  auto tie = [&](const Variable* x) -> const Variable* {
    std::optional<RuntimeValue> value = engine_.lookup(environment, x);
    return !value ? nullptr : identity != nullptr && value->identity == identity ? self : name(*value, x->name);
  };
  // A loop meets the same type with the same ties again and again.
  auto& variables = variables_[type];
  if (!variables) variables = std::make_unique<std::vector<const Variable*>>(free_variables(type));
  const std::vector<const Variable*>& free = *variables;
  Key<8> ties{word(type)};
  for (std::size_t i = 0; i < free.size(); ++i) {
    const Variable* tied = tie(free[i]);
    if (tied == nullptr) return nullptr;
    if (i + 1 < ties.size()) ties.at(i + 1) = word(tied);
  }
  if (Type known = find_or(closed_, ties)) return known;
  Type closed = typer.syntax.rename(type, 0, tie);
  if (free.size() < ties.size()) closed_.emplace(ties, closed);
  return closed;
}

const Variable* RuntimeTyping::name(const RuntimeValue& value, Name hint) {
  Syntax& syntax = typer.syntax;
  Type own = value.code != nullptr ? value.own : syntax.type_of(value.constant);
  const void* identity = value.code != nullptr ? value.identity : own;
  if (auto [known, is_new] = named_.emplace(identity, nullptr); !is_new) return known->second;
  Type closed = deep([&] { return close(value.environment, own, identity, placeholder_); });
  if (closed == nullptr) return nullptr;
  const Variable* x = merge_alike_ ? find_or(alike_, closed->canonical) : nullptr;
  if (x == nullptr) {
    x = typer.search.fresh(context_, hint != nullptr ? hint : syntax.names.intern("v"));
    Type tied = syntax.rename(closed, 0, [&](const Variable* y) { return y == placeholder_ ? x : y; });
    context_ = typer.search.extend(context_, x, tied, Origin::value);
    if (merge_alike_) alike_.emplace(closed->canonical, x);
  }
  return named_[identity] = x;
}

Type RuntimeTyping::own_type(const RuntimeValue& value) {
  return value.code != nullptr ? close(value.environment, value.own) : typer.syntax.type_of(value.constant);
}

Verdict RuntimeTyping::has_type(const Variable* value, Type type) {
  goals_ = {};
  failed.reset();
  undecided_ = false;
  // A goal fails while it is being tried, so a second pass may do better with what the first has proved.
  for (std::size_t proved = 0;;) {
    if (Proof proof = holds(value, type)) return {Answer::yes, proof};
    for (auto at = goals_.begin(); at != goals_.end();) at = at->second == nullptr ? goals_.erase(at) : std::next(at);
    if (std::exchange(proved, goals_.size()) == goals_.size()) break;
  }
  return {undecided_ ? Answer::undecided : Answer::no};
}

Proof RuntimeTyping::holds(const Variable* value, Type type) {
  auto identity = key(value, type->canonical);
  if (auto [known, is_new] = goals_.emplace(identity, nullptr); !is_new) return known->second;
  Proof proof = nullptr;
  if (auto* inhabit = typer.syntax.calculus.of(type).inhabit) proof = deep([&] { return inhabit(*this, value, type); });
  if (proof == nullptr && !undecided_) {
    Typing typing = typer.statement({context_, typer.search.var(value), type});
    if (typing.proof != nullptr) proof = by(rule::Value, value, type, {typing.proof});
    if (typing.error) {
      undecided_ = typing.error->undecided;
      if (!failed) failed = typing.error->goal;
    }
  }
  return goals_[identity] = proof;
}

Proof RuntimeTyping::by(const Rule& rule, const Variable* value, Type type, std::initializer_list<Proof> premises) {
  if (std::ranges::find(premises, nullptr) != premises.end()) return nullptr;
  return typer.search.derive({&rule, Judgement::value, context_, typer.search.var(value), nullptr, type, premises});
}

}  // namespace f2dot
