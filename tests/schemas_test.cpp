// The text of a rule is what the checker checks and what `rules` prints. docs/rules.md pins what it prints.
#include <regex>
#include <set>

#include "common/proof/schema.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/rule_book.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// A rung with one text of one rule replaced.
class Misprint {
 public:
  Misprint(const Calculus& original, std::size_t entry, std::string_view Rule::*part, std::string text)
      : calculus(original), text_(std::move(text)) {
    calculus.rules.entries[entry].rule.*part = text_;
    schemas_ = read_schemas(calculus);
    calculus.schemas = [this]() -> const Schemas& { return schemas_; };
  }

  Calculus calculus;

 private:
  std::string text_;
  Schemas schemas_;
};

// The texts in which one type metavariable, such as `T1`, stands in the place of another of the same rule.
std::vector<std::string> slips(const Rule& rule, std::string_view Rule::*part) {
  static const std::regex metavariable(R"(\b[STU][12]?\b)");
  std::string whole = std::string(rule.premises) + " " + std::string(rule.conclusion);
  std::set<std::string> names{std::sregex_token_iterator(whole.begin(), whole.end(), metavariable), {}};
  std::string text(rule.*part);
  std::vector<std::string> all;
  for (std::sregex_iterator at(text.begin(), text.end(), metavariable), end; at != end; ++at) {
    for (const std::string& other : names) {
      if (other != at->str()) all.push_back(text.substr(0, at->position()) + other + at->suffix().str());
    }
  }
  return all;
}

bool refuses(const Calculus& calculus, std::size_t entry, std::string_view Rule::*part, const std::string& text,
             const std::string& file) try {
  verify_derivations(Misprint(calculus, entry, part, text).calculus, file);
  return false;
} catch (const Diagnostic&) {
  return true;
}

}  // namespace

// In each use of a rule here, its metavariables all stand for different types.
TEST_CASE("mixing up two metavariables of a subtyping rule makes the checker refuse a right derivation") {
  const Calculus& calculus = rung("dot");
  std::size_t tried = 0;
  for (auto [name, program] : std::initializer_list<std::pair<std::string_view, const char*>>{

           {"And2", "query Int & Bool <: Bool & Top"},
           {"Or1", "query Int | Bool <: Unit | Bool | Int"},
           {"Fld", "query {a: Int} <: {a: Top}"},
           {"Mem", "query {type L = Int..Bool} <: {type L = Bot..Top}"},
           {"Fun", "query Top -> Int <: Bool -> Int | Unit"},
           {"Sel1", "assume x: {type L = Bot..Int}; query x.L <: Int"},
           {"Sel2", "assume x: {type L = Int..Top}; query Int <: x.L"},
           {"BindX", "query {z => a: Int} <: {z => a: Top}"},
           {"Bind1", "query {z => a: Int} <: {a: Top}"}}) {
    std::string file = derivations_of(calculus, program);
    const auto& entries = calculus.rules.entries;
    auto entry = static_cast<std::size_t>(
        std::ranges::find(entries, name, [](const RuleSet::Entry& e) { return e.rule.name; }) - entries.begin());
    const Rule& rule = entries.at(entry).rule;
    REQUIRE(!refuses(calculus, entry, &Rule::conclusion, std::string(rule.conclusion), file));
    for (const std::string& text : slips(rule, &Rule::conclusion)) {
      CHECK_MESSAGE(refuses(calculus, entry, &Rule::conclusion, text, file), text);
      ++tried;
    }
  }
  CHECK(tried > 40);
}

TEST_CASE("the checker follows the text of a rule") {
  const Calculus& original = rung("dsubbotandor");
  std::string file = derivations_of(original, "query Int <: Top & (Int | Bool)");
  auto and2 = static_cast<std::size_t>(
      std::ranges::find(original.rules.entries, "And2", [](const RuleSet::Entry& e) { return e.rule.name; }) -
      original.rules.entries.begin());
  auto verify_with = [&](const char* conclusion) {
    return verify_derivations(Misprint(original, and2, &Rule::conclusion, conclusion).calculus, file);
  };
  CHECK(verify_with("G |- T <: T1 & T2").size() == 1);
  for (const char* wrong : {"G |- T <: T2 & T1", "G |- T <: T1 | T2", "G |- T1 <: T1 & T2"}) {
    CHECK_THROWS_AS(verify_with(wrong), Diagnostic);
  }
}

TEST_CASE("a rung's rules mention only what it can write") {
  CHECK_THROWS_AS(Misprint(rung("d"), 0, &Rule::conclusion, "G |- {Type = S..U} <: T"), std::logic_error);
  CHECK(show_rules(rung("dot"), {}).find(" -> ") == std::string::npos);
}

}  // namespace f2dot::test
