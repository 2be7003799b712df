// The side rungs, the commands that compare them with the ladder, and what it takes to add a rung.
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("released scripts still see the eleven") {
  CHECK(ladder().size() == 11);
  for (const char* command : {"f2dot compare -e 1", "f2dot compare --json -e 1", "f2dot list --json"})
    CHECK_LACKS(shell(command).output, "kernel");
  CHECK_HAS(shell("f2dot compare --all -e 1").output, "kernel dotmut wadlerfest");
  CHECK(shell("f2dot compare --rungs kernel,f -e 1").output.find("dot") == std::string::npos);
  CHECK(shell("f2dot compare --rungs kernel,nowhere -e 1").status == 2);
  CHECK(
      shell("echo '// expect fsub+: yes\nquery (forall X. X) <: forall X <: Int. X' >$T/a.f2d; f2dot test $T").status ==
      0);
}

TEST_CASE("run picks dotmut only where no rung of the ladder would do") {
  CHECK_HAS(shell("f2dot -e 'val c = ref 1; (new {def get() = c!}).get()'").output, "dotmut");
  CHECK_LACKS(shell("f2dot -e 'ref 1'").output, "dotmut");
  CHECK_LACKS(shell("f2dot -e 'new {}'").output, "dotmut");
}

TEST_CASE("a field that makes a cell is warned of") {
  CHECK_HAS(shell("f2dot-dotmut -e 'new {val c = ref 0}'").output, "makes another cell");
  CHECK_LACKS(shell("f2dot-dotmut -e 'new {def c() = ref 0; val f = () => ref 0}'").output, "warning");
}

TEST_CASE("the core of a cell that holds an encoded value reads back") {
  for (const char* program :
       {"val r = ref {a = 0}; val s: Ref {a: Int} = r; s!.a",
        "val f = (n: Int) => {a = n}; val r = ref f; val s: Ref (Int -> {a: Int}) = r; s!(0).a"}) {
    everywhere("dotmut", program, "0");
  }
  CHECK(shell("f2dot-dotmut core -e 'val r = ref {a = 0}; (r : Ref {a: Int})' | f2dot-dotmut -").status == 0);
}

TEST_CASE("where a form arrives is computed") {
  CHECK_HAS(output("d", "assume x: {Type <: Int}"), "arrives in dsub");
  CHECK_HAS(output("fsub", "assume x: {Type <: Int}"), "arrives in dsub");
}

TEST_CASE("separate finds witnesses, and its output is a program that states them") {
  for (std::string pair : {"kernel fsub", "fsub dsub", "wadlerfest dot"}) {
    Finished found = shell("f2dot separate --count 30000 " + pair + " >$T/a.f2d && f2dot test $T/a.f2d; cat $T/a.f2d");
    CHECK_HAS(found.output, "1 passed, 0 failed");
    CHECK_HAS(found.output, "The deciding rule is");
    CHECK((found.output.find("There is no query") == std::string::npos) == (pair == "wadlerfest dot"));
  }
  CHECK_LACKS(shell("f2dot separate --count 500 dot dotmut").output, "deciding");
  CHECK(shell("f2dot separate dot").status == 2);
}

TEST_CASE("the guide's rung of sums runs, verifies and fuzzes") {
  std::string program = " -e 'case inl [Bool] 1 of inl n => n + 1 | inr b => 0'";
  std::string run = "f2dot-sums --verify --monitor-all" + program + " --engine ";
  for (std::string engine : {"definitional", "machine", "small-step"})
    CHECK(shell(run + engine).output.starts_with("2 : Int\nmonitor: 7 confirmed"));
  CHECK(shell("f2dot-sums explain --format json" + program + " >$T/a.json; f2dot-sums verify $T/a.json").status == 0);
  CHECK_HAS(shell("f2dot-sums fuzz --count 200").output, "no failure");
  expect("fsub dot", "val inl = 1; val of = 2; inl + of", "3");
}

TEST_CASE("the compiler names a rule that is misspelt or missing") {
  auto compile = [](const std::string& file, const std::string& change) {
    // The build's own command for that file, on a changed copy of the example.
    return shell(
        "mkdir -p $T/tests; cp -r tests/example $T/tests; sed -i '" + change +
        "' $T/tests/example/*; cd " BUILD_DIR "; line=$(ninja -t commands tests/example/f2dot-sums | grep -F example/" +
        file +
        " | head -n 1)\n"
        "[[ $line ]] || line=$(ninja -t commands tests/example/f2dot-sums | grep -F f2dot-sums.p | head -n 1)\n"
        "eval \"$(sed \"s| -I| -I$T -I|; s| -MD .*||\" <<<\"$line\") -fsyntax-only $T/tests/example/" +
        file + "\"");
  };
  CHECK(compile("typing.cpp", "").status == 0);
  for (auto [file, change, word] : {std::tuple{"typing.cpp", "s/^Proof relate(/Proof relates(/", "relates"},
                                    {"rules.cpp", "s/Sums, relate,/Sums, relates,/", "relates"},
                                    {"rung.cpp", "/Sums, show,/d", "show"}}) {
    Finished refused = compile(file, change);
    CHECK(refused.status != 0);
    CHECK_HAS(refused.output, word);
  }
}

}  // namespace f2dot::test
