// Runs the commands in the manual's `console` blocks and compares their output.
// With F2DOT_UPDATE_DOCS set, it rewrites the outputs instead.
#include <fstream>
#include <sstream>

#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// A command goes on while its line ends in a backslash or a pipe, or a quote is open.
std::string with_fresh_outputs(const std::string& page, std::size_t& commands) {
  std::istringstream lines(page);
  std::string fresh;
  bool in_console = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) in_console = line == "```console";
    if (!in_console || line.starts_with("```")) fresh += line + "\n";
    if (!in_console || !line.starts_with("$ ")) continue;
    for (std::string more; (line.ends_with('\\') || line.ends_with('|') || std::ranges::count(line, '\'') % 2 == 1) &&
                           std::getline(lines, more);)
      line += "\n" + more;
    fresh += line + "\n" + shell(line.substr(2)).output;
    ++commands;
  }
  return fresh;
}

}  // namespace

TEST_CASE("the manual's commands print what it says") {
  std::vector<fs::path> pages = files_under("docs", ".md");
  pages.emplace_back(SOURCE_DIR "/README.md");
  std::size_t commands = 0;
  for (const fs::path& path : pages) {
    std::string page = read_file(path);
    std::string fresh = with_fresh_outputs(page, commands);
    if (std::getenv("F2DOT_UPDATE_DOCS") != nullptr) {
      std::ofstream(path) << fresh;
    } else {
      auto at = static_cast<std::size_t>(std::ranges::mismatch(page, fresh).in1 - page.begin());
      CHECK_MESSAGE(page.substr(at, 200) == fresh.substr(at, 200), path.string());
    }
  }
  CHECK(commands > 50);
}

TEST_CASE("each command in the index to the paper works") {
  std::istringstream lines(read_file(SOURCE_DIR "/docs/paper.md"));
  std::size_t commands = 0;
  for (std::string row; std::getline(lines, row);) {
    std::size_t start = row.find(" | `f2dot");
    if (start == std::string::npos) continue;
    std::string command = row.substr(start + 4, row.rfind('`') - start - 4);
    Finished shown = shell(command);
    CHECK_MESSAGE(shown.status == (row.find("*stuck*") == std::string::npos ? 0 : 6), command, "\n", shown.output);
    CHECK_MESSAGE(shown.output.size() > 10, command);
    ++commands;
  }
  CHECK(commands > 40);
}

}  // namespace f2dot::test
