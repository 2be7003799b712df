#include <fcntl.h>
#include <unistd.h>

#include <fstream>

#include "common/driver/completion.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

std::string typed(const std::string& lines) { return shell("cd $T; f2dot repl <<'END'\n" + lines + "\nEND").output; }

// What the REPL prints when `41+1` is typed on a terminal.
std::string on_terminal(const std::string& history) {
  int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  REQUIRE((terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0));
  std::string device = ptsname(terminal);
  int kept_open = open(device.c_str(), O_RDWR | O_NOCTTY);
  std::string keys = "41+1\n:quit\n";
  REQUIRE(write(terminal, keys.data(), keys.size()) == std::ssize(keys));
  Finished session = shell("F2DOT_HISTORY='" + history + "' f2dot-stlc repl <" + device);
  close(kept_open);
  close(terminal);
  CHECK_HAS(session.output, "42 : Int");
  return session.output;
}

}  // namespace

TEST_CASE("the REPL lists, shows, compares and forgets") {
  CHECK(typed("val a = 1\nval a = true\ntype N = Int\n:env").ends_with("type N = Int\na : Bool\ntype N = Int\n"));
  CHECK_HAS(typed("val a = 1\n:reset\na"), "unbound name `a`");
  CHECK_HAS(typed(":rules Sel1"), "G |- x.L <: U");
  CHECK_HAS(typed(":rules Absent"), "dot has no rule `Absent`; it has Refl");
  CHECK_HAS(typed(":core (x: Int) => x"), "new {def apply(x: Int) = x}");
  CHECK_HAS(typed("val n = 1\n:compare query n : Top"), "outside  stlc f d\n");
  CHECK_HAS(typed(":r fsub"), "now in fsub");
}

TEST_CASE("the REPL says once that an assumption stops evaluation") {
  std::string text = typed("assume a: Int\nassume b: Int\n1");
  CHECK_HAS(text, ":reset");
  CHECK(text.find("note:") == text.rfind("note:"));
}

// The REPL keeps a history only on a terminal.
TEST_CASE("the REPL saves its history, but not over another file") {
  std::string file = fs::temp_directory_path() / ("f2dot-history-" + std::to_string(getpid()));
  std::ofstream(file) << "my notes\n";
  CHECK_HAS(on_terminal(file), "is not a history");
  CHECK(read_file(file) == "my notes\n");
  fs::remove(file);
  for (int session = 0; session < 2; ++session) CHECK_LACKS(on_terminal(file), "is not a history");
  CHECK_HAS(read_file(file), "41+1");
  fs::remove(file);
}

TEST_CASE("a saved session runs as a program") {
  Finished run = shell(
      "cd $T; printf '%s\\n' 'import \"std/list\"' 'def f(n: Int) = {' 'val m = n' 'm + 1 }' 'true + 1' "
      "'f(range(0, 2).length)' '-1' ':save s.f2d' | f2dot repl >/dev/null 2>&1; f2dot-dot s.f2d");
  CHECK(run.output == "3 : Int\n-1 : Int\n");
}

TEST_CASE("an import that failed in the REPL can be tried again") {
  CHECK_HAS(typed("import \"std/list\"; 1 + true\nimport \"std/list\"\n:type nil\nimport "
                  "\"std/option\"\nabsent\nnone.isDefined"),
            "false : Boolean");
}

TEST_CASE("completion") {
  Session session(rung("dot"), {.interactive = true});
  Transcript heard;
  REQUIRE(session.check("test", "import \"std/list\"; val numbers = range(0, 3)", heard) == Status::success);
  std::size_t statements = session.statements().size();
  std::array<std::string_view, 2> commands{":load", ":rung"};
  auto words = [&](const std::string& line) { return complete(session, ladder(), commands, line).words; };
  using Words = std::vector<std::string>;
  CHECK(words(":l") == Words{":load"});
  CHECK(words("1 + numb") == Words{"numbers"});
  CHECK(words("f(numbers.he") == Words{"head", "headOption"});
  CHECK(words("range(1, 2).headOption.is") == Words{"isDefined"});
  CHECK(words(":rung fs") == Words{"fsub"});
  CHECK(words(":load " SOURCE_DIR "/corpus/paper/list") == Words{SOURCE_DIR "/corpus/paper/list-module.f2d"});
  CHECK(words("import \"std/li") == Words{"std/list"});
  CHECK(words("absent.").empty());
  CHECK(session.statements().size() == statements);
}

}  // namespace f2dot::test
