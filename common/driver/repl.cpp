#include "common/driver/repl.hpp"

#include "common/driver/console.hpp"
#include "common/driver/line_editor.hpp"
#include "common/text/parser.hpp"

namespace f2dot {
namespace {

constexpr std::string_view repl_help = R"(Type a statement. One that is unfinished goes on on the next line.
  :type TERM       its type, without running it
  :explain TEXT    the derivation of a term or a query
  :trace TERM      the steps of its evaluation
  :load FILE       run a file, and keep its definitions
  :rung NAME       move the definitions so far to another calculus (under `f2dot repl`)
  :help            this text
  :quit            or Ctrl-D. Ctrl-C drops the line, or stops what is running
)";

std::string trimmed(const std::string& text) {
  std::size_t first = text.find_first_not_of(" \t\r\n");
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

struct Entry {
  std::string command;  // empty for a statement
  std::string text;

  explicit Entry(const std::string& typed) : text(typed) {
    std::string bare = trimmed(typed);
    if (!bare.starts_with(':')) return;
    command = bare.substr(0, bare.find_first_of(" \t\n"));
    text = trimmed(bare.substr(command.size()));
  }

  /// A command may be cut down to its first letters.
  [[nodiscard]] bool is(std::string_view name) const { return command.size() > 1 && name.starts_with(command); }
  [[nodiscard]] bool takes_program() const { return command.empty() || is(":type") || is(":explain") || is(":trace"); }
};

class Repl {
 public:
  Repl(const Calculus& calculus, const Ladder& ladder, const Arguments& arguments)
      : ladder_(ladder), arguments_(arguments), options_(arguments.options), reporter_(arguments.json, true) {
    options_.interactive = true;
    options_.interrupt = LineEditor::interrupt();
    session_ = std::make_unique<Session>(calculus, options_);
  }

  void loop() {
    if (editor_.is_interactive())
      console::out(name() + ": " + std::string(calculus().summary) + ". :help lists the commands.\n");
    for (const std::string& file : arguments_.operands) obey(Entry(":load " + file));
    if (arguments_.text) obey(Entry(*arguments_.text));
    std::string typed;
    for (std::string line;;) {
      LineEditor::Event event =
          editor_.read(typed.empty() ? name() + "> " : std::string(name().size(), ' ') + "| ", line);
      if (event == LineEditor::Event::cancelled) typed.clear();
      if (event == LineEditor::Event::line) typed += typed.empty() ? line : "\n  " + line;
      Entry entry(typed);
      if (event == LineEditor::Event::line && entry.takes_program() && is_unfinished(entry.text)) continue;
      if (!trimmed(typed).empty()) editor_.remember(typed);
      if (entry.is(":quit")) return;
      obey(entry);
      typed.clear();
      if (event == LineEditor::Event::end) return;
    }
  }

 private:
  const Calculus& calculus() { return session_->syntax().calculus; }
  std::string name() { return std::string(calculus().name); }

  [[noreturn]] static void refuse(const std::string& message) {
    throw Diagnostic{Status::bad_input, {}, message, {}, {}, {.file = "<input>"}};
  }

  void obey(const Entry& entry) {
    try {
      if (entry.takes_program()) {
        evaluate(entry, "<input>", entry.text);
      } else if (entry.is(":load")) {
        if (entry.text.empty() || entry.text == "-") refuse(":load needs a file");
        evaluate(Entry(""), entry.text, console::read(entry.text, source_limit));
      } else if (entry.is(":rung")) {
        move_to(entry.text);
      } else if (entry.is(":help") || entry.is(":?")) {
        console::out(repl_help);
      } else {
        refuse("unknown command " + quote(entry.command) + "; :help lists them");
      }
    } catch (const Diagnostic& problem) {
      reporter_.diagnostic(problem);
    }
  }

  void evaluate(const Entry& entry, const std::string& file, std::string text) {
    Session& session = *session_;
    std::size_t first = session.statements().size();
    if (session.check(file, std::move(text), reporter_) != Status::success) return;
    if (entry.command.empty()) return void(session.run(reporter_));
    if (entry.is(":type")) {
      session.describe(reporter_, first);
    } else if (entry.is(":trace")) {
      Tracer tracer(session, reporter_, arguments_.steps, [](const std::string& step) { console::out(step); });
      session.run(tracer, &tracer);
    } else {
      explain(first);
    }
    session.truncate(first);
  }

  void explain(std::size_t first) {
    Session& session = *session_;
    Transcript silent;
    if (session.statements().size() > first && session.statements().back().dynamic) session.run(silent);
    for (const Diagnostic& problem : silent.diagnostics) reporter_.diagnostic(problem);
    std::vector<const Statement*> chosen = explainable(session);
    std::erase_if(chosen, [&](const Statement* s) { return s->position < first; });
    console::out(explain_as_text(session, chosen));
  }

  // The definitions are checked and run afresh. Unless all of them carry over, nothing changes.
  void move_to(const std::string& rung) {
    if (ladder_.empty()) refuse("this executable has one calculus; :rung works under `f2dot repl`");
    auto found = std::ranges::find(ladder_, rung, &Calculus::name);
    if (found == ladder_.end()) refuse(":rung needs the name of a rung; `f2dot list` shows them");
    if (*found == &calculus()) return console::out("already in " + name() + "\n");
    std::string definitions;
    for (const Statement& s : session_->statements()) {
      if (s.name != nullptr) definitions += std::string(session_->sources().text(s.span)) + ";\n";
    }
    auto moved = std::make_unique<Session>(**found, options_);
    Transcript silent;
    if (moved->check("<definitions>", definitions, silent) == Status::success) moved->run(silent);
    for (const Diagnostic& problem : silent.diagnostics) reporter_.diagnostic(problem);
    if (silent.diagnostics.empty()) session_ = std::move(moved);
    console::out((silent.diagnostics.empty() ? "now in " : "still in ") + name() + "\n");
  }

  const Ladder& ladder_;
  const Arguments& arguments_;
  Options options_;
  console::Reporter reporter_;
  LineEditor editor_;
  std::unique_ptr<Session> session_;
};

}  // namespace

Status repl(const Calculus& calculus, const Ladder& ladder, const Arguments& arguments) {
  Repl(calculus, ladder, arguments).loop();
  return Status::success;
}

}  // namespace f2dot
