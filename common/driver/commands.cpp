#include "common/driver/commands.hpp"

#include <unistd.h>

#include "common/driver/console.hpp"
#include "common/fuzz/fuzzer.hpp"
#include "common/proof/pushback.hpp"
#include "common/report/core.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "common/report/latex.hpp"

namespace f2dot {
namespace {

Status explain(Session& session, const Arguments& arguments, const std::string& file, console::Reporter& reporter) {
  if (Status ran = answer_dynamic_queries(session, reporter); ran != Status::success) return ran;
  std::vector<const Statement*> chosen = chosen_statements(session, arguments, file);
  std::deque<Statement> rebuilt;
  Status status = Status::success;
  if (arguments.pushback) {
    rebuilt = pushed_back(session, std::exchange(chosen, {}), arguments.steps);
    if (rebuilt.empty()) {
      throw Diagnostic{Status::bad_input,
                       {},
                       "there is no query about subtyping to push back",
                       {},
                       {"write one, as in `query dynamic S <: M <: U`"},
                       {.file = file}};
    }
    for (const Statement& s : rebuilt) {
      chosen.push_back(&s);
      if (s.rebuilt && s.rebuilt->end >= Rebuilt::End::no_case) status = Status::undecided;
    }
  }
  std::size_t width = arguments.width.value_or(arguments.fragment ? latex::slide_width : latex::page_width);
  std::string title = unicode::cut(unicode::repair(file), 200) + " in " + std::string(session.syntax().calculus.name);
  switch (arguments.json ? Format::json : arguments.format) {
    case Format::text:
      console::out(explain_as_text(session, chosen, arguments.line));
      break;
    case Format::latex:
      console::out(
          latex::document(title, explain_as_latex(session, chosen, arguments.all_steps, width), arguments.fragment));
      break;
    case Format::html:
      console::out(html_page(title, explain_as_html(session, chosen)));
      break;
    default:
      console::out(save_derivations(session, chosen));
  }
  return status;
}

Status run(Session& session, const Arguments& arguments, console::Reporter& reporter) {
  auto write = [&](const std::string& text) {
    console::out(arguments.json ? JsonObject().text("kind", "trace").text("text", text).str() + "\n" : text);
  };
  Tracer tracer(session, reporter, arguments.steps, write);
  Status status = arguments.command == "trace" ? session.run(tracer, &tracer) : session.run(reporter);
  if (const Monitor* monitor = session.monitor()) {
    console::err("monitor: " + std::to_string(monitor->confirmed) + " confirmed, " +
                 std::to_string(monitor->undecided) + " undecided\n");
  }
  return status;
}

std::string show_tally(const Calculus& calculus, const FuzzReport& report) {
  std::string text = std::to_string(report.generated) + " programs and " + std::to_string(report.mutants) +
                     " mutants; the checker accepted " + std::to_string(report.generated_accepted) + " and " +
                     std::to_string(report.mutants_accepted) + "\n" + std::to_string(report.erased) +
                     " with annotations erased; it accepted " + std::to_string(report.erased_accepted) +
                     "\nuses of each rule:\n";
  for (std::string_view rule : calculus.rules.names()) {
    std::string uses = std::to_string(report.uses.contains(rule) ? report.uses.at(rule) : 0);
    text += std::string(12 - std::min<std::size_t>(uses.size(), 10), ' ') + uses + "  " + std::string(rule) + "\n";
  }
  return text;
}

}  // namespace

Input read_input(const Arguments& arguments, std::size_t limit) {
  std::size_t given = arguments.operands.size() + (arguments.text ? 1 : 0);
  if (given == 2 && arguments.command.empty() && access(arguments.operands[0].c_str(), F_OK) != 0) {
    wrong_usage("unknown command " + quote(arguments.operands[0]));
  }
  if (given > 1) wrong_usage("expected one program, but there are " + std::to_string(given));
  if (arguments.text) return {"<text>", *arguments.text};
  if (given == 0 && console::is_terminal(STDIN_FILENO)) wrong_usage("expected a file, `-` or `-e TEXT`");
  std::string path = given == 0 ? "-" : arguments.operands[0];
  return {path == "-" ? "<stdin>" : path, console::read(path, limit)};
}

Status answer_dynamic_queries(Session& session, Listener& reporter) {
  if (std::ranges::none_of(session.statements(), &Statement::dynamic)) return Status::success;
  Transcript silent;
  Status status = session.run(silent);
  for (const Diagnostic& diagnostic : silent.diagnostics) reporter.diagnostic(diagnostic);
  return status;
}

std::vector<const Statement*> chosen_statements(const Session& session, const Arguments& arguments,
                                                const std::string& file) {
  std::vector<const Statement*> chosen = explainable(session, arguments.line);
  if (arguments.line && chosen.empty()) {
    throw Diagnostic{
        Status::bad_input, {}, "line " + std::to_string(*arguments.line) + " has no term or query to explain", {}, {},
        {.file = file}};
  }
  return chosen;
}

Checked::Checked(const Calculus& calculus, const Arguments& arguments, const Input& input) {
  if (arguments.format != Format::text && arguments.format != Format::coq && arguments.command != "explain")
    wrong_usage("--format does not apply to this command");
  Options options = arguments.options;
  options.explains = arguments.command == "explain" || (arguments.command == "core" && calculus.has(Role::reference));
  session = std::make_unique<Session>(calculus, options);
  status = session->check(input.name, input.bytes, heard);
}

Status Checked::report(Listener& listener) const {
  for (const Diagnostic& warning : heard.warnings) listener.warning(warning);
  for (const Diagnostic& error : heard.diagnostics) listener.diagnostic(error);
  return status;
}

Status process(const Checked& program, const Arguments& arguments, const Input& input) {
  console::Reporter reporter(arguments.json, false);
  if (program.report(reporter) != Status::success) return program.status;
  Session& session = *program.session;
  if (arguments.command == "explain") return explain(session, arguments, input.name, reporter);
  if (arguments.command == "check") {
    session.describe(reporter);
  } else if (arguments.command == "core") {
    std::string core = show_core(session);
    console::out(arguments.json ? JsonObject().text("kind", "core").text("text", core).str() + "\n" : core);
  } else {
    return run(session, arguments, reporter);
  }
  return Status::success;
}

Status verify(const Calculus& calculus, const Arguments& arguments, const Input& input) {
  try {
    if (input.bytes.size() > derivation_limit)
      throw Diagnostic{Status::bad_input, {}, "the file is larger than the limit of 512 MiB"};
    std::vector<std::string> proved = verify_derivations(calculus, input.bytes);
    if (proved.empty()) console::err("there is no derivation in this file\n");
    for (const std::string& line : proved) {
      console::out((arguments.json ? JsonObject().text("kind", "verified").text("text", line).str() : line) + "\n");
    }
    return Status::success;
  } catch (Diagnostic& problem) {
    problem.place.file = input.name;
    console::Reporter(arguments.json, false).diagnostic(problem);
    return problem.status;
  }
}

bool wants_latex(const Arguments& arguments) {
  if (arguments.format != Format::text && arguments.format != Format::latex)
    wrong_usage("--format is text or latex here");
  return arguments.format == Format::latex;
}

Status fuzz(const Calculus& calculus, const Ladder& above, const Arguments& arguments) {
  bool shows_progress = console::is_terminal(STDERR_FILENO);
  std::uint64_t count = arguments.count.value_or(default_programs);
  FuzzReport report = fuzz({calculus, above, arguments.seed, count}, [&](std::uint64_t done) {
    if (shows_progress && done % 100 == 0) console::err("\r" + std::to_string(done) + " of " + std::to_string(count));
  });
  if (shows_progress) console::err("\r\x1b[K");
  std::string name(calculus.name);
  console::out(name + ", seed " + std::to_string(arguments.seed) + ": " + show_tally(calculus, report));
  if (!report.failure) {
    console::out("no failure; " + std::to_string(above.size()) + " rungs above agree\n");
    return Status::success;
  }
  std::string path =
      "fuzz-" + name + "-" + std::to_string(arguments.seed) + "-" + std::to_string(report.generated) + ".f2d";
  console::write(path, "// " + report.failure->what + "\n" + report.failure->program);
  throw Diagnostic{
      Status::internal, {}, report.failure->what, {report.failure->detail, "this file holds the program, shrunk"}, {},
      {.file = path}};
}

}  // namespace f2dot
