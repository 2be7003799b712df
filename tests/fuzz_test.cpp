#include "common/fuzz/edits.hpp"
#include "common/fuzz/fuzzer.hpp"
#include "common/fuzz/generator.hpp"
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("random programs find no fault, and use every rule") {
  for (const Calculus* calculus : all_rungs()) {
    INFO(std::string(calculus->name));
    FuzzReport report = fuzz({*calculus, rungs_above(*calculus), 1, 400}, [](std::uint64_t) {});
    if (report.failure) FAIL_CHECK(report.failure->what, ": ", report.failure->detail, "\n", report.failure->program);
    CHECK(report.generated_accepted == report.generated);
    CHECK(report.mutants_accepted > 0);
    CHECK(report.mutants_accepted < report.mutants);
    for (std::string_view rule : calculus->rules.names()) CHECK_MESSAGE(report.uses.contains(rule), std::string(rule));
  }
}

TEST_CASE("a seed fixes the program") {
  CHECK(Generator(rung("dot"), 7).program() == Generator(rung("dot"), 7).program());
  CHECK(Generator(rung("dot"), 7).program() != Generator(rung("dot"), 8).program());
}

TEST_CASE("shrinking keeps the failure and little else") {
  auto is_stuck = [](const std::string& program) {
    return answers(rung("stlc"), program, {.unchecked = true}) == "stuck";
  };
  CHECK(shrink("val a = 1\n((lambda x: Int. (x + (1 2))) (3 * 4))\n", is_stuck) == "(1 2)\n");
}

}  // namespace f2dot::test
