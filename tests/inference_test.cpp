// Local type inference. It is never trusted, so each program is also checked as the core term that it becomes.
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

const std::string id = "def id[A](a: A): A = a\n";
const std::string twice = "def twice[A](f: A => A, a: A): A = f(f(a))\n";

}  // namespace

TEST_CASE("type arguments come from the arguments, from `f` up") {
  everywhere("f+", id + "id(3); id(id(true)); id((n: Int) => n + 1)(2)", "3 true 3");
  everywhere("f+", "def second[A, B](a: A)(b: B): B = b; second(1)(\"s\")", "\"s\"");
  expect("f+", id + "id 3", "rejected");
  CHECK(shell("f2dot-f core -e '" + id + "id(3)' | tail -1").output == "id [Int] 3\n");
}

TEST_CASE("a parameter takes the join of its lower bounds") {
  std::string pick = "def pick[A](a: A, b: A): A = a\n";
  CHECK(output("fsub", pick + "pick(1, true)") == "1 : Top\n");
  CHECK(output("dot", pick + "pick(1, true)") == "1 : Int | Bool\n");
  expect("f", pick + "pick(1, true)", "rejected");
}

TEST_CASE("with no constraint a parameter is Bot, and a rung without one asks") {
  std::string constant = "def one[A](n: Int) = (a: A) => n; def none[A](n: Int): Int = n\n";
  everywhere("dsubbot+", constant + "none(1)", "1");
  CHECK_HAS(output("f", constant + "none(1)"), "nothing in this call says what `A` is");
}

TEST_CASE("F-bounds and the expected type constrain too") {
  everywhere("dot",
             "trait Ord[T] { def less(o: T): Boolean }\n"
             "class N(val n: Int) extends Ord[N] { def less(o: N) = n < o.n }\n"
             "def max[T <: Ord[T]](a: T, b: T): T = if (a.less(b)) b else a; max(N(1), N(2)).n",
             "2");
  everywhere("dot",
             "trait Cell[A] { def get: A }; def cell[X](x: X): Cell[X] = new Cell[X] { def get = x }\n"
             "val c: Cell[Any] = cell(1); c.get",
             "1");
}

TEST_CASE("parameter types come from the expected type") {
  everywhere("stlc+", "val inc: Int => Int = x => x + 1; val add: (Int, Int) => Int = (x, y) => x + y; add(inc(1), 3)",
             "5");
  everywhere("f+", twice + "twice(x => x * 3, 2); twice(_ + 1, 0)", "18 2");
  everywhere("dot", "trait Inc { def by(n: Int): Int }; (new Inc { def by(n) = n + 1 }).by(1)", "2");
  everywhere("dot", "List(1, 2).foldLeft(Nil)((done, x) => x :: done).head; List(1, 2).map { x => x * 2 }.sum", "2 6");
}

TEST_CASE("a method and a generic function serve where a function is expected") {
  everywhere("dot", id + twice + "object o { def inc(n: Int) = n + 1 }; twice(o.inc, 1); twice(id, 1)", "3 1");
}

TEST_CASE("a term with several types is still narrowed where something is inferred") {
  everywhere("dsubbotandorrec+",
             "val o: {p: {a: Int}} & {p: {b: Int}} = {p = {a = 1, b = 2}}\n"
             "let x = {f = o.p} in ((n => n : Int => Int) (x.f.b : Int))",
             "2");
  everywhere(
      "dsubbotandorrec+",
      "def inc(f: Int => Int) = f(1)\n"
      "let g = (o: {p: Int => {a: Int}} & {p: Int => {b: Int}}) => (let y = o.p(1) in (y.b : Int)) in inc(n => n)",
      "1");
}

TEST_CASE("what is inferred on a lower rung is inferred on dot") {
  expect("dsubbotandorrec+",
         "lambda f: (Int -> String -> Bool) & {apply: Int -> forall Y. Y -> Y}. let y = f.apply 1 in y(0)", "<fun>");
  expect("dsubbotandor+",
         "(lambda m: Top. lambda x: m.Type. 0) {Type = forall Y. Y -> Y} (Lambda X. x => x : forall Y. Y -> Y)", "0");
}

TEST_CASE("a query asks about the term as it is written") {
  everywhere("f+", id + "query id(1) : Int; query id[Int](1) : Int; query x => x : Int => Int", "no yes yes");
}

TEST_CASE("a failure names the parameter, and the constraints at their arguments") {
  std::string said = output("dot", "def call[A](f: A => Int, a: A) = f(a); call((n: Int) => n, \"s\")");
  for (const char* part : {"`A`", "Int", "String", "(n: Int) => n", "\"s\""}) CHECK_HAS(said, part);
}

TEST_CASE("explain shows a call's constraints and their solution") {
  std::string shown = shell("f2dot-dot explain -e 'def pick[A](a: A, b: A): A = a; pick(1, true)'").output;
  CHECK_HAS(shown, "A = Int | Bool");
  CHECK_HAS(shown, "A >: Bool    from the argument true");
}

TEST_CASE("inference counts against the budget") {
  std::string program = "List(1, 2)" + repeat(".map(_ + 1)", 20) + ".sum";
  expect("dot", program, "43");
  CHECK(shell("f2dot-dot --budget 3 -e '" + program + "'").status == static_cast<int>(Status::undecided));
}

}  // namespace f2dot::test
