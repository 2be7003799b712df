// `explain --pushback`, in words.
#include "common/proof/paper_form.hpp"
#include "common/proof/pushback.hpp"
#include "common/report/outline.hpp"

namespace f2dot {

std::deque<Statement> pushed_back(Session& session, const std::vector<const Statement*>& statements,
                                  std::size_t most_steps) {
  std::deque<Statement> copies;
  for (const Statement* s : statements) {
    if (s->kind != StatementKind::subtype_query) continue;
    Statement& copy = copies.emplace_back(*s);
    if (s->proof == nullptr) continue;
    Proof start = in_papers_form(session.deriver(), s->proof, s->claimed_middles);
    Rebuilt rebuilt = Pushback::run(session.deriver(), s->claim.context, start, session.options().budget);
    rebuilt.shown = most_steps;
    if (rebuilt.proof != nullptr) {
      if (std::optional<Flaw> flaw = RuleChecker(session.syntax()).check(rebuilt.proof, s->claim))
        throw std::logic_error("the rule checker refuses what pushback has made: " + flaw->reason);
      copy.proof = rebuilt.proof;
    }
    copy.rebuilt = std::make_shared<Rebuilt>(std::move(rebuilt));
  }
  return copies;
}

std::vector<std::string> Outline::pushback_steps() {
  constexpr std::size_t deepest = 12;
  if (!statement.rebuilt) return {};
  const Rebuilt& r = *statement.rebuilt;
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < std::min(r.steps.size(), r.shown); ++i) {
    auto [first, second, what, depth] = r.steps[i];
    std::string margin(2 * std::min(depth, deepest), ' ');
    lines.push_back(margin + "step " + std::to_string(i + 1) + ": Trans of");
    for (Proof part : {first, second})
      lines.push_back(margin + "  [" + std::string(part->rule->name) + "] " + judgement(part, nullptr));
    if (i + 1 < r.steps.size() || r.end != Rebuilt::End::no_value) lines.push_back(margin + "  " + what);
  }
  if (r.steps.size() > r.shown)
    lines.push_back("... and " + std::to_string(r.steps.size() - r.shown) + " more steps; --steps N shows them");
  std::string sizes = std::to_string(r.size_before) + " nodes before and " + std::to_string(r.size) + " after";
  lines.push_back(r.end != Rebuilt::End::done ? "Pushback stops here, so the derivation stays as it was:"
                  : r.steps.empty()           ? "The last rule is not Trans, so there is nothing to push back:"
                                    : "The last rule is no longer Trans. As a tree, the derivation has " + sizes + ":");
  return lines;
}

std::vector<std::string> Outline::inversion() {
  if (!statement.rebuilt) return {};
  const Rebuilt& r = *statement.rebuilt;
  std::string rule(root->rule->name);
  switch (r.end) {
    case Rebuilt::End::no_value:
      return {"`" + printer_.show(r.no_value) +
                  "` has no value, so there is no exact type between its bounds to make a detour through.",
              "This is why bad bounds break inversion: they relate two types that no other rule does.",
              "With `query dynamic`, every variable has a value, and pushback goes through."};
    case Rebuilt::End::no_case:
      return {"Pushback is refused: " + std::string(session_.syntax().calculus.name) + " has no case for " +
              std::string(r.steps.back().first->rule->name) + " and " + std::string(r.steps.back().second->rule->name) +
              "."};
    case Rebuilt::End::too_large:
      return {"Pushback gave up at its limit of " + std::to_string(session_.options().budget) +
              " nodes or steps. The derivation had grown from " + std::to_string(r.size_before) + " nodes to " +
              std::to_string(r.size) + "; --budget N raises the limit."};
    case Rebuilt::End::done:
      break;
  }
  if (root->premises.empty()) return {"Inversion: the last rule is " + rule + ", which has no premise to read off."};
  std::vector<std::string> lines{"Inversion: the last rule is " + rule + ", so its premises hold."};
  for (Proof premise : root->premises) lines.push_back("  " + judgement(premise, root));
  return lines;
}

}  // namespace f2dot
