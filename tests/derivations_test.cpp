// Saved derivations: every corruption of a valid file is refused.
#include <nlohmann/json.hpp>

#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

using Json = nlohmann::json;

Json saved(const char* calculus, const std::string& program) {
  return Json::parse(derivations_of(rung(calculus), program));
}

Diagnostic refusal(const std::string& text) {
  try {
    verify_derivations(rung(calculus_of_derivations(text)), text);
  } catch (const Diagnostic& problem) {
    return problem;
  }
  return {Status::success, {}, "accepted"};
}

void check_refused_by_rules(const Json& file) {
  Diagnostic problem = refusal(file.dump());
  INFO(problem.message);
  CHECK(problem.status == Status::rejected);
  CHECK(problem.message.starts_with("node "));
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

TEST_CASE("a verified line comes from the fields, never from the text") {
  Json file = saved("fsub", "query Int <: Top; query Top <: Int");
  Json misleading = file;
  misleading["statements"][0]["text"] = "Top <: Int";
  CHECK(verify_derivations(rung("fsub"), misleading.dump()) == std::vector<std::string>{"verified line 1: Int <: Top"});
  file["statements"][1]["answer"] = "yes";
  CHECK(refusal(file.dump()).status != Status::success);
}

TEST_CASE("a verified line shows the bindings that it needs, and says when it is dynamic") {
  auto lines = [](const char* calculus, const std::string& program) {
    return join(verify_derivations(rung(calculus), saved(calculus, program).dump()), "\n");
  };
  CHECK(lines("dsubbot", "assume y: Int; assume x: {Type = Int..Bool}; query Int <: Bool") ==
        "verified line 1: x: {Type = Int..Bool} |- Int <: Bool");
  CHECK(lines("fsub", "type I = Int\nassume X <: I; query X <: I") == "verified line 2: X <: Int |- X <: Int");
  CHECK_HAS(lines("dsub", "val a = ({Type = Int} : {Type})\nquery dynamic a.Type <: Int"),
            "verified line 2: dynamic a: {Type = Int} |- a.Type <: Int");
}

TEST_CASE("forgeries are refused with the entry and the cause") {
  auto forged = [](const char* calculus, const std::string& program, FunctionRef<void(Json&)> forge) {
    Json file = saved(calculus, program);
    forge(file);
    Diagnostic problem = refusal(file.dump());
    CHECK(problem.status == Status::rejected);
    return problem.message;
  };
  auto set = [](Json& table, const char* form, const char* field, const Json& value) {
    for (Json& row : table) {
      if (row["form"] == form) row[field] = value;
    }
  };
  CHECK_HAS(forged("dot", "new {z => val a: Int = 1; def m(x: Int): Int = z.a}",
                   [&](Json& f) { set(f["terms"], "New", "self", nullptr); }),
            "(TNew) is wrong");
  CHECK_HAS(forged("stlc", "1", [&](Json& f) { set(f["terms"], "Const", "value", UINT64_MAX); }),
            "term 0 is wrong: the constant 18446744073709551615 does not fit");
  CHECK_HAS(forged("fsub", "query Int <: Top", [&](Json& f) { set(f["types"], "Base", "label", "Bool <: Int //"); }),
            "of the form Base");
  CHECK_HAS(forged("stlc", "assume x: Int; x", [](Json& f) { f["variables"][0]["name"] = "1 : Bool //"; }),
            "variable 0 is wrong");
  CHECK_HAS(forged("dsub", "query {Type = Int} <: Top", [&](Json& f) { set(f["types"], "Member", "label", "A"); }),
            "of the form Member");
  CHECK_HAS(forged("fsub", "assume X <: Int; query X <: Int", [](Json& f) { f["calculus"] = "f"; }), "has no bounds");
  CHECK_HAS(forged("dsubbot", "assume x: {Type = Int..Bool}; query Int <: Bool",
                   [](Json& f) {
                     f["contexts"][0]["origin"] = "value";
                     f["statements"][0]["dynamic"] = true;
                   }),
            "context 0 is wrong: no value has that type");
  CHECK_HAS(forged("stlc", "query dynamic 1 : Int", [](Json& f) { f["statements"].back()["dynamic"] = false; }),
            "uses a runtime rule");
  CHECK_HAS(forged("fsub", "query Int <: Top",
                   [](Json& f) {
                     Json unused = f["nodes"][0];
                     unused.update({{"id", 1}, {"rule", "Refl"}});
                     f["nodes"].push_back(unused);
                   }),
            "node 1 (Refl) is wrong");
}

TEST_CASE("malformed and cyclic files") {
  Json valid = saved("dot", "query Int -> Int <: Int -> Top");
  Json cyclic = valid;
  cyclic["nodes"].back()["premises"][0] = valid["nodes"].size() - 1;
  Json newer = valid;
  newer["version"] = derivation_version + 1;
  for (const std::string& text : {cyclic.dump(), newer.dump(), valid.dump().substr(0, 200), std::string("[]"),
                                  std::string(), std::string("1e999"), repeat("[", 100'000)}) {
    CHECK(refusal(text).status == Status::bad_input);
  }
}

TEST_CASE("files of every released format version still verify") {
  std::vector<fs::path> files = files_under("tests/saved", ".json");
  REQUIRE(!files.empty());
  for (const fs::path& file : files) CHECK_MESSAGE(refusal(read_file(file)).message == "accepted", file.string());
}

}  // namespace f2dot::test
