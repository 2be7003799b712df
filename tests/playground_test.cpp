// The playground's requests, natively, where the sanitizers and the library's assertions can see them.
#include <nlohmann/json.hpp>

#include "common/base/stack.hpp"
#include "tests/support.hpp"
#include "tools/web/api.hpp"

namespace f2dot::test {
namespace {

using Json = nlohmann::json;

Json ask(const Json& request) {
  std::string text = request.dump();
  std::ranges::copy(text, f2dot_room(text.size()));
  Json reply = Json::parse(deep([] { return f2dot_answer(); }));
  REQUIRE_MESSAGE(reply.contains("value"), reply.dump(), " for ", text.substr(0, 200));
  return reply["value"];
}

Json about(const std::string& kind, const std::string& rung, const std::string& text,
           const Json& more = Json::object()) {
  constexpr Fuel little = 2000;  // the corpus has programs that never end
  Json request{{"kind", kind}, {"rung", rung}, {"text", text}, {"fuel", little}};
  request.update(more);
  return ask(request);
}

// The last rung that accepts it, or else the top one.
std::string rung_for(const std::string& text) {
  std::string chosen = "dot";
  for (const Json& verdict : about("ladder", "", text))
    chosen = verdict["status"] == "ok" ? verdict["rung"].get<std::string>() : chosen;
  return chosen;
}

}  // namespace

TEST_CASE("playground: a trace ends with its statement's own answer") {
  for (std::string_view engine : engine_names) {
    std::string text = "1\nval x = 1 + 2\nx\ndef f(): Int = f()\nval y = f()";
    auto last = [&](const char* start) {
      return about("trace", "dot", text, {{"from", text.rfind(start)}, {"engine", engine}}).back().get<std::string>();
    };
    CHECK(last("val x") == "x : Int");
    CHECK(last("x\n") == "3 : Int");
    CHECK_HAS(last("val y"), "out of fuel");
  }
}

TEST_CASE("playground: every request on every statement of the corpus") {
  std::size_t traces = 0, derivations = 0;
  for (const Json& one : ask({{"kind", "rungs"}})) CHECK(!about("rules", one["name"], "")["all"].empty());
  for (const fs::path& file : files_under("corpus", ".f2d")) {
    INFO(file.string());
    std::string text = read_file(file);
    std::string rung = rung_for(text);
    CHECK(about("mark", rung, text)["passes"].is_boolean());
    CHECK(about("run", rung, text)["status"] != "internal error");
    const Json checked = about("check", rung, text);
    for (const Json& statement : checked["answers"]) {
      Json chosen{{"from", statement["from"]}};
      CHECK(about("core", rung, text, chosen).is_string());
      derivations += about("derivation", rung, text, chosen).is_object() ? 1 : 0;
      for (std::string_view engine : engine_names) {
        chosen["engine"] = engine;
        Json steps = about("trace", rung, text, chosen);
        if (steps.is_null()) continue;
        ++traces;
        std::string last = steps.back();
        if (statement["isBinding"] && last.find("fuel") == std::string::npos)
          CHECK(last == statement["text"].get<std::string>());
      }
    }
  }
  CHECK(traces > 600);
  CHECK(derivations > 300);
}

}  // namespace f2dot::test
