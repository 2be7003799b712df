// More than one error from a statement. The term in error is excused: it is taken to have the type expected of it, or
// else an unknown type that fits anywhere. Then the statement is typed again. Nothing derived here is ever kept.
#include "common/check/typer.hpp"
#include "common/syntax/chain.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {
namespace {

const Rule trusted{"", "", ""};

bool follows_from_another(const TypeError& error) {
  auto is_tainted = [&](const Phrase::Part& part) {
    if (!holds_alternative<Type>(part)) return false;
    Type type = get<Type>(part);
    return has_unknown(type) || (error.goal && std::ranges::any_of(free_variables(type), [&](const Variable* x) {
                                   const Binding* binding = find(error.goal->context, x);
                                   return binding == nullptr || has_unknown(binding->type);
                                 }));
  };
  return std::ranges::any_of(error.message.parts, is_tainted);
}

}  // namespace

std::vector<TypeError> Typer::further_errors(const Task& task, const std::vector<Span>& excused) {
  constexpr std::size_t most_errors = 9, most_passes = 40;
  std::vector<TypeError> errors;
  Override afresh(excused_, {});
  for (Span span : excused) excused_.insert(key(span.begin, span.end));
  search.within_allowance([&] {
    for (std::size_t pass = 0; pass < most_passes && errors.size() < most_errors; ++pass) {
      std::optional<TypeError> error = statement(task).error;
      if (!error || error->undecided || !excused_.insert(key(error->span.begin, error->span.end)).second) return;
      if (!follows_from_another(*error)) errors.push_back(std::move(*error));
    }
  });
  return errors;
}

// Null unless the term is excused, or takes apart a variable of which nothing is known.
Proof Typer::excuse(const Task& task) {
  auto is_excused = [&](const TermNode* term) { return excused_.contains(key(term->span.begin, term->span.end)); };
  const TermNode* receiver = receiver_of(task.term);
  const auto* variable = as<Var>(receiver != nullptr ? receiver : task.term);
  const Binding* binding = variable != nullptr ? find(task.context, variable->x) : nullptr;
  bool is_lost = variable != nullptr && binding == nullptr;
  if (receiver != nullptr) {
    is_lost = is_lost || is_excused(receiver) ||
              (binding != nullptr && has_unknown(binding->type) && as<Base>(binding->type) != nullptr);
  }
  if (!is_lost && !is_excused(task.term)) return nullptr;
  // The argument may have errors of its own.
  if (const TermNode* argument = argument_of(task.term); argument != nullptr && !is_excused(argument)) {
    type({task.context, argument, nullptr});
  }
  return taken_on_trust(task);
}

// Null unless the term is a hole. Of the types that are tried for it, the first is the one to tell of.
Proof Typer::fill(const Task& task) {
  auto hole = as<Const>(task.term) != nullptr ? holes.find(key(task.term->span.begin)) : holes.end();
  if (hole == holes.end() || task.term->span.end - task.term->span.begin != std::string_view("???").size())
    return nullptr;
  if (hole->second.expected == nullptr || has_unknown(hole->second.expected)) hole.value() = task;
  return taken_on_trust(task);
}

// Whether the call's result would be made from an argument in error.
bool Typer::depends_on_unknown(const Task& call, Type function) {
  std::vector<Type> parts = parts_of(function);
  if (parts.empty() || parts.back()->reach == 0) return false;
  Proof argument = Choice(*this).attempt([&] { return type({call.context, argument_of(call.term), nullptr}); });
  return argument != nullptr && has_unknown(argument->type);
}

Proof Typer::taken_on_trust(const Task& task) {
  return by(trusted, task, task.expected != nullptr ? task.expected : unknown_type(syntax));
}

}  // namespace f2dot
