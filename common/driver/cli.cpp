#include "common/driver/cli.hpp"

#include <unistd.h>

#include <filesystem>
#include <sstream>

#include "common/driver/commands.hpp"
#include "common/driver/console.hpp"
#include "common/driver/repl.hpp"
#include "common/report/rule_book.hpp"

namespace f2dot {
namespace {

constexpr auto commands = std::to_array<Command>({
    {"run", "FILE", "check, then evaluate (the default)"},
    {"check", "FILE", "check, and print the type of each binding and term"},
    {"explain", "FILE", "print derivations; --format, --line"},
    {"verify", "FILE.json", "re-check what `explain --format json` wrote"},
    {"core", "FILE", "print the program in this rung's own forms only"},
    {"trace", "FILE", "print each step of the chosen engine; --steps"},
    {"rules", "", "print the grammar and rules; --format"},
    {"fuzz", "", "test soundness on random programs; --seed, --count"},
    {"repl", "", "interactive; the default with no file on a terminal"},
});

// Where the shell found this program. Empty if that cannot be told.
std::filesystem::path own_path(const std::string& typed) {
  std::error_code ignored;
  if (typed.find('/') != std::string::npos) return std::filesystem::canonical(typed, ignored);
  const char* path = std::getenv("PATH");
  std::istringstream folders(path != nullptr ? path : "");
  for (std::string folder; std::getline(folders, folder, ':');) {
    std::filesystem::path candidate = std::filesystem::path(folder) / typed;
    if (access(candidate.c_str(), X_OK) == 0 && std::filesystem::is_regular_file(candidate, ignored))
      return std::filesystem::canonical(candidate, ignored);
  }
  return {};
}

// This executable holds no rung but its own. The `f2dot` beside it holds them all, so it can check that they agree, and
// take a program through `dot`. Returns only if there is none.
void hand_over(const Calculus& calculus, const std::string& typed, std::vector<std::string> words) {
  std::string ladder = own_path(typed).replace_filename("f2dot");
  if (!ladder.starts_with('/') || std::ranges::count(placards(), calculus.name, &Placard::name) == 0) return;
  std::vector<char*> argv{ladder.data()};
  for (std::string& word : words) argv.push_back(word.data());
  argv.push_back(nullptr);
  execv(ladder.c_str(), argv.data());
}

Status dispatch(const Calculus& calculus, const Arguments& arguments, std::span<char*> typed) {
  const std::string& command = arguments.command;
  std::string rung(calculus.name);
  if (arguments.rung) wrong_usage("--rung is for `f2dot`; this executable is the rung " + rung);
  if (arguments.format == Format::coq) {
    std::vector<std::string> words{"--rung", rung};
    words.insert(words.end(), typed.begin() + 1, typed.end());
    hand_over(calculus, typed[0], words);
    throw Diagnostic{Status::bad_input, {}, "--format coq needs an `f2dot` with this rung beside this executable"};
  }
  bool has_program = !arguments.operands.empty() || arguments.text;
  if (command == "repl" || (command.empty() && !has_program && console::is_terminal(STDIN_FILENO))) {
    return repl(calculus, {}, arguments);
  }
  if (command == "verify") return verify(calculus, arguments, read_input(arguments, derivation_limit));
  if (command != "rules" && command != "fuzz") {
    Input input = read_input(arguments);
    return process({calculus, arguments, input}, arguments, input);
  }
  if (has_program) wrong_usage(quote(command) + " takes no program");
  if (command == "rules") {
    console::out(show_rules(calculus, {wants_latex(arguments), arguments.options.unicode, arguments.fragment}));
    return Status::success;
  }
  hand_over(calculus, typed[0],
            {"fuzz", rung, "--seed", std::to_string(arguments.seed), "--count",
             std::to_string(arguments.count.value_or(default_programs))});
  console::err("note: no `f2dot` with this rung is beside this executable, so the rungs above are not compared\n");
  return fuzz(calculus, {}, arguments);
}

}  // namespace

int run_rung(const Calculus& calculus, int argc, char** argv) {
  std::string program = "f2dot-" + std::string(calculus.name);
  return console::guard(program, {argv, argv + argc}, [&] {
    std::optional<Arguments> arguments = parse_arguments({argv, argv + argc}, program, calculus.summary, commands);
    return arguments ? dispatch(calculus, *arguments, {argv, argv + argc}) : Status::success;
  });
}

}  // namespace f2dot
