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

// For each call whose type arguments were inferred: the constraints on each, and its solution.
void write_inferences(std::string& out, Session& session, const Statement& s, std::optional<std::size_t> line) {
  using Source = elaborate::Constraint::Source;
  constexpr std::size_t most = 50, longest = 100;
  std::size_t count = 0;
  for (const elaborate::Inference& call : s.inferences) {
    if (line && session.sources().line({call.place, call.place}) != *line) continue;
    if (++count > most) {
      out += "  ... the other calls are left out; --line N shows those of one line\n";
      return;
    }
    Printer printer(session.syntax(), session.brief_style(s, longest));
    out += "  inferred in " + session.excerpt(call.call, longest) + "\n";
    for (const elaborate::Unknown& x : call.unknowns) {
      out += "    " + *x.name + " = " + printer.show(x.solution) +
             (x.constraints.empty() ? ", with no constraint\n" : "\n");
      for (const elaborate::Constraint& one : x.constraints) {
        out += "      " + *x.name + (one.is_lower ? " >: " : " <: ") + printer.show(one.type) + "    from " +
               (one.source == Source::argument ? "the argument " + session.excerpt(one.argument, longest)
                : one.source == Source::bound  ? "a declared bound"
                                               : "the expected type") +
               "\n";
      }
    }
  }
}

}  // namespace

std::string explain_as_text(Session& session, const std::vector<const Statement*>& statements,
                            std::optional<std::size_t> line) {
  std::string out;
  for (const Statement* s : statements) {
    Outline outline(session, *s, 100, session.options().unicode);
    out += (out.empty() ? "" : "\n") + outline.heading + "\n";
    write_inferences(out, session, *s, line);
    if (s->proof == nullptr) {
      for (const std::string& reason : session.why_not(*s)) out += "  " + reason + "\n";
      continue;
    }
    for (const std::string& step : outline.pushback_steps()) out += "  " + step + "\n";
    outline.cut(24);
    outline.each_tree([&](Proof root, const std::string& title) {
      if (!title.empty()) out += title + "\n";
      write_tree(out, outline, root, nullptr, 1);
    });
    std::vector<std::string> inversion = outline.inversion();
    for (const std::string& named : outline.environments()) out += "  where " + named + "\n";
    for (const std::string& said : inversion) out += "  " + said + "\n";
  }
  return out;
}

}  // namespace f2dot
