#include "tools/f2dot/coq.hpp"

#include <map>

#include "calculi/ladder.hpp"
#include "common/driver/console.hpp"
#include "common/report/json.hpp"
#include "tools/f2dot/coq_lemmas.hpp"

namespace f2dot {
namespace {

constexpr const char* preamble = "From F2dot Require Import Certificates.\n\n";

bool runs(const Statement& s) { return s.term && !s.hypothetical && (!s.is_query() || s.dynamic); }

std::string program(const Session& session, coq::Definitions& define) {
  std::vector<std::string> lines;
  for (const Statement& s : session.statements()) {
    if (!runs(s)) continue;
    std::string head = s.variable != nullptr ? "Val " + define.variable(s.variable) : "Show";
    lines.push_back("\n  " + head + " " + define.term(s.term.get()));
  }
  return "Definition program : list statement := [" + join(lines, ";") + "].\n";
}

std::string show_program(const Session& session) {
  coq::Definitions define({});
  std::string whole = program(session, define);
  return preamble + define.text() + "\n" + whole;
}

// What the user's rung has accepted, with the derivations that `dot` has for the same statements.
class Certificate {
 public:
  Certificate(const Session& written, Session& in_dot)
      : written_(written), in_dot_(in_dot), define_(roots(in_dot)), lemmas_(in_dot.syntax(), define_) {
    for (const Statement* s : explainable(in_dot)) counterparts_[s->span.begin].push_back(s);
  }

  void state(const Statement& s) {
    std::size_t line = written_.sources().line(s.span);
    theorems_ += "\n" + coq::comment("line " + std::to_string(line) + ": " + written_.excerpt(s.span, 100));
    const Statement* same = counterpart(s);
    if (s.answer && s.answer != Answer::yes) {
      theorems_ += coq::comment("The answer is not yes, so there is nothing to prove.");
    } else if (same != nullptr && same->proof != nullptr) {
      std::size_t earlier = on_line_[line]++;
      std::string name = "line_" + std::to_string(line) + (earlier != 0 ? "_" + std::to_string(earlier + 1) : "");
      theorems_ += "Theorem " + name + " : " + lemmas_.statement(same->claim) + ".\nProof. exact ";
      theorems_ += lemmas_.cite(same->proof, same->claim.context) + ". Qed.\n";
    } else if (s.dynamic) {
      theorems_ +=
          coq::comment("Not proved: in dot the values have other types of their own, and the answer is not yes.");
    } else {
      throw Diagnostic{Status::undecided,
                       s.span,
                       "dot finds no derivation for this, so there is none to export",
                       {},
                       {"a larger --budget may find one"},
                       written_.sources().locate(s.span)};
    }
  }

  void conclude() {
    if (std::ranges::count(in_dot_.statements(), StatementKind::assumption, &Statement::kind) != 0) {
      theorems_ += "\n" + coq::comment("The program has assumptions, so nothing is claimed of running it.");
      return;
    }
    theorems_ += "\n" + program(in_dot_, define_) + "\nLemma program_is_accepted : accepted [] program.\nProof.\n";
    for (const Statement& s : in_dot_.statements()) {
      if (!runs(s)) continue;
      std::string typing = lemmas_.cite(s.typing, s.context);
      theorems_ += s.variable != nullptr
                       ? "  refine (AcceptVal " + typing + " _ " + lemmas_.facts.fresh({s.typing->type}) + ").\n"
                       : "  refine (AcceptShow " + typing + " _).\n";
    }
    theorems_ +=
        "  exact AcceptEnd.\nQed.\n\n"
        "Corollary program_never_gets_stuck : forall fuel, ~ In Stuck (run fuel [] program).\n"
        "Proof. exact (fun fuel => never_stuck program fuel program_is_accepted). Qed.\n";
  }

  [[nodiscard]] std::string text() const { return preamble + define_.text() + "\n" + lemmas_.text() + theorems_; }

 private:
  static std::vector<Proof> roots(const Session& session) {
    std::vector<Proof> all;
    for (const Statement& s : session.statements()) all.insert(all.end(), {s.proof, s.typing});
    std::erase(all, nullptr);
    return all;
  }

  // Sugar may make several statements of one, and not the same ones on every rung.
  const Statement* counterpart(const Statement& s) {
    std::deque<const Statement*>& there = counterparts_[s.span.begin];
    auto found = std::ranges::find_if(
        there, [&](const Statement* other) { return other->kind == s.kind && other->is_hidden == s.is_hidden; });
    const Statement* same = found != there.end() ? *found : nullptr;
    if (same != nullptr) there.erase(found);
    return same;
  }

  const Session& written_;
  Session& in_dot_;
  coq::Definitions define_;
  coq::Lemmas lemmas_;
  std::map<std::uint32_t, std::deque<const Statement*>> counterparts_;
  std::map<std::size_t, std::size_t> on_line_;
  std::string theorems_;
};

Status check_in_dot(Session& in_dot, const Arguments& arguments, const Input& input, Listener& reporter) {
  Transcript heard;
  Status status = in_dot.check(input.name, input.bytes, heard);
  for (Diagnostic& problem : heard.diagnostics) {
    problem.notes.push_back("the export goes through " + std::string(in_dot.syntax().calculus.name) +
                            ", and this is what that says");
    reporter.diagnostic(problem);
  }
  return status == Status::success && arguments.command == "explain" ? answer_dynamic_queries(in_dot, reporter)
                                                                     : status;
}

}  // namespace

Status export_to_coq(const Checked& program, const Arguments& arguments, const Input& input) {
  Session& written = *program.session;
  const Calculus& rung = written.syntax().calculus;
  const Calculus& dot = *find_rung(rung.has(Role::reference) ? "dotmut" : "dot");
  if (&rung != &dot && !is_above(dot, rung)) {
    throw Diagnostic{Status::outside,
                     {},
                     "the proof in Coq does not cover " + std::string(rung.name),
                     {},
                     {"it is of dotmut, and of the rungs whose programs that accepts"}};
  }
  bool explains = arguments.command == "explain";
  console::Reporter reporter(false, false);
  Status status = program.report(reporter);
  if (status == Status::success && explains) status = answer_dynamic_queries(written, reporter);
  std::optional<Session> encoded;
  if (status == Status::success && &rung != &dot) {
    status = check_in_dot(encoded.emplace(dot, arguments.options), arguments, input, reporter);
  }
  if (status != Status::success) return status;

  Session& in_dot = encoded ? *encoded : written;
  std::string heading = coq::comment(unicode::cut(unicode::repair(input.name), 200) + ", exported by f2dot.");
  if (encoded) {
    heading += coq::comment("It is a program of " + std::string(rung.name) + ", stated through its encoding in " +
                            std::string(dot.name) + " and proved by the derivations of " + std::string(dot.name) + ".");
  }
  if (!explains) return console::out(heading + show_program(in_dot)), Status::success;
  Certificate certificate(written, in_dot);
  for (const Statement* s : chosen_statements(written, arguments, input.name)) certificate.state(*s);
  if (!arguments.line) certificate.conclude();
  console::out(heading + certificate.text());
  return Status::success;
}

}  // namespace f2dot
