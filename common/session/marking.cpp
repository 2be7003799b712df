#include "common/session/marking.hpp"

#include "common/session/session.hpp"

namespace f2dot {
namespace {

// The first of some answers. A string or a record may have spaces in it.
std::string_view first_answer(std::string_view answers) {
  int depth = 0;
  bool in_string = false;
  std::size_t end = 0;
  for (; end < answers.size() && (answers[end] != ' ' || depth != 0 || in_string); ++end) {
    if (in_string && answers[end] == '\\') {
      ++end;
      continue;
    }
    in_string = in_string != (answers[end] == '"');
    depth += in_string ? 0 : answers[end] == '{' ? 1 : answers[end] == '}' ? -1 : 0;
  }
  return answers.substr(0, end);
}

// The first statement whose answer is not the one that is stated. False if there is none.
bool blame_statement(Session& session, const Transcript& heard, std::string_view stated, Mark& result) {
  auto reply = heard.replies.begin();
  for (const Statement& s : session.statements()) {
    bool answers = s.is_shown() && (s.kind == StatementKind::term || (s.is_query() && s.answer));
    if (!answers || reply == heard.replies.end()) continue;
    std::string given = (reply++)->brief();
    std::string_view wanted = first_answer(stated);
    stated.remove_prefix(std::min(wanted.size() + 1, stated.size()));
    if (wanted == given) continue;
    result.failure +=
        ", " + quote(session.excerpt(s.span, 80)) + " (line " + std::to_string(session.sources().line(s.span)) + ") " +
        (wanted.empty() ? "should not be there" : "should give " + quote(wanted)) + ", and gives " + quote(given);
    if (s.answer && s.answer != Answer::yes) result.reasons = session.why_not(s);
    if (s.proof != nullptr && s.answer)
      result.reasons = {"it has a derivation that ends in " + std::string(s.proof->rule->name) +
                        ", which `explain` shows"};
    return true;
  }
  return false;
}

bool is_status(std::string_view answers) {
  constexpr std::array failures{Status::rejected,  Status::bad_input, Status::outside,
                                Status::undecided, Status::timeout,   Status::stuck};
  return std::ranges::any_of(failures, [&](Status status) { return describe(status) == answers; });
}

void check(const Calculus& rung, const Expectation& e, const std::string& name, const std::string& bytes,
           Mark& result) {
  Session session(rung, e.options);
  Transcript heard;
  Status status = session.check(name, bytes, heard);
  if (status == Status::success) status = session.run(heard);
  std::string given = answers_of(heard, status);
  ++result.checks;
  if (given == e.answers) return;
  // An expectation may also state what is said before a failure, as in `1 true stuck`.
  if (status != Status::success && !heard.replies.empty() && e.answers.ends_with(" " + given)) {
    given = answers_of(heard, Status::success) + " " + given;
    if (given == e.answers) return;
  }
  result.line = e.line;
  auto hole = std::ranges::find_if(heard.diagnostics, &Diagnostic::is_hole);
  if (!heard.diagnostics.empty()) result.error = hole != heard.diagnostics.end() ? *hole : heard.diagnostics[0];
  if (hole != heard.diagnostics.end()) {
    result.is_to_do = true;
    result.failure = "the hole on line " + std::to_string(hole->place.line) + " has yet to be filled";
    return;
  }
  result.failure = "on " + std::string(rung.name) + (e.options.unchecked ? ", unchecked" : "");
  if (e.options.fuel && e.head.find("--fuel") != std::string::npos)
    result.failure += ", with the fuel " + std::to_string(*e.options.fuel);
  if (status == Status::success && !is_status(e.answers) && blame_statement(session, heard, e.answers, result)) return;
  result.failure +=
      ", the program should give " + quote(e.answers) + ", and gives " + (given.empty() ? "no answer" : quote(given));
  if (result.error && result.error->place.line != 0) {
    std::string_view line = result.error->place.excerpt;
    line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
    result.failure +=
        " at " + quote(line) + " (line " + std::to_string(result.error->place.line) + "): " + result.error->message;
  }
}

}  // namespace

Mark mark(const Ladder& ladder, const std::string& name, const std::string& bytes, Options options) {
  options.work = options.work.value_or(default_work_in_marking);
  std::vector<Expectation> all = expectations_in(ladder, name, decode(name, bytes), options);
  if (all.empty()) {
    throw Diagnostic{
        Status::bad_input, {}, "this file states no answers", {}, {"add a line such as `// expect dot: 3 yes`"},
        {.file = name}};
  }
  Mark result;
  for (const Expectation& e : all) {
    if (first_answer(e.answers) == "???") {
      return {.failure = "the answers on line " + std::to_string(e.line) + " have yet to be predicted",
              .line = e.line,
              .is_to_do = true};
    }
    for (const Calculus* rung : e.rungs) {
      check(*rung, e, name, bytes, result);
      if (!result.failure.empty()) return result;
    }
  }
  return result;
}

}  // namespace f2dot
