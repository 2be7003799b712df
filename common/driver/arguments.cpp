#include "common/driver/arguments.hpp"

#include <boost/program_options.hpp>
#include <charconv>
#include <set>
#include <sstream>

#include "common/driver/console.hpp"
#include "common/report/json.hpp"

namespace f2dot {
namespace {

namespace po = boost::program_options;

po::options_description visible_options() {
  auto takes = [](const char* name) { return po::value<std::string>()->value_name(name); };
  std::string budget =
      "work allowed to each subtyping goal before `undecided` (default " + std::to_string(default_budget) + ")";
  po::options_description options("Options", 100);
  // clang-format off
  options.add_options()
    ("expression,e", takes("TEXT"), "the program itself, in place of a file")
    ("fuel", takes("N"), "for each statement: levels of depth (default 1000000), or with the small-step engine reductions (default 10000000)")
    ("budget", takes("N"), budget.c_str())
    ("work", takes("N"), "for each statement: bindings and closures made (no limit by default; for `test`, 500000000)")
    ("against", takes("KEY"), "test: mark each file against the one of its name in this folder")
    ("engine", takes("E"), "definitional (default), machine or small-step")
    ("rung", takes("R"), "f2dot: use this rung, not the lowest that has the file's forms")
    ("rungs", takes("A,B"), "compare: just these rungs")
    ("all", "compare, list --json: the side rungs too")
    ("unchecked", "ignore type errors and queries; the run may get stuck")
    ("verify", "pass every derivation through the rule checker")
    ("monitor", "check each statement's value against its type")
    ("monitor-all", "check every intermediate value, and the store")
    ("json", "one object a line for each statement and diagnostic")
    ("unicode", "print the paper's symbols")
    ("format", takes("F"), "explain: text, latex, html, json or coq; core: text or coq; rules, diff: text or latex; compare: text or html")
    ("fragment", "latex: only the body, for \\input")
    ("all-steps", "explain, latex: show the routine steps too")
    ("width", takes("N"), "explain, latex: characters across (default 140; 64 with --fragment, as on a slide)")
    ("pushback", "explain: rebuild each subtyping until its last rule is not Trans")
    ("line", takes("N"), "explain: only the statement on this line")
    ("steps", takes("N"), "trace, --pushback: steps shown for each statement (default 200)")
    ("seed", takes("N"), "fuzz: where the random programs start (default 1)")
    ("count", takes("N"), "fuzz: how many programs (default 1000); separate: how many judgements (default 200000)")
    ("help,h", "print this help")
    ("version", "print the version");
  // clang-format on
  return options;
}

std::string help(const std::string& program, std::string_view summary, std::span<const Command> commands) {
  std::ostringstream text;
  text << program << ": " << summary << "\n\nUsage: " << program
       << " [COMMAND] (FILE | - | -e TEXT) [OPTIONS]\n\nCommands:\n";
  for (const Command& command : commands) {
    std::string usage = std::string(command.name) + " " + std::string(command.operands);
    usage.resize(std::max<std::size_t>(usage.size() + 1, 24), ' ');
    text << "  " << usage << command.summary << "\n";
  }
  text << "\n"
       << visible_options()
       << "\nExit status: 0 success, 1 rejected, 2 usage, syntax or limits, 3 outside the calculus,\n"
          "4 undecided, 5 timeout, 6 stuck, 70 internal error.\n";
  return text.str();
}

class Given {
 public:
  explicit Given(const po::variables_map& map) : map_(map) {}

  [[nodiscard]] bool flag(const char* name) const { return map_.count(name) != 0; }

  [[nodiscard]] std::optional<std::string> text(const char* name) const {
    return flag(name) ? std::optional(map_[name].as<std::string>()) : std::nullopt;
  }

  [[nodiscard]] std::optional<std::uint64_t> number(const char* name) const {
    std::optional<std::string> digits = text(name);
    if (!digits) return std::nullopt;
    std::uint64_t value = 0;
    auto [end, error] = std::from_chars(digits->data(), digits->data() + digits->size(), value);
    if (error != std::errc{} || end != digits->data() + digits->size()) {
      wrong_usage(std::string("--") + name + " needs a whole number from 0 to 2^64 - 1, not " + quote(*digits));
    }
    return value;
  }

  /// The first of the choices is the default.
  template <class Enum>
  [[nodiscard]] Enum choice(const char* name, const std::vector<std::string>& choices) const {
    auto found = std::ranges::find(choices, text(name).value_or(choices[0]));
    if (found == choices.end())
      wrong_usage(std::string("--") + name + " is one of " + join(choices, ", ") + "; not " + quote(*text(name)));
    return static_cast<Enum>(found - choices.begin());
  }

