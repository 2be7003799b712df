// The exercises of the climb. A solution ends with plausible wrong answers, one on each line that starts `// wrong:`.
#include <sstream>

#include "common/session/marking.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

constexpr std::string_view hole = "???", wrong = "// wrong: ", between_holes = " ;; ";

std::string filled(std::string exercise, std::string_view answer) {
  for (std::size_t at = 0; (at = exercise.find(hole)) != std::string::npos;) {
    std::size_t end = std::min(answer.find(between_holes), answer.size());
    exercise.replace(at, hole.size(), answer.substr(0, end));
    answer.remove_prefix(std::min(end + between_holes.size(), answer.size()));
  }
  return exercise;
}

}  // namespace

TEST_CASE("each solution passes against its exercise; no exercise passes yet, and no stored wrong answer does") {
  std::vector<fs::path> exercises = files_under("docs/climb/exercises", ".f2d");
  REQUIRE(exercises.size() >= 70);
  for (const fs::path& path : exercises) {
    INFO(path.string());
    Document exercise{"exercise", read_file(path)};
    std::string solution = read_file(path.parent_path() / "../solutions" / path.filename());
    CHECK(mark(all_rungs(), "solution", solution, strict).failure == "");
    Mark marked = mark_against(all_rungs(), exercise, {"solution", solution}, strict);
    CHECK(marked.failure == "");
    CHECK(marked.changes.empty());
    CHECK(mark(all_rungs(), exercise.name, exercise.bytes, strict).is_to_do);

    std::size_t refused = 0;
    std::istringstream lines(solution);
    for (std::string line; std::getline(lines, line);) {
      if (!line.starts_with(wrong)) continue;
      INFO(line);
      Mark attempt = mark(all_rungs(), "attempt", filled(exercise.bytes, line.substr(wrong.size())), strict);
      CHECK(attempt.failure != "");
      CHECK((!attempt.error || attempt.error->status != Status::bad_input));  // a slip of the pen would prove nothing
      ++refused;
    }
    CHECK(refused > 0);
  }
}

}  // namespace f2dot::test
