// What `rules` prints of evaluation is text, and the engines are code. These tests read the one and watch the other.
#include <map>
#include <regex>
#include <set>

#include "common/fuzz/generator.hpp"
#include "common/report/json.hpp"
#include "common/report/rule_book.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

std::vector<std::string> matches(std::string_view text, const char* pattern, std::size_t group = 0) {
  std::string whole(text);
  std::regex wanted(pattern);
  return {std::sregex_token_iterator(whole.begin(), whole.end(), wanted, static_cast<int>(group)), {}};
}

// What a case says that the interpreter evaluates, in order, as a pattern. `H0` is the term's first part in its own
// environment, `X0` is that part in an extended one, and `body` is the code of a closure.
std::string recursion_in(std::string_view printed) {
  if (printed.find("for each i") != std::string_view::npos) return "(H0 (H1 (H2 (H3 )?)?)?)?";
  std::size_t equals = printed.find(") = ");
  if (equals == std::string_view::npos) return "";
  std::vector<std::string> parts = matches(printed.substr(0, equals), R"(\b[tu][0-9]?\b)");
  auto step = [&](const std::string& call) {
    auto part = std::ranges::find(parts, call.substr(call.rfind(' ') + 1));
    if (part == parts.end()) return std::string("body ");
    return (call.starts_with("eval H ") ? "H" : "X") + std::to_string(part - parts.begin()) + " ";
  };
  std::string pattern, closing;
  for (const std::string& statement : matches(printed.substr(equals + 4), "[^;]+")) {
    std::vector<std::string> calls = matches(statement, R"(eval (H|\(H[^)]*\)) [tu][0-9]?\b)");
    if (statement.find("is a field") != std::string::npos) {
      pattern += "((body )+H1 body |";
      closing = ")";
    } else if (calls.size() == 2) {
      pattern += "(" + step(calls[0]) + "|" + step(calls[1]) + ")";
    } else if (calls.size() == 1) {
      pattern += step(calls[0]);
    }
  }
  return pattern + closing;
}

class Witness final : public Observer {
 public:
  std::map<std::string_view, std::set<std::string>> recursions, reductions;  // by form

  void enter(const Watched& watched, Environment environment, Fuel) override {
    if (!open_.empty()) {
      Call& parent = open_.back();
      std::string step = "body ";
      std::size_t i = 0;
      auto look = [&](const Term& part) {
        if (as<Watched>(part.get()) == &watched) step = (environment == parent.H ? "H" : "X") + std::to_string(i) + " ";
        ++i;
      };
      each_child(parent.term, look, [](Type) {});
      parent.steps += step;
    }
    open_.push_back({watched.term.get(), environment, ""});
  }
  void leave(const Watched&, Environment, const RuntimeValue&) override {
    recursions[open_.back().term->form->name].insert(open_.back().steps);
    open_.pop_back();
  }
  [[nodiscard]] bool wants_steps() const override { return true; }
  void reduction(std::string_view rule, const TermNode*, const TermNode* redex,
                 const std::vector<const StoreEntry*>&) override {
    reductions[redex->form->name].emplace(rule);
  }

  void watch(const Calculus& calculus, EngineKind engine, const std::string& program) {
    Session session(calculus, {.fuel = 200, .engine = engine});
    Transcript ignored;
    REQUIRE(session.check("test", program, ignored) == Status::success);
    open_.clear();
    session.run(ignored, this);
    // No program has this form. It names a receiver, for the types of a dynamic query.
    for (auto* seen : {&recursions, &reductions}) seen->erase("Received");
  }

 private:
  struct Call {
    const TermNode* term;
    Environment H;
    std::string steps;
  };
  std::vector<Call> open_;
};

// A phrase of a reduction, with a program's text for each metavariable.
std::string instance(std::string phrase, bool holds_function) {
  const std::vector<std::pair<const char*, const char*>> rewrites{
      {R"(E\[(.*?)\]( |$))", "($1)$2"},
      {R"((,)? \.\.\.)", ""},
      {R"(t(\[z := y\])?\[x := v\])", "(let x = v in t)"},
      {R"(\[z := y\])", ""},
      {"let-store", "let"},
      {R"(=> d\b)", "=> val l = 1"},
      {R"(\bnew T t\b)", "new (Top) {val l = 1}"},
      {R"(\bt\b)", holds_function ? "((n: Int) => n + x)" : "(x + 10)"},
      {R"(\bu\b)", "(3 + 4)"},
      {R"(\b[tcv]([1-3])\b)", "$1"},
      {R"(\bv\b)", "7"},
      {R"(\bc\b)", "3"},
      {R"(\bop\b)", "+"},
      {R"(\b[ST]\b)", "Int"},
  };
  for (auto [pattern, text] : rewrites) phrase = std::regex_replace(phrase, std::regex(pattern), text);
  return phrase;
}

}  // namespace

