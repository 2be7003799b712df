// The exercises of the climb, and `f2dot test`.
#include "common/session/expectations.hpp"
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("each solution passes, and is its exercise with the hole filled; no exercise passes yet") {
  std::vector<fs::path> exercises = files_under("docs/climb/exercises", ".f2d");
  REQUIRE(exercises.size() >= 48);
  for (const fs::path& path : exercises) {
    INFO(path.string());
    std::string exercise = read_file(path);
    std::string solution = read_file(path.parent_path() / "../solutions" / path.filename());
    CHECK(mark(ladder(), "solution", solution, strict).failure == "");
    CHECK(mark(ladder(), "exercise", exercise, strict).failure != "");
    std::size_t hole = exercise.find("???");
    REQUIRE(hole != std::string::npos);
    CHECK(solution.starts_with(exercise.substr(0, hole)));
    CHECK_HAS(solution, exercise.substr(hole + 3));
  }
}

TEST_CASE("test marks a folder, with a summary and a status") {
  std::string files =
      "cd $T; printf '// expect stlc+: 2 \"a  b\"\\r\\n1 + 1; \"a  b\"' >good.f2d; printf '// expect f: 3\\n1 + 1' "
      ">wrong.f2d; ";
  Finished both = shell(files + "f2dot test .");
  CHECK(both.status == 1);
  CHECK(both.output == "ok    ./good.f2d\nFAIL  ./wrong.f2d: f should give `3`, and gives `2`\n1 passed, 1 failed\n");
  CHECK(shell(files + "f2dot test good.f2d").status == 0);
  CHECK_HAS(shell(files + "f2dot test --json wrong.f2d").output, R"("passed": false, "line": 1)");
  for (const char* unmarkable : {"1", "// expect nowhere: 1", "// expect dot 1", "// expect dot --fuel x: 1"}) {
    Finished run = shell(files + "echo '" + unmarkable + "' >bad.f2d; f2dot test bad.f2d good.f2d");
    CHECK(run.status == 2);
    CHECK_HAS(run.output, "1 passed, 1 failed");
  }
}

}  // namespace f2dot::test
