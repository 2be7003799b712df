// Saved derivations: every corruption of a valid file is refused.
#include <nlohmann/json.hpp>

#include "common/report/derivation_file.hpp"
#include "common/report/outline.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

using Json = nlohmann::json;

Json saved(const char* calculus, const std::string& program) {
  Session session(rung(calculus), {});
  Transcript heard;
  REQUIRE(session.check("test", program, heard) == Status::success);
  session.run(heard);
  return Json::parse(save_derivations(session, explainable(session)));
}

Diagnostic refusal(const std::string& text) {
  try {
    verify_derivations(rung(calculus_of_derivations(text)), text);
  } catch (const Diagnostic& problem) {
    return problem;
  }
  return {Status::success, {}, "accepted"};
}

// The rule checker itself must object. That the `text` of an entry no longer fits would be too easy.
void check_refused_by_rules(const Json& file) {
  Diagnostic problem = refusal(file.dump());
  INFO(problem.message);
  CHECK(problem.status == Status::rejected);
  CHECK(problem.message.starts_with("node "));
  CHECK(problem.message.find("its text") == std::string::npos);
}

std::vector<Json> samples() {
  return {
      saved("fsub", "(ΛX <: Int -> Top. λf:X. f 1) [Top -> Int] (λx:Top. if true then 1 + 2 else 3)"),
      saved("dsubbotandorrecfixmut", "(let r = ref {a = 1} in r := r!).a; μf:Int -> Int | Bool. λn:Int. f n"),
      saved("dot", "val o = new ({z => type A; val a: z.A}) {type A = Int; val a = 1; val f = λn:Int. n}; o.f(o.a)")};
}

}  // namespace

TEST_CASE("a dropped or doubled premise, at any node") {
  for (const Json& valid : samples()) {
    REQUIRE(refusal(valid.dump()).message == "accepted");
    for (std::size_t i = 0; i < valid["nodes"].size(); ++i) {
      if (valid["nodes"][i]["premises"].empty()) continue;
      Json dropped = valid;
      dropped["nodes"][i]["premises"].erase(0);
      check_refused_by_rules(dropped);
      Json doubled = valid;
      doubled["nodes"][i]["premises"].push_back(valid["nodes"][i]["premises"][0]);
      check_refused_by_rules(doubled);
    }
  }
}

TEST_CASE("another rule's name or another type, at any node") {
  for (Json valid : samples()) {
    std::size_t string_type = valid["types"].size();
    valid["types"].push_back({{"id", string_type}, {"text", "String"}, {"form", "Base"}, {"label", "String"}});
    REQUIRE(refusal(valid.dump()).message == "accepted");
    for (std::size_t i = 0; i < valid["nodes"].size(); ++i) {
      INFO(valid["nodes"][i].dump());
      Json renamed = valid;
      renamed["nodes"][i]["rule"] = valid["nodes"][i]["rule"] == "Trans" ? "Top" : "Trans";
      check_refused_by_rules(renamed);
      CHECK(refusal(renamed.dump()).message.starts_with("node " + std::to_string(i) + " "));
      Json retyped = valid;
      retyped["nodes"][i]["type"] = string_type;
      check_refused_by_rules(retyped);
    }
  }
}

TEST_CASE("what a person reads in the file is checked too") {
  Json file = saved("fsub", "query Int <: Top; query Top <: Int");
  Json misleading = file;
  misleading["statements"][0]["text"] = "Top <: Int";
  CHECK_HAS(refusal(misleading.dump()).message, "statement 0 is wrong");
  file["statements"][1]["answer"] = "yes";
  CHECK(refusal(file.dump()).status != Status::success);
}

TEST_CASE("malformed and cyclic files") {
  Json valid = saved("dot", "query Int -> Int <: Int -> Top");
  Json cyclic = valid;
  cyclic["nodes"].back()["premises"][0] = valid["nodes"].size() - 1;
  Json newer = valid;
  newer["version"] = 2;
  for (const std::string& text : {cyclic.dump(), newer.dump(), valid.dump().substr(0, 200), std::string("[]"),
                                  std::string(), std::string("1e999"), repeat("[", 100'000)}) {
    CHECK(refusal(text).status == Status::bad_input);
  }
}

TEST_CASE("no field can be replaced by something that crashes the reader") {
  Json valid = saved("dot", "val o = new {z => type A = Int; def m(x: z.A) = x + 1}; query dynamic o : {z => type A}");
  Json leaves = valid.flatten();
  std::size_t refused = 0;
  for (const auto& leaf : leaves.items()) {
    if (leaf.key() == "/calculus") continue;
    for (const Json& junk : {Json(nullptr), Json(0), Json("x")}) {
      Json changed = valid;
      changed[Json::json_pointer(leaf.key())] = junk;
      refused += refusal(changed.dump()).status != Status::success ? 1 : 0;
    }
  }
  CHECK(refused > 2 * leaves.size());
}

TEST_CASE("files of every released format version still verify") {
  std::vector<fs::path> files = files_under("tests/saved", ".json");
  REQUIRE(!files.empty());
  for (const fs::path& file : files) CHECK_MESSAGE(refusal(read_file(file)).message == "accepted", file.string());
}

}  // namespace f2dot::test
