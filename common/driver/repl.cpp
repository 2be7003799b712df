#include "common/driver/repl.hpp"

#include <unistd.h>

#include "common/driver/console.hpp"
#include "common/driver/line_editor.hpp"
#include "common/report/comparison.hpp"
#include "common/report/core.hpp"
#include "common/report/json.hpp"
#include "common/report/rule_book.hpp"
#include "common/session/expectations.hpp"
#include "common/text/parser.hpp"

namespace f2dot {
namespace {

constexpr std::string_view repl_help =
    R"(Type a statement. One that is unfinished continues on the next line. Tab completes.
  :type TERM       its type, without running it
  :explain TEXT    the derivation of a term or a query
  :pushback QUERY  the same for a subtyping, rebuilt until its last rule is not Trans
  :trace TERM      the steps of its evaluation
  :core [TEXT]     the text, or the session so far, in the calculus's own forms
  :compare TEXT    what each rung makes of it, after the definitions so far (under `f2dot repl`)
  :env             the names so far, with their types
  :rules [NAME]    the grammar and rules, or one rule
  :load FILE       run a file, and keep its definitions
  :save FILE       write the session so far, as a program
  :reset           forget the session
  :rung NAME       move the definitions so far to another calculus (under `f2dot repl`)
  :help            this text
  :quit            or Ctrl-D. Ctrl-C drops the line, or stops what is running
)";

// A command may be cut down to its first letters. The first that fits is meant.
constexpr auto repl_commands =
    std::to_array<std::string_view>({":type", ":explain", ":trace", ":load", ":rung", ":help", ":quit", ":core",
                                     ":compare", ":env", ":rules", ":save", ":reset", ":pushback"});

std::string trimmed(const std::string& text) {
  std::size_t first = text.find_first_not_of(" \t\r\n");
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

// Whether the first line is like `trait T:`. Its body then lasts as long as the lines are indented.
bool opens_body(const std::string& typed) {
  std::string head = " " + trimmed(typed.substr(0, typed.find('\n')));
  auto has = [&](std::string_view part) { return head.find(part) != std::string::npos; };
  return head.ends_with(':') && !has("}") && (has(" trait ") || has(" object ") || has(" class ") || has(" new "));
}

struct Entry {
  std::string command;  // empty for a statement
  std::string text;

  explicit Entry(const std::string& typed) : text(typed) {
    std::string bare = trimmed(typed);
    if (!bare.starts_with(':')) return;
    command = bare.substr(0, bare.find_first_of(" \t\n"));
    text = trimmed(bare.substr(command.size()));
    const auto* meant =
        std::ranges::find_if(repl_commands, [&](std::string_view name) { return name.starts_with(command); });
    if (command.size() > 1 && meant != repl_commands.end()) command = *meant;
  }

  [[nodiscard]] bool is(std::string_view name) const { return command == name; }
  [[nodiscard]] bool takes_program() const {
    return command.empty() || is(":type") || is(":explain") || is(":pushback") || is(":trace") || is(":core") ||
           is(":compare");
  }
};

class Repl {
 public:
  Repl(const Calculus& calculus, const Ladder& ladder, const Arguments& arguments)
      : ladder_(ladder),
        arguments_(arguments),
        options_(arguments.options),
        reporter_(arguments.json, true),
        editor_([this](const std::string& line) { return complete(*session_, ladder_, repl_commands, line); }) {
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
      if (event == LineEditor::Event::line) typed += typed.empty() ? line : (opens_body(typed) ? "\n" : "\n  ") + line;
      bool is_in_body =
          opens_body(typed) && !trimmed(line).empty() && (line[0] == ' ' || line[0] == '\t' || opens_body(line));
      Entry entry(typed);
      if (event == LineEditor::Event::line && entry.takes_program() &&
          (is_in_body || is_unfinished(entry.text, calculus().keywords)))
        continue;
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
      if (entry.is(":compare")) {
        compare(entry.text);
      } else if (entry.takes_program()) {
        evaluate(entry, "<input>", entry.text);
      } else if (entry.is(":load")) {
        if (entry.text.empty() || entry.text == "-") refuse(":load needs a file");
        evaluate(Entry(""), entry.text, console::read(entry.text, source_limit));
      } else if (entry.is(":rung")) {
        move_to(entry.text);
      } else if (entry.is(":env")) {
        list_names();
      } else if (entry.is(":rules")) {
        list_rules(entry.text);
      } else if (entry.is(":save")) {
        if (entry.text.empty()) refuse(":save needs a file");
        console::write(entry.text, text_so_far(true));
        console::out("saved in " + entry.text + "\n");
      } else if (entry.is(":reset")) {
        session_ = std::make_unique<Session>(calculus(), options_);
        console::out("the session is empty\n");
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
    if (entry.command.empty()) return run(first);
    if (entry.is(":core")) {
      console::out(show_core(session, session.statements().size() > first ? first : 0));
    } else if (entry.is(":type")) {
      session.describe(reporter_, first);
    } else if (entry.is(":trace")) {
      Tracer tracer(session, reporter_, arguments_.steps, [](const std::string& step) { console::out(step); });
      session.run(tracer, &tracer);
    } else {
      explain(first, entry.is(":pushback"));
    }
    session.truncate(first);
  }

  void run(std::size_t first) {
    session_->run(reporter_);
    const std::deque<Statement>& all = session_->statements();
    for (std::size_t i = first; i < all.size(); ++i) {
      if (all[i].kind != StatementKind::assumption || all[i].hypothetical) continue;
      console::err(
          "note: an assumption has no value, so from here on terms are checked but not evaluated; :reset starts "
          "afresh\n");
    }
  }

  // The statements that were accepted, as a program: all of them, or only those that bring in names.
  std::string text_so_far(bool is_whole) {
    std::vector<Span> spans;
    for (const Statement& s : session_->statements()) {
      bool brings_names = s.name != nullptr || s.kind == StatementKind::import;
      if (!s.is_hidden && !s.is_imported && (is_whole || brings_names)) spans.push_back(s.span);
    }
    std::ranges::sort(spans, {}, &Span::begin);
    // A class is two statements.
    spans.erase(std::unique(spans.begin(), spans.end(), [](Span a, Span b) { return a.begin == b.begin; }),
                spans.end());
    std::string text;
    for (Span span : spans) {
      std::string_view statement = session_->sources().text(span);
      if (statement.starts_with('-') && !text.empty()) text.insert(text.size() - 1, ";");  // it would be a subtraction
      text.append(statement).append("\n");
    }
    return text;
  }

  void list_names() {
    bool is_empty = true;
    for (const Statement& s : session_->statements()) {
      const Meaning* latest = s.name != nullptr ? session_->top_level().find(s.name, UINT32_MAX) : nullptr;
      bool is_value = s.variable != nullptr && session_->syntax().names.mark(s.variable->name) == Names::Mark::value;
      if (s.is_hidden || s.is_implicit || (!is_value && (latest == nullptr || latest->position != s.position)))
        continue;
      reporter_.reply(session_->reply(s, nullptr));
      is_empty = false;
    }
    if (is_empty && !arguments_.json) console::out("no names are bound yet\n");
  }

  void list_rules(const std::string& which) {
    auto rung = std::ranges::find(ladder_, which, &Calculus::name);
    std::string text = which.empty() || which == name() ? show_rules(calculus(), {false, options_.unicode})
                       : rung != ladder_.end()          ? show_rules(**rung, {false, options_.unicode})
                                                        : show_rule(calculus(), which, options_.unicode);
    if (text.empty()) {
      std::vector<std::string_view> names = calculus().rules.names();
      refuse(name() + " has no rule " + quote(which) + "; it has " + join({names.begin(), names.end()}, ", "));
    }
    console::out(text);
  }

  void compare(const std::string& text) {
    if (ladder_.empty()) refuse("this executable has one calculus; :compare works under `f2dot repl`");
    if (text.empty()) refuse(":compare needs a term or a query");
    std::string program = text_so_far(false) + ";" + text;
    Ladder rungs = without_side_rungs(ladder_);
    if (calculus().is_side()) rungs.push_back(&calculus());
    console::out(compare_as_text(run_everywhere(rungs, "<input>", program, options_, false),
                                 console::has_colour(STDOUT_FILENO)));
  }

  void explain(std::size_t first, bool pushes_back) {
    Session& session = *session_;
    Transcript silent;
    if (session.statements().size() > first && session.statements().back().dynamic) session.run(silent);
    for (const Diagnostic& problem : silent.diagnostics) reporter_.diagnostic(problem);
    std::vector<const Statement*> chosen = explainable(session);
    std::erase_if(chosen, [&](const Statement* s) { return s->position < first; });
    std::deque<Statement> rebuilt =
        pushes_back ? pushed_back(session, std::exchange(chosen, {}), arguments_.steps) : std::deque<Statement>{};
    for (const Statement& s : rebuilt) chosen.push_back(&s);
    console::out(pushes_back && chosen.empty() ? ":pushback needs a query about subtyping\n"
                                               : explain_as_text(session, chosen));
  }

  // The definitions are checked and run afresh. Unless all of them carry over, nothing changes.
  void move_to(const std::string& rung) {
    if (ladder_.empty()) refuse("this executable has one calculus; :rung works under `f2dot repl`");
    auto found = std::ranges::find(ladder_, rung, &Calculus::name);
    if (found == ladder_.end()) refuse(":rung needs the name of a rung; `f2dot list` shows them");
    if (*found == &calculus()) return console::out("already in " + name() + "\n");
    auto moved = std::make_unique<Session>(**found, options_);
    Transcript silent;
    if (moved->check("<definitions>", text_so_far(false), silent) == Status::success) moved->run(silent);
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
