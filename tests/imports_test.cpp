#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("an import is relative to its file, is read once, and prints nothing") {
  std::string files =
      "mkdir $T/lib; echo 'val count = ref 0; count := count! + 1; query Int <: Top' >$T/lib/base.f2d\n"
      "echo 'import \"base\"; def next(n: Int) = n + count!' >$T/lib/more.f2d\n"
      "echo 'import \"lib/more.f2d\"; import \"lib/../lib/base.f2d\"; next(10)' >$T/main.f2d\n";
  CHECK(shell(files + "f2dot-dsubbotandorrecfixmut $T/main.f2d").output == "11 : Int\n");
  CHECK(shell(files + "f2dot-dsubbotandorrecfixmut core $T/main.f2d | f2dot-dsubbotandorrecfixmut -").output ==
        "11 : Int\n");
  CHECK(shell(files + "cd $T/lib; f2dot-dsubbotandorrecfixmut -e 'import \"more\"; next(1)'").output == "2 : Int\n");
}

TEST_CASE("an imported file sees only its own names") {
  std::string files =
      "cd $T; echo 'val o = new { val size = 1; def get() = size }' >a.f2d; echo 'val b = secret' >b.f2d\n";
  CHECK(shell(files + "f2dot-dot -e 'val size = 2; import \"a\"; o.get()'").output == "1 : Int\n");
  CHECK_HAS(shell(files + "f2dot-dot -e 'val secret = 2; import \"b\"'").output, "unbound name `secret`");
}

TEST_CASE("an error in an imported file names that file and the import") {
  Finished run =
      shell("cd $T; printf '\\n1 + true' >bad.f2d; printf '1\\n2\\nimport \"bad.f2d\"' >main.f2d; f2dot-dot main.f2d");
  CHECK(run.status == 1);
  CHECK_HAS(run.output, "bad.f2d:2:5: error");
  CHECK_HAS(run.output, "imported at main.f2d:3");
  CHECK_HAS(shell("cd $T; printf '\\xff' >bad.f2d; f2dot-dot -e 'import \"bad\"'").output, "imported at <text>:1");
}

TEST_CASE("a cycle or a missing file is status 2") {
  Finished cycle = shell("cd $T; echo 'import \"b\"' >a.f2d; echo 'import \"a\"' >b.f2d; f2dot-dot a.f2d");
  CHECK(cycle.status == 2);
  CHECK_HAS(cycle.output, "`a` imports itself");
  for (const char* path : {"absent", "", ".", "std/absent"}) {
    CHECK(shell(std::string("cd $T; f2dot-stlc -e 'import \"") + path + "\"'").status == 2);
  }
  CHECK_HAS(output("dot", "import \"std/lists\""), "std/list, ");
}

}  // namespace f2dot::test
