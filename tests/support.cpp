#include "tests/support.hpp"

#include <sys/wait.h>

#include <fstream>
#include <sstream>

#include "common/report/core.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "common/report/outline.hpp"
#include "common/session/expectations.hpp"

namespace f2dot::test {

const Calculus& rung(std::string_view name) {
  const Calculus* found = find_rung(name);
  REQUIRE_MESSAGE(found != nullptr, name);
  return *found;
}

Ladder rungs(std::string_view names) {
  Ladder all;
  std::istringstream words{std::string(names)};
  for (std::string word; words >> word;) {
    all.push_back(&rung(word.substr(0, word.find('+'))));
    if (word.ends_with('+')) std::ranges::copy(rungs_above(*all.back()), std::back_inserter(all));
  }
  return all;
}

std::string answers(const Calculus& calculus, const std::string& program, const Options& options) {
  Transcript heard;
  Status status = run_program(calculus, options, "test", program, heard);
  return answers_of(heard, status);
}

std::string output(std::string_view name, const std::string& program, const Options& options) {
  Transcript heard;
  run_program(rung(name), options, "test", program, heard);
  std::string text;
  for (const Reply& reply : heard.replies) text += reply.text + "\n";
  for (const Diagnostic& diagnostic : heard.diagnostics) text += render(diagnostic, false);
  return text;
}

std::string derivations_of(const Calculus& calculus, const std::string& program) {
  Session session(calculus, {});
  Transcript heard;
  REQUIRE_MESSAGE(session.check("test", program, heard) == Status::success, program);
  session.run(heard);
  return save_derivations(session, explainable(session));
}

void expect(std::string_view names, const std::string& program, const std::string& expected, const Options& options) {
  for (const Calculus* calculus : rungs(names)) {
    INFO(std::string(calculus->name), ": ", program.substr(0, 300));
    CHECK(answers(*calculus, program, options) == expected);
  }
}

void everywhere(std::string_view names, const std::string& program, const std::string& expected) {
  for (EngineKind engine : {EngineKind::definitional, EngineKind::machine, EngineKind::small_step}) {
    expect(names, program, expected, {.engine = engine, .monitoring = Monitoring::all, .verify = true});
  }
  for (const Calculus* calculus : rungs(names)) {
    Session session(*calculus, {});
    Transcript heard;
    if (session.check("test", program, heard) == Status::success) expect(calculus->name, show_core(session), expected);
  }
}

std::string read_file(const fs::path& path) {
  std::ifstream file(path);
  REQUIRE_MESSAGE(file.is_open(), path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<fs::path> files_under(const fs::path& folder, std::string_view extension) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(SOURCE_DIR / folder)) {
    if (entry.path().extension() == extension) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

std::string repeat(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

std::string each(std::string_view text, std::size_t count, std::string_view between) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) {
    all += i != 0 ? between : "";
    for (char c : text) all += c == '#' ? std::to_string(i) : std::string(1, c);
  }
  return all;
}

Finished shell(const std::string& command) {
  std::string folder = fs::temp_directory_path() / "f2dot-test-XXXXXX";
  REQUIRE(mkdtemp(folder.data()) != nullptr);
  std::ofstream(folder + "/.command") << "cd '" SOURCE_DIR "'\nT='" << folder << "'\n"
                                      << "PATH='" BUILD_DIR "':'" BUILD_DIR "/tests/example':$PATH\n"
                                      << command << "\n";
  int status = std::system(("bash '" + folder + "/.command' </dev/null >'" + folder + "/.output' 2>&1").c_str());
  Finished finished{WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(folder + "/.output")};
  fs::remove_all(folder);
  return finished;
}

}  // namespace f2dot::test
