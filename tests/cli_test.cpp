// The executables, as a script would use them.
#include <sstream>

#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("exit statuses") {
  for (auto [command, status] : std::initializer_list<std::pair<const char*, int>>{
           {"f2dot-stlc -e 1", 0},
           {"echo 1 | f2dot-stlc --fuel 5 run -", 0},
           {"f2dot-stlc --help && f2dot --version", 0},
           {"f2dot-stlc -e '1 2'", 1},
           {"f2dot-stlc -e '('", 2},
           {"f2dot-stlc $T/missing.f2d", 2},
           {"f2dot-stlc $T", 2},
           {"f2dot-stlc --fuel -1 -e 1", 2},
           {"f2dot-stlc --engine steam -e 1", 2},
           {"f2dot-stlc --frobnicate -e 1", 2},
           {"f2dot-stlc explain --line 9 -e 1", 2},
           {"f2dot diff dot", 2},
           {"f2dot --rung stlc -e 'query Int <: Top'", 3},
           {"f2dot --rung none -e 1", 2},
           {"f2dot list --rung dot", 2},
           {"f2dot-dot --rung stlc -e 1", 2},
           {"f2dot-dot run --format coq -e 1", 2},
           {"f2dot-stlc explain --format coq -e 'if true then 1 else unit'", 1},
           {"f2dot explain --format coq --rung wadlerfest -e 1", 3},
           {"cp $(command -v f2dot-dot) $T; $T/f2dot-dot explain --format coq -e 1", 2},
           {"f2dot-dot rules --json", 2},
           {"f2dot-stlc -e 1 >&-", 2},
           {"f2dot-stlc -e 'ΛX. 1'", 3},
           {"f2dot run -e 'ref (new {})'", 0},
           {"f2dot-fsub --budget 0 -e 'λf:Top -> Int. (f : Int -> Top)'", 4},
           {"f2dot-stlc --fuel 0 -e 1", 5},
           {"f2dot-stlc --unchecked -e '1 2'", 6},
       }) {
    std::string typed = command;
    CHECK_MESSAGE(shell(typed).status == status, typed);
  }
}

TEST_CASE("a closed pipe ends quietly") {
  CHECK(shell("yes 1 | head -n 100000 | f2dot-stlc - | head -n 1; echo ${PIPESTATUS[2]}").output == "1 : Int\n0\n");
}

TEST_CASE("a closed pipe hides no failure") {
  std::string files =
      "for i in $(seq 400); do printf '// expect stlc: 1\\n1' >$T/a-file-with-a-long-name-$i.f2d; done; ";
  CHECK(shell(files + "f2dot test $T | true; exit ${PIPESTATUS[0]}").status == 0);
  CHECK(shell(files + "printf '// expect stlc: 1\\n2' >$T/z.f2d; f2dot test $T | true; exit ${PIPESTATUS[0]}").status ==
        1);
  CHECK(shell("(yes 1 | head -n 9000; echo 1 + 1) | f2dot-stlc --fuel 1 - | true; exit ${PIPESTATUS[1]}").status == 5);
  CHECK(shell("yes 1 | f2dot-stlc repl | head -n 1").output == "1 : Int\n");
}

TEST_CASE("--json has an object for a file that cannot be read") {
  for (const char* command : {"f2dot-dot", "f2dot run", "f2dot-f explain", "f2dot verify", "f2dot compare"}) {
    Finished run = shell(std::string(command) + " --json $T/missing.f2d 2>$T/errors");
    CHECK(run.status == 2);
    CHECK_HAS(run.output, R"("kind": "error")");
    CHECK_HAS(run.output, "missing.f2d");
  }
}

TEST_CASE("a rung finds the f2dot beside it, however it was started") {
  for (const char* start : {"f2dot-f", BUILD_DIR "/f2dot-f", "ln -s " BUILD_DIR "/f2dot-f $T/link; cd $T; ./link"})
    CHECK_HAS(shell(std::string(start) + " core --format coq -e 1").output, "Definition program");
}

TEST_CASE("an import prefers NAME.f2d to a NAME that is no program") {
  std::string files = "echo 'val x = 1' >$T/top.f2d; echo 'import \"top\"; x' >$T/main.f2d; ";
  CHECK(shell(files + "cp " BUILD_DIR "/f2dot-stlc $T/top; f2dot-stlc $T/main.f2d").output == "1 : Int\n");
  CHECK(shell(files + "echo '#!/bin/sh' >$T/top; f2dot-stlc $T/main.f2d").output == "1 : Int\n");
  CHECK(shell(files + "echo 'val x = 2' >$T/top; f2dot-stlc $T/main.f2d").output == "2 : Int\n");
}

TEST_CASE("--verify leaves an ordinary mistake an ordinary mistake") {
  for (const char* type : {"P", "P[Int, Int]", "Int -> P", "P[P]", "Missing"})
    expect("fsub+", "type P[T] = T -> T; val f: " + std::string(type) + " = 1; f; 1", "rejected");
}

