#include "tools/web/views.hpp"

#include "calculi/ladder.hpp"
#include "common/report/outline.hpp"
#include "common/report/rule_book.hpp"

namespace f2dot::web {
namespace {

Json tree(Outline& outline, FunctionRef<Json(Proof)> source_of, Proof proof, Proof parent, std::size_t& nodes_left) {
  bool is_cited = parent != nullptr && outline.is_lemma(proof);
  Json node{{"rule", is_cited ? outline.cite(proof) : std::string(proof->rule->name)},
            {"isLemma", is_cited},
            {"judgement", outline.judgement(proof, parent)},
            {"source", source_of(proof)},
            {"premises", Json::array()}};
  for (Proof premise : is_cited ? std::span<const Proof>{} : proof->premises) {
    if (nodes_left == 0) break;
    node["premises"].push_back(tree(outline, source_of, premise, proof, --nodes_left));
  }
  return node;
}

Json items_view(const std::vector<RuleBookItem>& items) {
  auto symbols = [](const std::string& ascii) {
    std::string text = with_paper_symbols(ascii);
    for (std::size_t at = 0; (at = text.find('G', at)) != std::string::npos;) text.replace(at, 1, "Γ");
    return text;
  };
  Json all = Json::array();
  for (const RuleBookItem& item : items) {
    Json premises = Json::array();
    for (const std::string& premise : item.rule.premises) premises.push_back(symbols(premise));
    all.push_back({{"section", item.section},
                   {"name", item.rule.name},
                   {"premises", premises},
                   {"conclusion", symbols(item.rule.conclusion)}});
  }
  return all;
}

}  // namespace

Offsets::Offsets(std::string_view text) : units_before_{0} {
  for (char byte : text) {
    std::uint32_t units = !unicode::starts_character(byte) ? 0 : static_cast<unsigned char>(byte) >= 0xF0 ? 2 : 1;
    units_before_.push_back(units_before_.back() + units);
  }
}

// The edited text is the session's first source, so its first byte has the offset 1.
Json Offsets::range(const Sources& sources, Span span) const {
  while (sources.imported_at(span).begin != 0) span = sources.imported_at(span);
  auto at = [&](std::uint32_t offset) {
    return units_before_[std::min<std::size_t>(std::max(offset, 1U), units_before_.size()) - 1];
  };
  return {{"from", at(span.begin)}, {"to", at(span.end)}};
}

Json problem_view(const Session& session, const Offsets& offsets, const Diagnostic& problem) {
  Json view = offsets.range(session.sources(), problem.span);
  view["isWarning"] = problem.status == Status::success;
  view["isHole"] = problem.is_hole;
  view["message"] = problem.message;
  view["notes"] = problem.notes;
  view["hints"] = problem.hints;
  return view;
}

Json derivation_view(Session& session, const Offsets& offsets, const Statement& statement) {
  constexpr std::size_t longest = 240, deepest = 40, longest_term = 48;
  std::size_t nodes_left = 3000;
  Outline outline(session, statement, longest, true);
  outline.brief_terms = longest_term;
  Json trees = Json::array();
  if (statement.proof == nullptr)
    return {{"steps", Json::array()}, {"trees", trees}, {"lines", session.why_not(statement)}};
  // A subtyping has no place of its own, nor has a proof that an earlier statement shares.
  auto source_of = [&](Proof node) {
    Span span = node->term != nullptr ? node->term->span : Span{};
    return statement.span.begin <= span.begin && span.end <= statement.span.end ? offsets.range(session.sources(), span)
                                                                                : Json();
  };
  std::vector<std::string> steps = outline.pushback_steps();
  outline.cut(deepest);
  outline.each_tree([&](Proof root, const std::string& title) {
    if (nodes_left != 0)
      trees.push_back({{"title", title}, {"root", tree(outline, source_of, root, nullptr, nodes_left)}});
  });
  std::vector<std::string> lines = outline.inversion();
  for (const std::string& line : outline.environments()) lines.push_back(line);
  if (nodes_left == 0) lines.emplace_back("This derivation is cut short. `f2dot explain` prints all of it.");
  return {{"steps", steps}, {"trees", trees}, {"lines", lines}};
}

Json rules_view(const Calculus& calculus) {
  // The rung that it builds on, or of two the one whose name it extends.
  const Calculus* below = calculus.builds_on.empty() ? nullptr : find_rung(calculus.builds_on[0]);
  for (std::string_view name : calculus.builds_on) below = calculus.name.starts_with(name) ? find_rung(name) : below;
  if (calculus.is_side()) below = find_rung(calculus.beside);
  Difference changes = below != nullptr ? difference(*below, calculus) : Difference{};
  return {{"all", items_view(items_of(calculus))},
          {"below", below != nullptr ? below->name : ""},
          {"added", items_view(changes.added)},
          {"changed", items_view(changes.changed)},
          {"dropped", items_view(changes.dropped)}};
}

}  // namespace f2dot::web
