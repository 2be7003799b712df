#include "tools/f2dot/test.hpp"

#include "calculi/ladder.hpp"
#include "common/driver/console.hpp"
#include "common/report/json.hpp"
#include "common/session/expectations.hpp"
#include "tools/f2dot/files.hpp"

namespace f2dot {

// One file that cannot be read does not keep the others from being marked.
Status test_files(const Arguments& arguments) {
  if (arguments.operands.empty() && !arguments.text) wrong_usage("`test` needs files or folders");
  std::size_t passed = 0, failed = 0;
  Status status = Status::success;
  auto one = [&](const std::string& file, FunctionRef<std::string()> read) {
    Mark result;
    try {
      result = mark(all_rungs(), file, read(), arguments.options);
      if (!result.failure.empty()) status = worse(status, Status::rejected);
    } catch (const Diagnostic& problem) {
      result = {.failure = "it cannot be marked", .error = problem, .line = problem.place.line};
      status = Status::bad_input;
    }
    bool passes = result.failure.empty();
    ++(passes ? passed : failed);
    if (arguments.json) {
      JsonObject row;
      row.text("kind", "test").text("file", file).raw("passed", passes ? "true" : "false");
      if (!passes) row.number("line", result.line).text("message", result.failure);
      if (result.error) row.raw("error", to_json(*result.error));
      return console::out(row.str() + "\n");
    }
    console::out((passes ? "ok    " : "FAIL  ") + file + (passes ? "" : ": " + result.failure) + "\n");
    if (result.error) console::err(render(*result.error, false));
  };
  if (arguments.text) one("<text>", [&] { return *arguments.text; });
  for (const std::string& file : files_among(arguments.operands))
    one(file, [&] { return console::read(file, source_limit); });
  if (!arguments.json) console::out(std::to_string(passed) + " passed, " + std::to_string(failed) + " failed\n");
  return status;
}

}  // namespace f2dot
