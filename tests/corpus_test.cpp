// Each program states its answers in lines of the form `// expect RUNGS [OPTIONS]: ANSWERS`.
#include <sstream>

#include "common/report/core.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/outline.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

struct Expectation {
  std::string rungs, answers;
  Options options = strict;
};

std::vector<Expectation> expectations_in(const std::string& program) {
  constexpr std::string_view marker = "// expect ";
  std::vector<Expectation> all;
  std::istringstream lines(program);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with(marker)) continue;
    std::size_t colon = line.find(": ");
    Expectation& e = all.emplace_back(Expectation{"", line.substr(colon + 2)});
    std::istringstream words(line.substr(marker.size(), colon - marker.size()));
    for (std::string word; words >> word;) {
      if (word == "--fuel") words >> e.options.fuel.emplace();
      if (word == "--budget") words >> e.options.budget;
      e.options.unchecked = e.options.unchecked || word == "--unchecked";
      if (!word.starts_with("--")) e.rungs += word + " ";
    }
  }
  return all;
}

template <class Body>
void each_program(const Body& body) {
  std::vector<fs::path> files = files_under("corpus", ".f2d");
  REQUIRE(files.size() >= 80);
  for (const fs::path& file : files) {
    INFO(file.string());
    body(read_file(file));
  }
}

constexpr Options modest{.fuel = 10'000, .budget = 20'000};

}  // namespace

TEST_CASE("the corpus gives the answers that it states, on each engine") {
  each_program([](const std::string& program) {
    std::vector<Expectation> stated = expectations_in(program);
    CHECK(!stated.empty());
    for (Expectation e : stated) {
      for (EngineKind engine : {EngineKind::definitional, EngineKind::machine, EngineKind::small_step}) {
        if (engine == EngineKind::small_step && e.options.fuel && *e.options.fuel < 100) continue;  // that is a depth
        e.options.engine = engine;
        expect(e.rungs, program, e.answers, e.options);
        e.options.monitoring = Monitoring::statements;
      }
    }
  });
}

TEST_CASE("the ladder's law: what a rung accepts, those above accept with the same constants") {
  std::size_t comparisons = 0;
  each_program([&](const std::string& program) {
    for (const Calculus* low : ladder()) {
      Transcript below;
      if (run_program(*low, modest, "test", program, below) != Status::success) continue;
      for (const Calculus* high : rungs_above(*low)) {
        INFO(std::string(low->name), " to ", std::string(high->name));
        Transcript above;
        Status status = run_program(*high, modest, "test", program, above);
        if (status == Status::outside && above.diagnostics[0].message.starts_with("a reference")) continue;
        REQUIRE(status == Status::success);
        for (std::size_t i = 0; i < below.replies.size(); ++i) {
          if (below.replies[i].is_constant) CHECK(above.replies.at(i).value == below.replies[i].value);
          if (below.replies[i].answer == "yes") CHECK(above.replies.at(i).answer == "yes");
        }
        ++comparisons;
      }
    }
  });
  CHECK(comparisons > 1000);
}

TEST_CASE("on every rung, a program's core runs alike, and its saved derivations verify") {
  each_program([](const std::string& program) {
    for (const Calculus* calculus : ladder()) {
      INFO(std::string(calculus->name));
      Session session(*calculus, modest);
      Transcript heard;
      if (session.check("test", program, heard) != Status::success) continue;
      CHECK(answers(*calculus, show_core(session), modest) == answers(*calculus, program, modest));
      session.run(heard);
      std::vector<const Statement*> statements = explainable(session);
      auto proved = std::ranges::count_if(statements, [](const Statement* s) { return s->proof != nullptr; });
      CHECK(std::ssize(verify_derivations(*calculus, save_derivations(session, statements))) == proved);
    }
  });
}

}  // namespace f2dot::test
