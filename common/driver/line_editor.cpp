#include "common/driver/line_editor.hpp"

#include <histedit.h>
#include <unistd.h>

#include <clocale>
#include <csignal>
#include <filesystem>
#include <iostream>

#include "common/driver/console.hpp"
#include "common/report/json.hpp"

namespace f2dot {
namespace {

// A signal handler can reach nothing but a global.
std::atomic<bool> interrupted;

void on_interrupt(int) { interrupted = true; }

std::string history_path() {
  if (const char* chosen = std::getenv("F2DOT_HISTORY")) return chosen;
  const char* home = std::getenv("HOME");
  return home != nullptr ? std::string(home) + "/.f2dot_history" : "";
}

}  // namespace

struct LineEditor::Terminal {
  std::unique_ptr<History, void (*)(History*)> entries{history_init(), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor{el_init("f2dot", stdin, stdout, stderr), el_end};
  std::string prompt;
  std::string path = history_path();
  HistEvent event{};

  // Saving replaces the file, so one that holds anything else is left alone.
  void load_history() {
    std::error_code ignored;
    if (!std::filesystem::exists(path, ignored)) return;
    if (std::filesystem::is_regular_file(path, ignored)) {
      if (std::filesystem::is_empty(path, ignored) || history(entries.get(), &event, H_LOAD, path.c_str()) >= 0) return;
      console::err("note: " + quote(printable(path)) + " is not a history, so this session's is not saved\n");
    }
    path.clear();
  }

  static char* prompt_of(EditLine* editor) {
    Terminal* self = nullptr;
    el_get(editor, EL_CLIENTDATA, &self);
    return self->prompt.data();
  }

  // Inserts what all the words have in common; if that is nothing, it lists them. At the start of a line it indents.
  static unsigned char on_tab(EditLine* editor, int) {
    constexpr std::size_t most_listed = 100;
    Terminal* self = nullptr;
    el_get(editor, EL_CLIENTDATA, &self);
    const LineInfo* state = el_line(editor);
    std::string line(state->buffer, state->cursor);
    if (line.find_first_not_of(' ') == std::string::npos) return el_insertstr(editor, "  "), CC_REFRESH;
    auto [typed, words] = self->complete(line);
    if (words.empty()) return CC_REFRESH_BEEP;
    std::size_t shared =
        static_cast<std::size_t>(std::ranges::mismatch(words.front(), words.back()).in1 - words.front().begin());
    while (shared < words.front().size() && !unicode::starts_character(words.front()[shared])) --shared;
    if (shared > typed || words.size() == 1) {
      if (shared > typed) el_insertstr(editor, words.front().substr(typed, shared - typed).c_str());
      return CC_REFRESH;
    }
    words.resize(std::min(words.size(), most_listed));
    console::out("\n" + printable(join(words, "  ")) + "\n");
    console::flush();
    return CC_REDISPLAY;
  }

  std::function<Completions(const std::string&)> complete;
};

LineEditor::LineEditor(std::function<Completions(const std::string&)> complete) {
  if (!console::is_terminal(STDIN_FILENO)) return;
  // Programs are UTF-8 whatever the locale says.
  if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) static_cast<void>(std::setlocale(LC_CTYPE, ""));
  terminal_ = std::make_unique<Terminal>();
  EditLine* editor = terminal_->editor.get();
  history(terminal_->entries.get(), &terminal_->event, H_SETSIZE, 1000);
  history(terminal_->entries.get(), &terminal_->event, H_SETUNIQUE, 1);
  terminal_->load_history();
  el_set(editor, EL_CLIENTDATA, terminal_.get());
  el_set(editor, EL_PROMPT, &Terminal::prompt_of);
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_HIST, history, terminal_->entries.get());
  el_set(editor, EL_SIGNAL, 1);
  terminal_->complete = std::move(complete);
  el_set(editor, EL_ADDFN, "complete", "complete a name", &Terminal::on_tab);
  el_set(editor, EL_BIND, "^I", "complete", nullptr);
  el_source(editor, nullptr);

  struct sigaction action {};
  action.sa_handler = on_interrupt;  // without SA_RESTART, so that it also ends a read
  sigaction(SIGINT, &action, nullptr);
}

LineEditor::~LineEditor() = default;

Interrupt LineEditor::interrupt() { return {&interrupted}; }

LineEditor::Event LineEditor::read(std::string prompt, std::string& line) {
  console::flush();
  if (console::is_unread()) return Event::end;
  if (!terminal_) return std::getline(std::cin, line) ? Event::line : Event::end;
  terminal_->prompt = std::move(prompt);
  interrupted = false;
  int count = 0;
  const char* typed = el_gets(terminal_->editor.get(), &count);
  if (typed == nullptr) {
    console::out("\n");
    return interrupted ? Event::cancelled : Event::end;
  }
  line = typed;
  if (line.ends_with('\n')) line.pop_back();
  return Event::line;
}

void LineEditor::remember(const std::string& entry) {
  if (!terminal_) return;
  history(terminal_->entries.get(), &terminal_->event, H_ENTER, entry.c_str());
  if (!terminal_->path.empty()) history(terminal_->entries.get(), &terminal_->event, H_SAVE, terminal_->path.c_str());
}

}  // namespace f2dot
