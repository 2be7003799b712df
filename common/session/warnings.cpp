#include "common/session/warnings.hpp"

#include "common/syntax/chain.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {

std::optional<Diagnostic> outlived_type(const Typer& typer) {
  auto [module, span] = typer.outlived;
  if (module == nullptr) return std::nullopt;
  return Diagnostic{
      Status::success,
      span,
      "a recursive type of this block outlives it, and outside it has no name, so it is cut off with `Top`",
      {},
      {"define the type outside the block, or give the block's value a type that does not mention it"}};
}

std::vector<Diagnostic> bot_passed_as_type(const Syntax& syntax, const Sources& sources, Proof typing) {
  std::vector<Diagnostic> all;
  for (std::vector<Proof> pending{typing}; syntax.least != nullptr && !pending.empty();) {
    Proof node = pending.back();
    pending.pop_back();
    if (node->term == nullptr || as<Var>(node->term) != nullptr) continue;
    pending.insert(pending.end(), node->premises.begin(), node->premises.end());
    const TermNode* argument =
        node->premises.size() == 2 && node->rule != &rule::Sub ? argument_of(node->term) : nullptr;
    if (argument == nullptr || argument->is_type_argument || node->rule->trait == Rule::restates) continue;
    std::optional<Function> function = as_function(syntax, node->premises[0]->type);
    if (!function || !function->takes_type || !is(precise(node->premises[1])->type, Role::least)) continue;
    if (sources.text({argument->span.begin - 1, argument->span.begin}) != "(") continue;
    all.push_back({Status::success,
                   argument->span,
                   "this has the type `Bot`, so it is passed as the type argument " + quote(*function->result.name),
                   {},
                   {"to pass it as a term, write the type argument before it, as `[Bot]`"}});
  }
  return all;
}

Diagnostic only_as_written(const Sources& sources, Printer& printer, Span term,
                           std::vector<elaborate::Inference> inferences) {
  std::ranges::stable_sort(inferences, {}, &elaborate::Inference::place);
  std::string text;
  std::uint32_t done = term.begin;
  bool can_be_written = !inferences.empty();
  for (std::size_t i = 0; i < inferences.size() && can_be_written; ++i) {
    const elaborate::Inference& one = inferences[i];
    if (i + 1 < inferences.size() && inferences[i + 1].place == one.place)
      continue;  // the calls that `List(...)` stands for
    can_be_written = done <= one.place && one.place < term.end && sources.text({one.place, one.place + 1}) == "(";
    if (!can_be_written) break;
    text += sources.text({std::exchange(done, one.place), one.place});
    for (const elaborate::Unknown& x : one.unknowns)
      text += (&x == one.unknowns.data() ? "[" : ", ") + printer.show(x.solution);
    text += "]";
  }
  text += sources.text({done, term.end});
  bool is_short = quote(text).size() == text.size() + 2;
  return {Status::success,
          term,
          "this is `no` only because a query asks about the term as it is written, with nothing filled in",
          {},
          {can_be_written && is_short ? "write " + quote(text) : "bind the term with `val`, and ask about that name"}};
}

}  // namespace f2dot
