// The text of a rule is what the checker checks and what `rules` prints. docs/rules.md pins what it prints.
#include <set>

#include "common/fuzz/generator.hpp"
#include "common/proof/schema.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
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

// The derivations are those of random programs, so that every rule is used in several ways.
TEST_CASE("a wrong character in a rule makes it unreadable, or makes the checker refuse a derivation") {
  std::set<std::string> seen;
  std::size_t unreadable = 0, refused = 0;
  std::vector<std::string> unnoticed;
  for (const Calculus* calculus : ladder()) {
    std::vector<std::string> files;
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
      std::string program = Generator(*calculus, seed).program();
      if (Transcript heard; Session(*calculus, {}).check("test", program, heard) == Status::success)
        files.push_back(derivations_of(*calculus, program));
    }
    std::ranges::sort(files, {}, &std::string::size);
    for (std::size_t i = 0; i < calculus->rules.entries.size(); ++i) {
      const Rule& rule = calculus->rules.entries[i].rule;
      if (calculus->rules.entries[i].use == RuleSet::Use::in_old_files) continue;  // tests/saved uses it
      if (!seen.insert(std::string(rule.premises) + std::string(rule.conclusion)).second) continue;
      std::vector<std::string> uses;
      std::ranges::copy_if(files, std::back_inserter(uses), [&](const std::string& file) {
        return file.find("\"" + std::string(rule.name) + "\"") != std::string::npos;
      });
      for (auto part : {&Rule::premises, &Rule::conclusion}) {
        for (std::size_t at = 0; at < (rule.*part).size() && !uses.empty(); ++at) {
          std::string text(rule.*part);
          text[at] = slip(text[at]);
          try {
            Misprint misprint(*calculus, i, part, text);
            for (const std::string& file : uses) verify_derivations(misprint.calculus, file);
            unnoticed.push_back(std::string(rule.name) + ": " + text);
          } catch (const std::logic_error&) {
            ++unreadable;
          } catch (const Diagnostic&) {
            ++refused;
          }
        }
      }
    }
  }
  CHECK(unreadable > 1000);
  CHECK(refused > 100);
  // A slip may only rename a metavariable, or make the rule more general; no right derivation can show that.
  CHECK_MESSAGE(unnoticed.size() * 4 < refused, join(unnoticed, "\n"));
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
