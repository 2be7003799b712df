#pragma once

#include <doctest/doctest.h>

#include <filesystem>

#include "calculi/ladder.hpp"
#include "common/session/session.hpp"

namespace f2dot::test {

namespace fs = std::filesystem;

const Calculus& rung(std::string_view name);
/// `dsub` is that rung; `dsub+` is it and all above.
Ladder rungs(std::string_view names);

/// With every derivation verified and every value monitored.
inline constexpr Options strict{.monitoring = Monitoring::all, .verify = true};

/// The values and answers, or if the program fails the word for its status.
std::string answers(const Calculus& calculus, const std::string& program, const Options& options = strict);
/// The lines that `run` prints, then the diagnostics.
std::string output(std::string_view name, const std::string& program, const Options& options = strict);

/// What `explain --format json` writes.
std::string derivations_of(const Calculus& calculus, const std::string& program);

/// Checks the answers on each of the rungs.
void expect(std::string_view names, const std::string& program, const std::string& expected,
            const Options& options = strict);
/// Checks them on each engine too, and for the program's own core.
void everywhere(std::string_view names, const std::string& program, const std::string& expected);

std::string read_file(const fs::path& path);
std::vector<fs::path> files_under(const fs::path& folder, std::string_view extension);
std::string repeat(std::string_view text, std::size_t times);
/// The text for each number below `count`, with that number for each `#`.
std::string each(std::string_view text, std::size_t count, std::string_view between = "");

struct Finished {
  int status;
  std::string output;  // both streams
};
/// Runs a shell command in the source folder, with the executables on the PATH and $T a fresh folder.
Finished shell(const std::string& command);

}  // namespace f2dot::test

#define CHECK_LACKS(text, part)                    \
  do {                                             \
    const std::string whole_ = (text);             \
    INFO(whole_);                                  \
    CHECK(whole_.find(part) == std::string::npos); \
  } while (false)

#define CHECK_HAS(text, part)                      \
  do {                                             \
    const std::string whole_ = (text);             \
    INFO(whole_);                                  \
    CHECK(whole_.find(part) != std::string::npos); \
  } while (false)
