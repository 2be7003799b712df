#include "common/report/rule_book.hpp"
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("the user's text stays text in HTML and JSON") {
  const char* program = R"(-e '"</pre><script>\\ &\""')";
  for (const char* command : {"f2dot-dot explain --format html ", "f2dot compare --format html "}) {
    std::string page = shell(command + std::string(program)).output;
    CHECK(page.find("<script") == std::string::npos);
    CHECK_HAS(page, "&lt;script&gt;");
  }
  CHECK_HAS(shell(std::string("f2dot-dot --json ") + program).output, R"("value": "\"</pre><script>\\\\ &\\\"\"")");
}

TEST_CASE("LaTeX compiles and stays on the page" *
          doctest::skip(std::system("kpsewhich mathpartir.sty >/dev/null 2>&1") != 0)) {
  for (
      const char* command :
      {"f2dot-dot explain --format latex corpus/paper/list-module.f2d", "f2dot-dot rules --format latex",
       "f2dot diff stlc dot --format latex", "f2dot-d explain --format latex corpus/paper/runtime-subtyping.f2d",
       R"(f2dot-dot explain --format latex -e 'val größe_ = "\\end{document} $ % # ^^M ~ & ☃"')",
       "f2dot-dot explain --format latex --all-steps corpus/paper/services.f2d",
       R"(f2dot-dot explain --format latex --fragment corpus/paper/sealing.f2d >$T/part.tex; printf %s '\documentclass{article}\usepackage{amsmath,graphicx,mathpartir}\begin{document}\input{part}\end{document}')",
       "tools/workload wide 300 | f2dot-dot explain --format latex -"}) {
    Finished latex =
        shell(command + std::string(" > $T/a.tex && cd $T && pdflatex -interaction=nonstopmode -halt-on-error a.tex"));
    INFO(command);
    CHECK(latex.status == 0);
    CHECK(latex.output.find("Overfull") == std::string::npos);
  }
}

TEST_CASE("LaTeX folds routine steps unless it is asked for all") {
  std::string command = "f2dot-dot explain --format latex -e 'assume p: {x: Int, y: Int}; p.y' ";
  CHECK_HAS(shell(command).output, "\\inferrule*[right=TFld]");
  CHECK_LACKS(shell(command).output, "And12");
  CHECK_HAS(shell(command + "--all-steps").output, "And12");
}

TEST_CASE("the table of programs is in the ladder's order, and a no is not green") {
  std::string page = shell(
                         "mkdir $T/dot $T/stlc; echo 1 >$T/stlc/b.f2d; echo 'query Int <: Bool' >$T/dot/a.f2d; f2dot "
                         "compare --format html $T")
                         .output;
  CHECK(page.find("stlc/b.f2d") < page.find("dot/a.f2d"));
  CHECK_LACKS(page.substr(page.find("dot/a.f2d")), "<td class=ok>");
  CHECK_HAS(page, "<td class=denied>");
}

TEST_CASE("a shared proof is shown once") {
  Finished explained = shell("tools/workload shared 60 | f2dot-fsub explain -");
  CHECK(explained.output.size() < 100'000);
  CHECK_HAS(explained.output, "Lemma 1");
}

TEST_CASE("diff shows what a rung adds, changes and drops, and nothing else") {
  std::string difference = show_difference(rung("dsub"), rung("dsubbot"), {});
  for (const char* part :
       {"Adds: Types\n  Bot", "Changes: Types\n  {Type = S..U}", "- Mem\n", "Drops: Subtyping", "MemUpper"})
    CHECK_HAS(difference, part);
  CHECK(difference.find("TIf") == std::string::npos);
  CHECK_HAS(show_difference(rung("dot"), rung("dot"), {}), "no difference");
}

TEST_CASE("core has none of the forms of lower rungs, and captures no name") {
  CHECK(shell("f2dot-dsub core -e 'λx:Int. ΛX <: Int. λy:X. x'").output ==
        "lambda x: Int. lambda x1: {Type <: Int}. lambda y: x1.Type. x\n");
  CHECK(shell("f2dot-dot core -e 'val a = 1; {a = a + 1, b = a}; -1'").output ==
        "val a = 1\nlet a1 = a + 1 in new {val a = a1; val b = a};\n-1\n");
}

TEST_CASE("core keeps the grouping of intersections and unions") {
  for (std::string type : {"Int & (Bool & Unit)", "Int | (Bool | Unit)", "Int & Bool & Unit", "Int & {a: Int, b: Int}",
                           "{a: Int} & {b: Int, c: Int}", "{z => a: Int, b: Int, c: Int}"}) {
    CHECK(shell("f2dot-dot core -e 'assume x: " + type + "'").output == "assume x: " + type + "\n");
  }
}

TEST_CASE("a long trace is cut, and the run goes on") {
  for (const char* engine : {"definitional", "machine", "small-step"}) {
    std::string trace =
        shell(std::string("f2dot-dot trace --steps 5 corpus/dsubbotandorrecfix/factorial.f2d --engine ") + engine)
            .output;
    CHECK_HAS(trace, "--steps N shows more");
    CHECK(trace.ends_with("3628800 : Int\n"));
  }
}

}  // namespace f2dot::test
