// The executables, as a script would use them.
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
           {"f2dot explain --format coq -e 'ref 1'", 3},
           {"cp $(which f2dot-dot) $T; $T/f2dot-dot explain --format coq -e 1", 2},
           {"f2dot-dot rules --json", 2},
           {"f2dot-stlc -e 1 > /dev/full", 2},
           {"f2dot-stlc -e 'ΛX. 1'", 3},
           {"f2dot run -e 'ref (new {})'", 3},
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
  CHECK(shell("for word in $( (f2dot --help; f2dot-dot --help) | grep -oE -- '^  [a-z]+ |--[a-z-]+'); do\n"
              "  tr -d '\\\\' < docs/f2dot.1 | grep -q -e \"$word\" || echo $word; done")
            .output.empty());
  CHECK(shell("source " BUILD_DIR
              "/f2dot.bash; COMP_WORDS=(f2dot diff dsubbotandorrecf); COMP_CWORD=2; _f2dot f2dot; echo ${COMPREPLY[@]}")
            .output == "dsubbotandorrecfix dsubbotandorrecfixmut\n");
}

}  // namespace f2dot::test