TEST_CASE("the interpreter evaluates what its printed cases say, in their order and environments") {
  for (const Calculus* calculus : all_rungs()) {
    INFO(std::string(calculus->name));
    Witness seen;
    for (std::uint64_t seed = 1; seed <= 25; ++seed)
      seen.watch(*calculus, EngineKind::definitional, Generator(*calculus, seed).program());
    CHECK(seen.recursions.size() >= 8);
    for (const auto& [form, recursions] : seen.recursions) {
      const Semantics* printed = calculus->rules.semantics_of(form);
      std::string name(form);
      REQUIRE_MESSAGE(printed != nullptr, name);
      std::regex allowed(recursion_in(printed->interpreter.at(0)));
      for (const std::string& steps : recursions)
        CHECK_MESSAGE(std::regex_match(steps, allowed), std::string(printed->interpreter[0]), " but ran ", steps);
    }
  }
  CHECK(recursion_in("eval H (t op u) = v2 <- eval H u; v1 <- eval H t; v1 op v2") == "H1 H0 ");
}

TEST_CASE("the small-step engine takes the printed reductions, and no other") {
  for (const Calculus* calculus : all_rungs()) {
    INFO(std::string(calculus->name));
    Witness seen;
    for (std::uint64_t seed = 1; seed <= 25; ++seed)
      seen.watch(*calculus, EngineKind::small_step, Generator(*calculus, seed).program());
    CHECK(seen.reductions.size() >= 5);
    for (const auto& [form, names] : seen.reductions) {
      REQUIRE(calculus->rules.semantics_of(form) != nullptr);
      const std::vector<Rule>& printed = calculus->rules.semantics_of(form)->reductions;
      for (const std::string& name : names) CHECK_MESSAGE(std::ranges::count(printed, name, &Rule::name) > 0, name);
    }
  }
}

TEST_CASE("an instance of each printed reduction has the same value on its two sides") {
  std::size_t compared = 0;
  for (const char* name : {"fsub", "dsubbotandorrecfixmut", "dotmut", "wadlerfest"}) {
    std::string book = show_rules(rung(name), {});
    for (const Semantics& semantics : rung(name).rules.semantics) {
      for (const Rule& reduction : semantics.reductions) {
        if (book.find(reduction.conclusion) == std::string::npos) continue;  // of a form that the rung has dropped
        // No program can write the right sides of these, which bind a type or a recursive value in the store.
        if (reduction.name == "TypeBeta" || reduction.name == "Mu" || reduction.conclusion.starts_with("new T"))
          continue;
        std::string stored = join(matches(reduction.premises, "^(y = .*) in the store", 1), "");
        std::string before = "val x = 5\n" + (stored.empty() ? "" : "val " + stored + "\n");
        std::size_t arrow = reduction.conclusion.find(" --> ");
        auto value_of = [&](std::string_view side) {
          return answers(rung(name), instance(before + std::string(side), reduction.name == "CallField"),
                         {.engine = EngineKind::small_step, .unchecked = true});
        };
        std::string left = value_of(reduction.conclusion.substr(0, arrow));
        INFO(std::string(name), ": ", std::string(reduction.conclusion));
        CHECK(left == value_of(reduction.conclusion.substr(arrow + 5)));
        CHECK(left != "unreadable");
        CHECK(left != "stuck");
        ++compared;
      }
    }
  }
  CHECK(compared > 35);
}

TEST_CASE("D<: adds one line to the interpreter, as the paper says") {
  CHECK_HAS(shell("f2dot diff fsub dsub").output, "Adds: The interpreter\n  eval H {Type = T} = <H, T>\n\n");
}

TEST_CASE("a trace shows environments, closures and the store") {
  std::string trace = shell("f2dot-f trace -e 'val id = Lambda X. lambda x: X. x; id[Int](1)'").output;
  for (const char* line : {"H1 = H0, X = ⟨H0, Int⟩\n", "=> ⟨H1, lambda x: X. x⟩\n", "H2 = H1, x = 1\n"})
    CHECK_HAS(trace, line);
  CHECK_LACKS(trace, "<fun>");
  CHECK_HAS(shell("f2dot-dotmut trace -e 'val c = ref 1; c := 2'").output, "store: loc0 = 2\n");
}

}  // namespace f2dot::test
