#include "common/report/outline.hpp"

namespace f2dot {
namespace {

void write_tree(std::string& out, Outline& outline, Proof proof, Proof parent, std::size_t depth) {
  bool is_cited = parent != nullptr && outline.is_lemma(proof);
  std::string rule = is_cited ? outline.cite(proof) : std::string(proof->rule->name);
  out += std::string(2 * depth, ' ') + "[" + rule + "] " + outline.judgement(proof, parent) + "\n";
  if (is_cited) return;
  for (Proof premise : proof->premises) write_tree(out, outline, premise, proof, depth + 1);
}

}  // namespace

std::string explain_as_text(Session& session, const std::vector<const Statement*>& statements) {
  std::string out;
  for (const Statement* s : statements) {
    Outline outline(session, *s, 100, session.options().unicode);
    out += (out.empty() ? "" : "\n") + outline.heading + "\n";
    if (s->proof == nullptr) {
      for (const std::string& line : session.why_not(*s)) out += "  " + line + "\n";
      continue;
    }
    outline.cut(24);
    outline.each_tree([&](Proof root, const std::string& title) {
      if (!title.empty()) out += title + "\n";
      write_tree(out, outline, root, nullptr, 1);
    });
    for (const std::string& line : outline.environments()) out += "  where " + line + "\n";
  }
  return out;
}

}  // namespace f2dot