 private:
  const po::variables_map& map_;
};

Options session_options(const Given& given) {
  return {.fuel = given.number("fuel"),
          .budget = given.number("budget").value_or(default_budget),
          .work = given.number("work"),
          .engine = given.choice<EngineKind>("engine", {engine_names.begin(), engine_names.end()}),
          .monitoring = given.flag("monitor-all") ? Monitoring::all
                        : given.flag("monitor")   ? Monitoring::statements
                                                  : Monitoring::none,
          .unchecked = given.flag("unchecked"),
          .verify = given.flag("verify"),
          .unicode = given.flag("unicode"),
          .files = &console::files()};
}

}  // namespace

void wrong_usage(const std::string& message) {
  throw Diagnostic{Status::bad_input, {}, message, {}, {"--help lists the commands and options"}};
}

std::optional<Arguments> parse_arguments(std::span<char*> argv, const std::string& program, std::string_view summary,
                                         std::span<const Command> commands) {
  po::options_description options = visible_options();
  po::variables_map map;
  Arguments arguments;
  try {
    std::vector<std::string> words(argv.begin() + 1, argv.end());
    // No guessing of prefixes: a script that relied on one would break when an option is added.
    auto style = po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
    po::parsed_options parsed = po::command_line_parser(words).options(options).style(style).run();
    arguments.operands = po::collect_unrecognized(parsed.options, po::include_positional);
    // A switch may be repeated, as when a script adds one that is there already.
    std::set<std::string> switches;
    std::erase_if(parsed.options, [&](const po::option& given) {
      return given.value.empty() && !switches.insert(given.string_key).second;
    });
    po::store(parsed, map);
  } catch (const po::error& error) {
    wrong_usage(unicode::cut(error.what(), 200));
  }
  Given given(map);
  if (given.flag("help") || given.flag("version")) {
    console::out(given.flag("help") ? help(program, summary, commands) : program + " " F2DOT_VERSION "\n");
    return std::nullopt;
  }
  if (!arguments.operands.empty() &&
      std::ranges::find(commands, arguments.operands[0], &Command::name) != commands.end()) {
    arguments.command = arguments.operands[0];
    arguments.operands.erase(arguments.operands.begin());
  }
  arguments.text = given.text("expression");
  arguments.options = session_options(given);
  arguments.format = given.choice<Format>("format", {"text", "latex", "html", "json", "coq"});
  if (arguments.format == Format::coq &&
      (given.flag("json") || (arguments.command != "explain" && arguments.command != "core"))) {
    wrong_usage("--format coq goes with `explain` or `core`, and without --json");
  }
  if (arguments.command == "explain" && arguments.options.unchecked)
    wrong_usage("there is nothing to explain with --unchecked");
  arguments.rung = given.text("rung");
  arguments.against = given.text("against");
  if (arguments.against && arguments.command != "test") wrong_usage("--against goes with `test`");
  arguments.rungs = given.text("rungs");
  arguments.all = given.flag("all");
  if (arguments.rungs && (arguments.command != "compare" || arguments.all))
    wrong_usage("--rungs goes with `compare`, and without --all");
  if (arguments.all && arguments.command != "compare" && arguments.command != "list")
    wrong_usage("--all goes with `compare` or `list`");
  arguments.fragment = given.flag("fragment");
  arguments.all_steps = given.flag("all-steps");
  arguments.width = given.number("width");
  arguments.pushback = given.flag("pushback");
  if (arguments.pushback && (arguments.command != "explain" || arguments.format == Format::coq))
    wrong_usage("--pushback goes with `explain`, in any format but coq");
  if ((arguments.fragment || arguments.all_steps || arguments.width) && arguments.format != Format::latex) {
    wrong_usage("--fragment, --all-steps and --width go with --format latex");
  }
  arguments.line = given.number("line");
  arguments.steps = given.number("steps").value_or(arguments.steps);
  arguments.seed = given.number("seed").value_or(arguments.seed);
  arguments.count = given.number("count");
  arguments.json = given.flag("json");
  if (!arguments.json && arguments.format != Format::json) {
    constexpr std::size_t for_errors = 80;
    arguments.options.width = console::width();
    arguments.options.message_width = for_errors;
  }
  if (arguments.json && (arguments.command == "rules" || arguments.command == "diff" || arguments.command == "fuzz" ||
                         arguments.command == "separate")) {
    wrong_usage(quote(arguments.command) + " has no --json");
  }
  return arguments;
}

}  // namespace f2dot
