// `f2dot`: the commands that work across rungs.
#include <unistd.h>

#include "calculi/ladder.hpp"
#include "common/driver/commands.hpp"
#include "common/driver/console.hpp"
#include "common/driver/repl.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "common/report/rule_book.hpp"
#include "tools/f2dot/choice.hpp"
#include "tools/f2dot/compare.hpp"
#include "tools/f2dot/coq.hpp"
#include "tools/f2dot/separate.hpp"
#include "tools/f2dot/test.hpp"

namespace f2dot {
namespace {

constexpr auto commands = std::to_array<Command>({
    {"run", "FILE", "run on the lowest rung that has the file's forms (the default)"},
    {"check", "FILE", "likewise: print types"},
    {"explain", "FILE", "likewise: print derivations"},
    {"core", "FILE", "likewise: print the rung's own forms"},
    {"trace", "FILE", "likewise: print each step"},
    {"compare", "FILE...", "show what each rung answers; folders too; --all, --rungs, --format html"},
    {"test", "FILE...", "mark files against their `// expect` lines, or --against KEY; folders too"},
    {"diff", "RUNG RUNG", "print what the second rung adds, changes or drops"},
    {"separate", "RUNG RUNG", "search for a query that one rung proves and the other does not; --count"},
    {"list", "", "list the rungs"},
    {"rules", "RUNG", "print a rung's grammar and rules"},
    {"verify", "FILE.json", "re-check saved derivations, of any rung"},
    {"fuzz", "RUNG", "test a rung's soundness on random programs"},
    {"repl", "[RUNG]", "interactive, in dot unless told otherwise; :rung moves"},
});

Ladder named_rungs(const Arguments& arguments, std::size_t count) {
  constexpr std::array needs{" takes no operand", " needs the name of a rung", " needs the names of two rungs"};
  if (arguments.operands.size() != count) wrong_usage(quote(arguments.command) + needs.at(count));
  Ladder rungs;
  for (const std::string& name : arguments.operands) rungs.push_back(&rung_named(name));
  return rungs;
}

// The side rungs stand apart. A script that reads the JSON gets them only if it asks.
void list(const Arguments& arguments) {
  bool is_beside = false;
  for (const Calculus* rung : arguments.json && !arguments.all ? ladder() : all_rungs()) {
    std::string name(rung->name);
    JsonObject row;
    row.text("calculus", name).text("summary", rung->summary);
    if (rung->is_side()) row.text("beside", rung->beside);
    if (rung->is_side() && !std::exchange(is_beside, true) && !arguments.json) console::out("\nBeside the ladder:\n");
    name.resize(std::max<std::size_t>(name.size() + 2, 24), ' ');
    console::out((arguments.json ? row.str() : name + std::string(rung->summary)) + "\n");
  }
}

Status process_program(const Arguments& arguments) {
  Input input = read_input(arguments);
  Checked program = check_on_its_rung(arguments, input);
  return arguments.format == Format::coq ? export_to_coq(program, arguments, input)
                                         : process(program, arguments, input);
}

Status verify_any(const Arguments& arguments) {
  Input input = read_input(arguments, derivation_limit);
  const Calculus* rung = nullptr;
  try {
    rung = find_rung(calculus_of_derivations(input.bytes));
  } catch (const Diagnostic&) {
    // `verify` says what is wrong with it.
  }
  return verify(rung != nullptr ? *rung : *ladder().back(), arguments, input);
}

Status start_repl(Arguments arguments) {
  const Calculus* first = arguments.operands.empty() ? nullptr : find_rung(arguments.operands[0]);
  if (first != nullptr) arguments.operands.erase(arguments.operands.begin());
  return repl(first != nullptr ? *first : rung_named("dot"), all_rungs(), arguments);
}

Status dispatch(const Arguments& arguments) {
  const std::string& command = arguments.command;
  bool takes_rung = command.empty() || std::ranges::count(std::span(commands).first(5), command, &Command::name) != 0;
  if (arguments.rung && !takes_rung) wrong_usage("--rung goes with run, check, explain, core or trace");
  bool is_bare = command.empty() && arguments.operands.empty() && !arguments.text && !arguments.rung;
  if (command == "repl" || (is_bare && console::is_terminal(STDIN_FILENO))) return start_repl(arguments);
  if (command == "compare") return compare(arguments);
  if (command == "test") return test_files(arguments);
  if (command == "verify") return verify_any(arguments);
  if (command == "fuzz") {
    const Calculus& rung = *named_rungs(arguments, 1)[0];
    return fuzz(rung, rungs_above(rung), arguments);
  }
  if (command == "list") {
    named_rungs(arguments, 0);
    list(arguments);
  } else if (command == "rules") {
    console::out(show_rules(*named_rungs(arguments, 1)[0],
                            {wants_latex(arguments), arguments.options.unicode, arguments.fragment}));
  } else if (command == "separate") {
    Ladder rungs = named_rungs(arguments, 2);
    separate(*rungs[0], *rungs[1], arguments.count.value_or(default_judgements));
  } else if (command == "diff") {
    Ladder rungs = named_rungs(arguments, 2);
    console::out(
        show_difference(*rungs[0], *rungs[1], {wants_latex(arguments), arguments.options.unicode, arguments.fragment}));
  } else {
    return process_program(arguments);
  }
  return Status::success;
}

}  // namespace
}  // namespace f2dot

int main(int argc, char** argv) {
  using namespace f2dot;
  return console::guard("f2dot", {argv, argv + argc}, [&] {
    std::optional<Arguments> arguments =
        parse_arguments({argv, argv + argc}, "f2dot", "the ladder of calculi from System F<: to DOT", commands);
    return arguments ? dispatch(*arguments) : Status::success;
  });
}