// AddressSanitizer cannot start under a cap on address space.
TEST_CASE("a run that outgrows memory ends with a message" * doctest::skip(SANITIZED)) {
  for (const char* engine : {"definitional", "machine", "small-step"}) {
    Finished run =
        shell(std::string(
                  "ulimit -v 400000; f2dot-dot --fuel 999999999999 -e 'def f(n: Int): Int = 1 + f n; f 0' --engine ") +
              engine);
    CHECK(run.status == 2);
    CHECK_HAS(run.output, "out of memory");
  }
}

TEST_CASE("explain and verify meet through a pipe") {
  CHECK(shell("f2dot-fsub explain --format json -e 'query Int <: Top' | f2dot-fsub verify -").output ==
        "verified line 1: Int <: Top\n");
  CHECK(
      shell("f2dot-fsub explain --format json -e 'query Int <: Top' | sed /rule/s/Top/Refl/ | f2dot verify -").status ==
      1);
}

// tests/coq/ has Coq check the exports.
TEST_CASE("the export to Coq states what the user's own rung says") {
  std::string queries = "echo 'query Top -> Top <: forall X. Top\nquery Int <: Top' | ";
  std::string lower = shell(queries + "f2dot-fsub explain --format coq -").output;
  CHECK_HAS(lower, "a program of fsub, stated through its encoding in dot");
  CHECK_LACKS(lower, "Theorem line_1");
  CHECK_HAS(lower, "Theorem line_2 : sub [] (TyBase Int) TyTop.");
  CHECK_HAS(shell(queries + "f2dot-dot explain --format coq -").output, "Theorem line_1");
  CHECK_HAS(shell("f2dot-dot explain --format coq -e 1").output, "Corollary");
  CHECK_LACKS(shell("f2dot-dot explain --format coq -e 'assume x: Bot; x + 1'").output, "Corollary");
}

TEST_CASE("compare --json has an object for each file and rung") {
  std::string lines = shell("f2dot compare --json corpus/f").output;
  CHECK(std::ranges::count(lines, '\n') == std::ssize(files_under("corpus/f", ".f2d")) * std::ssize(ladder()));
  CHECK_HAS(lines,
            R"("file": "corpus/f/identity.f2d", "calculus": "d", "status": 0, "answers": ["3 : Int", "true : Bool"])");
}

TEST_CASE("the monitor reports its checks") {
  CHECK(shell("f2dot-stlc --monitor -e '1 + 2'").output == "3 : Int\nmonitor: 1 confirmed, 0 undecided\n");
  CHECK(shell("f2dot-stlc --monitor-all -e '1 + 2'").output == "3 : Int\nmonitor: 4 confirmed, 0 undecided\n");
}

TEST_CASE("in the REPL a failure loses nothing and adds nothing") {
  std::string session =
      shell(
          "f2dot repl --fuel 100 2>&1 <<'END' | grep -v '^ '\nval x = 1\nval x = 1 2\ndef loop(): Int = loop()\n"
          "val x = loop()\n(x +\n1)\n:type val x = true\n:rung stlc\n:rung dsubbotandorrecfix\nx\n:nonsense\nEND")
          .output;
  CHECK(session ==
        "x : Int\n<input>:1:9: error: expected a function, found `Int`\nloop : Unit -> Int\n"
        "<input>:1:1: error: timeout: out of fuel after 100 levels of depth\n2 : Int\nx : Bool\n"
        "<definitions>:2:1: error: recursion is outside stlc: it arrives in dsubbotandorrecfix\nstill in dot\n"
        "now in dsubbotandorrecfix\n1 : Int\n<input>: error: unknown command `:nonsense`; :help lists them\n");
}

TEST_CASE("the manual page and the completion know every command and option") {
  // Each command and option has an entry of its own, which starts with it in bold.
  Finished listed =
      shell("(f2dot --help; f2dot-dot --help) | grep -oE -- '^  [a-z]+ |--[a-z-]+' | tr -d ' ' | sort -u");
  std::string entries =
      shell(R"(grep -A1 '^.TP' docs/f2dot.1 | sed 's/\\f[A-Z]//g; s/[\\"]//g' | tr '\n,' '  ')").output;
  std::string completion =
      shell("source " BUILD_DIR
            "/f2dot.bash; for name in f2dot f2dot-dot; do for typed in '' --; do\n"
            "COMP_WORDS=($name \"$typed\"); COMP_CWORD=1; _f2dot $name; printf ' %s ' ${COMPREPLY[@]}; done; done")
          .output;
  std::istringstream words(listed.output);
  std::size_t count = 0;
  for (std::string word; words >> word; ++count) {
    CHECK_HAS(entries, " " + word + " ");
    CHECK_HAS(completion, " " + word + " ");
  }
  CHECK(count > 30);
  CHECK(shell("source " BUILD_DIR
              "/f2dot.bash; COMP_WORDS=(f2dot diff dsubbotandorrecf); COMP_CWORD=2; _f2dot f2dot; echo ${COMPREPLY[@]}")
            .output == "dsubbotandorrecfix dsubbotandorrecfixmut\n");
}

}  // namespace f2dot::test
