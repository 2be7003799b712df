// `f2dot`: the commands that work across rungs.
#include <unistd.h>

#include "calculi/ladder.hpp"
#include "common/driver/commands.hpp"
#include "common/driver/console.hpp"
#include "common/driver/repl.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "common/report/rule_book.hpp"
#include "tools/f2dot/compare.hpp"
#include "tools/f2dot/coq.hpp"
#include "tools/f2dot/test.hpp"

namespace f2dot {
namespace {

constexpr auto commands = std::to_array<Command>({
    {"run", "FILE", "run on the lowest rung that has the file's forms (the default)"},
    {"check", "FILE", "likewise: print types"},
    {"explain", "FILE", "likewise: print derivations"},
    {"core", "FILE", "likewise: print the rung's own forms"},
    {"trace", "FILE", "likewise: print each step"},
    {"compare", "FILE...", "show what each rung answers; folders too; --format html, --json"},
    {"test", "FILE...", "mark files against their `// expect` lines; folders too"},
    {"diff", "RUNG RUNG", "print what the second rung adds, changes or drops"},
    {"list", "", "list the rungs"},
    {"rules", "RUNG", "print a rung's grammar and rules"},
    {"verify", "FILE.json", "re-check saved derivations, of any rung"},
    {"fuzz", "RUNG", "test a rung's soundness on random programs"},
    {"repl", "[RUNG]", "interactive, in dot unless told otherwise; :rung moves"},
});

const Calculus& rung_named(const std::string& name) {
  if (const Calculus* rung = find_rung(name)) return *rung;
  throw Diagnostic{Status::bad_input, {}, "there is no rung " + quote(name), {}, {"`f2dot list` shows them"}};
}

Ladder named_rungs(const Arguments& arguments, std::size_t count) {
  constexpr std::array needs{" takes no operand", " needs the name of a rung", " needs the names of two rungs"};
  if (arguments.operands.size() != count) wrong_usage(quote(arguments.command) + needs.at(count));
  Ladder rungs;
  for (const std::string& name : arguments.operands) rungs.push_back(&rung_named(name));
  return rungs;
}

void list(const Arguments& arguments) {
  for (const Calculus* rung : ladder()) {
    std::string name(rung->name);
    console::out((arguments.json ? JsonObject().text("calculus", name).text("summary", rung->summary).str()
                                 : name + std::string(24 - std::min<std::size_t>(name.size(), 22), ' ') +
                                       std::string(rung->summary)) +
                 "\n");
  }
}

// `s + x` and `n.toString` are forms of the lower rungs, but only `dot` gives them Scala's meaning.
bool needs_dot(const Calculus& lowest, const Arguments& arguments, const Input& input) {
  Options options{.budget = arguments.options.budget, .files = arguments.options.files};
  Transcript ignored;
  if (arguments.options.unchecked ||
      Session(lowest, options).check(input.name, input.bytes, ignored) != Status::rejected)
    return false;
  Session in_dot(*ladder().back(), options);
  return in_dot.check(input.name, input.bytes, ignored) == Status::success &&
         std::ranges::any_of(in_dot.statements(), &Statement::has_scalas_meaning);
}

// If no rung has all the forms, the last says what it lacks.
const Calculus& lowest_rung(const Arguments& arguments, const Input& input) {
  const Calculus* chosen = nullptr;
  Status status = Status::outside;
  for (auto rung = ladder().begin(); rung != ladder().end() && status == Status::outside; ++rung) {
    Transcript ignored;
    chosen = *rung;
    status = Session(*chosen, {.unchecked = true, .only_forms = true, .files = arguments.options.files})
                 .check(input.name, input.bytes, ignored);
  }
  if (status == Status::success && chosen != ladder().back() && needs_dot(*chosen, arguments, input))
    chosen = ladder().back();
  if (status == Status::outside) console::err("no rung has all the forms of this program\n");
  if (status != Status::outside && status != Status::bad_input) {
    std::string name(chosen->name);
    arguments.json ? console::out(JsonObject().text("kind", "rung").text("calculus", name).str() + "\n")
                   : console::err("in " + name + ":\n");
  }
  return *chosen;
}

Status process_program(const Arguments& arguments) {
  Input input = read_input(arguments);
  const Calculus& rung = arguments.rung ? rung_named(*arguments.rung) : lowest_rung(arguments, input);
  if (arguments.format == Format::coq) return export_to_coq(rung, arguments, input);
  return process(rung, arguments, std::move(input));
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
  return repl(first != nullptr ? *first : rung_named("dot"), ladder(), arguments);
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
