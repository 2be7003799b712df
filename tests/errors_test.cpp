#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("an error has its place, its line and a caret; columns count characters") {
  CHECK(output("stlc", "1\n(λé:Int. é) true") ==
        "test:2:13: error: expected `Int`, found `Bool`\n"
        " 2 | (λé:Int. é) true\n"
        "   |             ^~~~\n");
}

TEST_CASE("every statement's error is reported, once, and nothing runs") {
  Transcript heard;
  CHECK(run_program(rung("fsub"), {}, "test", "1\nval a = 1 2\na + 1\nval b: Int = true\nb 1\nc", heard) ==
        Status::rejected);
  std::vector<std::size_t> lines;
  for (const Diagnostic& diagnostic : heard.diagnostics) lines.push_back(diagnostic.place.line);
  CHECK(lines == std::vector<std::size_t>{2, 4, 5, 6});
  CHECK(heard.replies.empty());
}

TEST_CASE("syntax comes before outside, and outside before rejected") {
  expect("stlc", "1 2; {a = 1}; (", "unreadable");
  expect("stlc", "1 2; unbound {a = 1}", "outside");
  CHECK_HAS(output("fsub", "λr:{a: Int, b: Int}. 1"), "a record type is outside fsub: it arrives in dsubbotandorrec");
}

TEST_CASE("a type error gives the path to the part that failed") {
  std::string text = output("dot",
                            "type Cell = {this => type Elem; def tail(): this.Elem}\n"
                            "assume x: {this => type Elem; def tail(): Int}\n(x : Cell)");
  CHECK_HAS(text, "expected `Cell`");
  CHECK_HAS(text, "in the result of `tail`: `Int` is not below `x.Elem`, whose lower bound is `Bot`");
}

TEST_CASE("common slips get a hint") {
  CHECK_HAS(output("dot", "new {z => def f(n: Int) = z.f(n)}"), "`f` is recursive, so it needs its result type");
  CHECK_HAS(output("dsubbotandorrecfixmut", "val r = ref 1\n!r"), "`r!`");
  CHECK_HAS(output("stlc", "val length = 1; lenght"), "did you mean `length`?");
  CHECK_HAS(output("dot", "val f = λn:Int. f n"), "a `def` with a result type can");
  CHECK_HAS(output("dot", "{width = 1}.widht"), "did you mean `width`?");
  CHECK_HAS(output("dot", "μx:Top. λy:Int. y"), "a function type with the same parameter type");
}

TEST_CASE("types keep the user's names, and tell apart what a name no longer means") {
  CHECK(output("dot", "type Id = ∀Elem. Elem -> Elem; λf:Id. f [Int]") == "<fun> : Id -> Int -> Int\n");
  CHECK(output("stlc", "type A = Int; val x: A = 1; type A = Bool; x") == "1 : Int\n");
  CHECK(output("f", "ΛY. (ΛX. ΛY. λx:X. λy:Y. x) [Y]") == "<fun> : forall Y. forall Y1. Y -> Y1 -> Y\n");
  CHECK_HAS(output("f", "ΛX. λx:X. ΛX. (x : X)"), "expected `X`, found `X'`");
  CHECK(output("dot", "λx:Top & Int. ΛX. x", {.unicode = true}) == "<fun> : ⊤ ∧ Int → ∀X. ⊤ ∧ Int\n");
}

TEST_CASE("where a statement ends") {
  expect("stlc+", "val f = λx:Int. x\nf\n  1\n+ 2\n(3)", "3 3");
  expect("dot", "{a = {b = 1}}\n.a\n.b\nassume x: Int\n{c = 1}", "1 _");
  expect("stlc+", "val a = 1 val b = 2 query a : Int", "yes");
}

}  // namespace f2dot::test
