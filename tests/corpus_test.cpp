// Each program states its answers in lines of the form `// expect RUNGS [OPTIONS]: ANSWERS`.
#include "common/report/core.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/outline.hpp"
#include "common/session/expectations.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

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
    std::vector<Expectation> stated = expectations_in(all_rungs(), "test", program, strict);
    CHECK(!stated.empty());
    for (Expectation e : stated) {
      for (EngineKind engine : {EngineKind::definitional, EngineKind::machine, EngineKind::small_step}) {
        if (engine == EngineKind::small_step && e.options.fuel && *e.options.fuel < 100) continue;  // that is a depth
        e.options.engine = engine;
        for (const Calculus* calculus : e.rungs) expect(calculus->name, program, e.answers, e.options);
        e.options.monitoring = Monitoring::statements;
      }
    }
  });
}

TEST_CASE("the corpus gives the same answers with a collection at every chance") {
  each_program([](const std::string& program) {
    const Calculus& highest = *expectations_in(all_rungs(), "test", program, {}).back().rungs.back();
    for (EngineKind engine : {EngineKind::definitional, EngineKind::machine}) {
      CHECK(answers(highest, program, {.fuel = 100, .engine = engine, .collects_always = true}) ==
            answers(highest, program, {.fuel = 100, .engine = engine}));
      Options watched{.fuel = 30, .engine = engine, .monitoring = Monitoring::all};
      std::string calm = answers(highest, program, watched);
      watched.collects_always = true;
      CHECK(answers(highest, program, watched) == calm);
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
    for (const Calculus* calculus : all_rungs()) {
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
