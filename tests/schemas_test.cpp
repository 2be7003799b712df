// The text of a rule is what the checker checks and what `rules` prints. docs/rules.md pins what it prints.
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

// The slip that is most likely to go unnoticed: another metavariable of the same sort.
char slip(char c) {
  constexpr std::string_view pairs = "ST12tuxylmGH&|";
  std::size_t at = pairs.find(c);
  return at != std::string_view::npos ? pairs[at ^ 1U] : 'T';
}

}  // namespace

TEST_CASE("a wrong character in a rule makes it unreadable, or changes the page of rules") {
  std::set<std::string> seen;
  std::size_t unreadable = 0;
  for (const Calculus* calculus : ladder()) {
    std::string page = show_rules(*calculus, {});
    for (std::size_t i = 0; i < calculus->rules.entries.size(); ++i) {
      const RuleSet::Entry& entry = calculus->rules.entries[i];
      if (entry.use == RuleSet::Use::in_old_files) continue;  // it is not printed; tests/saved uses it
      if (!seen.insert(std::string(entry.rule.premises) + std::string(entry.rule.conclusion)).second) continue;
      for (auto part : {&Rule::premises, &Rule::conclusion}) {
        for (std::size_t at = 0; at < (entry.rule.*part).size(); ++at) {
          std::string text(entry.rule.*part);
          text[at] = slip(text[at]);
          try {
            Misprint misprint(*calculus, i, part, text);
            CHECK_MESSAGE(show_rules(misprint.calculus, {}) != page, text);
          } catch (const std::logic_error&) {
            ++unreadable;
          }
        }
      }
    }
  }
  CHECK(unreadable > 1000);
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
  CHECK(show_rules(rung("dot"), {}).find("->") == std::string::npos);
}

}  // namespace f2dot::test
