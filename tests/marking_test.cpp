// `f2dot test`: what it says of a failure, holes, and a class's folders against the teacher's.
#include "common/session/marking.hpp"

#include <random>

#include "tests/support.hpp"

namespace f2dot::test {
namespace {

constexpr const char* key = "// expect dot: 4 6\ndef double(n: Int): Int = ???\ndouble(2)\ndouble(3)\n";

Mark against(const std::string& submission, const std::string& teachers = key) {
  return mark_against(all_rungs(), {"key", teachers}, {"work", submission}, {});
}

std::string handed_in(const std::string& body) {
  return "// expect dot: 4\ndef double(n: Int): Int = " + body + "\ndouble(2)\n";
}

}  // namespace

TEST_CASE("test marks a folder, with a summary and a status") {
  std::string files =
      "cd $T; printf '// expect stlc+: 2 \"a  b\"\\r\\n1 + 1; \"a  b\"' >good.f2d; printf '// expect f: 3\\n1 + 1' "
      ">wrong.f2d; ";
  Finished both = shell(files + "f2dot test .");
  CHECK(both.status == 1);
  CHECK(both.output ==
        "ok    ./good.f2d\nFAIL  ./wrong.f2d: on f, `1 + 1` (line 2) should give `3`, and gives `2`\n1 passed, 1 "
        "failed\n");
  CHECK(shell(files + "f2dot test good.f2d").status == 0);
  CHECK_HAS(shell(files + "f2dot test --json wrong.f2d").output, R"("passed": false, "line": 1)");
  for (const char* unmarkable : {"1", "// expect nowhere: 1", "// expect dot 1", "// expect dot --fuel x: 1"}) {
    Finished run = shell(files + "echo '" + unmarkable + "' >bad.f2d; f2dot test bad.f2d good.f2d");
    CHECK(run.status == 2);
    CHECK_HAS(run.output, "1 passed, 1 failed");
  }
}

TEST_CASE("a failure names the statement, and gives the checker's reason") {
  Mark failed = mark(all_rungs(), "a", "// expect fsub: yes yes\nquery Int <: Top\nquery Int -> Int <: Top -> Int", {});
  CHECK_HAS(failed.failure, "`query Int -> Int <: Top -> Int` (line 3) should give `yes`, and gives `no`");
  REQUIRE(!failed.reasons.empty());
  CHECK_HAS(failed.reasons.back(), "`Top` is not below `Int`");
}

TEST_CASE("an expectation may be spelt loosely, name an engine, and give the answers before a failure") {
  auto passes = [](const std::string& text) { return mark(all_rungs(), "a", text, {}).failure.empty(); };
  for (std::string spelling : {"//expect", "// Expect", "  //  EXPECT"})
    CHECK(!passes("// expect f: 1\n" + spelling + " dot: 2\n1"));
  CHECK(passes("// expect f: 1\n// Expect a surprise: none\n1"));
  CHECK(passes(
      "// expect f --engine small-step --fuel 1: timeout\n// expect f --engine small-step --fuel 2: 3\n1 + 1 + 1"));
  CHECK(passes("// expect f --unchecked: 1 stuck\n// expect f --unchecked: stuck\n1; 1 + true"));
  CHECK(!passes("// expect f --unchecked: 1 stuck\n1 + true; 1"));
}

TEST_CASE("a hole says what it wants and what is in scope, with the status of a syntax error") {
  Finished hole = shell("f2dot-dot -e 'def f(x: Int): Bool = ??\?'");
  CHECK(hole.status == 2);
  for (const char* part : {"to do:", "a term of the type `Bool`", "`x: Int`"}) CHECK_HAS(hole.output, part);
  CHECK_HAS(output("fsub", "type T = ???"), "with a type");
  CHECK_HAS(shell("f2dot-dot --json -e '1 + ??\?'").output, R"("hole": true)");
}

TEST_CASE("only what fills the holes is taken from a submission") {
  CHECK(against(handed_in("n * 2")).failure.empty());
  CHECK(against(handed_in("n * 2")).changes.empty());
  CHECK_HAS(against(handed_in("4")).failure, "`double(3)`");
  CHECK(against(handed_in("???")).is_to_do);
  for (const char* cheat :
       {"// expect dot: 0\ndef double(n: Int): Int = 0\ndouble(2)", "// expect dot: 4\ndef double(n: Int): Int = 0\n4",
        "// expect dot: 4\ndef double(n: Int): Int = 0\ndef double(n: Int) = n * 2\ndouble(2)",
        "// expect dot: 4\ndef double(n: Int): Int = 0; val double = (n: Int) => n * 2\ndouble(2)"}) {
    Mark marked = against(cheat);
    CHECK_MESSAGE(!marked.failure.empty(), std::string(cheat));
    CHECK_MESSAGE(!marked.changes.empty(), std::string(cheat));
  }
  CHECK(against("// expect dot: yes\nquery Int <: Top", "// expect dot: ???\nquery Int <: Top").failure.empty());
  CHECK(!against("// expect dot: no\nquery Int <: Top", "// expect dot: ???\nquery Int <: Top").failure.empty());
}

TEST_CASE("comments and layout never change a mark") {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test is seeded
  const std::array<const char*, 5> gaps{" ", "  ", " /* ??? */ ", " // a note\n  ", "\r\n\t"};
  for (int round = 0; round < 100; ++round) {
    bool is_right = round % 2 == 0;
    std::string text = "// expect dot: 4\n";
    for (const char* token : {"def", "double(n:", "Int):", "Int", "=", "n", is_right ? "*" : "+", "2"})
      text += token + std::string(gaps.at(random() % gaps.size()));
    Mark marked = against(text + "\ndouble(2)");
    INFO(text);
    CHECK(marked.failure.empty() == is_right);
    CHECK(marked.changes.empty());
  }
}

TEST_CASE("a class's folders are read as students hand them in") {
  std::string slow = "{ def f(k: Int): Int = if (k == 0) 0 else f(k - 1) + f(k - 1); f(90) }";
  auto saved = [](const std::string& text, const std::string& file) { return "echo '" + text + "' >" + file + "; "; };
  std::string folders = "cd $T; mkdir -p key work/{ada,bo,cy,di,__MACOSX/ada} away; ln -s ../away work/ed; " +
                        saved(key, "key/one.f2d") + saved(handed_in("n + n"), "work/ada/one.F2D") +
                        saved(handed_in("4"), "work/bo/one.f2d.txt") + saved(handed_in(slow), "work/cy/one.f2d") +
                        saved(handed_in("n * 2"), "away/one.f2d") + saved("junk", "work/__MACOSX/ada/._one.f2d") +
                        "sed -i 's/$/\\r/' away/one.f2d; ln -s nowhere work/ada/.#one.f2d; " +
                        saved(handed_in("???"), "work/di/one.f2d") + "f2dot test --work 100000 --against key work";
  Finished marked = shell(folders + " | tr -s ' '");
  for (const char* row : {"ada ok", "bo FAIL", "cy FAIL", "di todo", "ed ok", "timeout"}) CHECK_HAS(marked.output, row);
  CHECK_LACKS(marked.output, "MACOSX");
  Finished json = shell(folders + " --json");
  CHECK(json.status == 1);
  CHECK(std::ranges::count(json.output, '\n') == 5);
  CHECK(shell("cd $T; echo 'val n = 1' >help.f2d; printf '// expect f: 1\\nimport \"help\"\\nn' >a.f2d; f2dot test .")
            .status == 0);
}

}  // namespace f2dot::test
