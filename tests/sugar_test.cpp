// The everyday language. Each program also runs on the other engines, and as its own core.
#include "common/report/core.hpp"
#include "common/report/json.hpp"
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("operators") {
  everywhere("stlc+", "true || false && false; !(1 == 2) && 2 != 3; !false && 1 + 2 * 3 == 7", "true true true");
  for (const char* op : {"<", "<=", ">", ">=", "==", "!="}) {
    std::string symbol = op;
    auto has = [&](char c) { return symbol.find(c) != std::string::npos; };
    auto word = [](bool truth) { return std::string(truth ? "true" : "false"); };
    everywhere("stlc", join({"val n = 2; n ", " 3; n ", " 2; 2 ", " n - 1"}, symbol),
               word(has('<') || has('!')) + " " + word(has('=') && !has('!')) + " " + word(has('>') || has('!')));
  }
  everywhere("stlc+",
             "val n = 5; -7 / 2; -7 % 2; 7 / 0; 7 % 0; -9223372036854775808 / -1; -9223372036854775808 % -1; -n; - -n",
             "-3 -1 0 7 -9223372036854775808 0 -5 5");
  everywhere("stlc+", R"("a" ++ "b" ++ "c"; "a" ++ "b" == "ab"; true != false; "a" != "a")",
             R"("abc" true true false)");
  everywhere("dsubbotandorrecfix+", "def spin(n: Int): Bool = spin(n); false && spin(0); true || spin(0)",
             "false true");
  everywhere("dsubbotandorrecfixmut",
             "val r = ref 0; def f(n: Int) = (r := r! * 10 + n; n); f(1) > f(2); r!; r!==12; r! != 12",
             "false 12 true false");
  for (const char* wrong : {"true && 1", "1 == \"1\"", "val f = (x: Int) => x; f == f", "-true", "\"a\" < \"b\""}) {
    expect("stlc+", wrong, "rejected");
  }
  everywhere("dsubbot+", "assume x: Bot; query x == \"s\" : Bool", "yes");
  CHECK_HAS(output("dot", R"(def twice(s: String): String = twice(s ++ s); twice("a"))"), "out of memory");
}

TEST_CASE("Scala's spellings of if, functions and tuples") {
  everywhere("stlc+", "def sign(n: Int): Int = if (n > 0) 1 else if (n < 0) -1 else 0; sign(5); sign(-5)", "1 -1");
  everywhere("stlc+",
             "val not = (b: Bool) => !b; if (not) false then 1 else 2; if (true) if false then 1 else 2 else 3", "1 2");
  expect("stlc", repeat("if (true) {", 200) + "1" + repeat("} else 2", 200), "1");
  everywhere("stlc+", "val add: (Int, Int) => Int = (x: Int, y: Int) => x + y; add(3, 4); (() => 9 : () => Int)()",
             "7 9");
  everywhere("f+", "def pick[A, B](a: A, b: B): B = b; pick[Int, Bool](1, true)", "true");
  everywhere("dsubbotandorrec+",
             "val sum = (p: (Int, Int)) => p._1 + p._2; sum (1, 2); sum((3, 4)); query (Int, Bool, Unit) <: (Int, Any)",
             "3 7 yes");
  expect("dsubbotandor", "(1, 2)", "outside");
}

TEST_CASE("a record within a record leaves the variables after it fresh") {
  everywhere("dsubbotandorrecfix+",
             "mu f: Unit -> Top. lambda _: Unit. {a = {a = (1 : Int), b = (9 : Top)}, next = lambda _: Unit. f()}",
             "<fun>");
}

TEST_CASE("blocks") {
  everywhere("stlc+",
             "def f(n: Int): Int = {\n  type N = Int\n  val square: N = n *\n    n\n  def next(k: N) = k + 1\n  "
             "next(square)\n}\nf(5)",
             "26");
  everywhere("stlc+", "{ val a = 1 }; { 1; 2 }; { val a = 1\n  (a) }", "unit 2 1");
  expect("stlc+", "val a = { val hidden = 1; hidden }; hidden", "rejected");
  expect("dot", "{ " + each("val v# = #; ", 20'000) + "v19999 }", "19999", {});
  everywhere("dsubbotandorrecfix+",
             "{ def a(n: Int): Int = if (n == 0) 0 else b(n - 1); def b(n: Int): Int = 1 + a(n); a(3) }", "3");
}

TEST_CASE("abbreviations with parameters") {
  everywhere("f+",
             "type Pair[A, B] = forall R. (A -> B -> R) -> R\n"
             "def pair[R, B](a: R, b: B): Pair[R, B] = Lambda S. lambda k: R -> B -> S. k a b\n"
             "pair[Int, Bool](1, true) [Int] ((a: Int, b: Bool) => a)",
             "1");
  everywhere("f+",
             "type K[A] = forall X. X -> A; query forall X. K[X] <: forall Y. forall Z. Z -> Y; query forall X. K[X] "
             "<: forall Y. forall Z. Z -> Z",
             "yes no");
  everywhere("stlc+", "type Flip[A, B] = B -> A; type Twice[B, A] = Flip[A, B]; query Twice[Int, Bool] <: Int -> Bool",
             "yes");
  for (const char* wrong :
       {"assume p: P[Int, Int]", "assume p: P", "type N = Int; assume n: N[Int]", "type Q[A] = Q[A]"}) {
    expect("f+", std::string("type P[A] = A -> A; ") + wrong, "rejected");
  }
  expect("fsub+", "type P[A] = A -> A\n" + repeat("type P[A] = P[A] -> P[A]\n", 5000) + "query P[Int] <: Top", "yes",
         {});
  CHECK_HAS(output("stlc", "type P[A] = A -> Int\n" + repeat("type P[A] = P[P[A]]\n", 60)), "limit of 500,000");
}

TEST_CASE("recursive types and functions") {
  std::string stream =
      "type Stream = {head: Int, tail: Unit -> Stream}\ndef from(n: Int): Stream = {head = n, tail = () => from(n + "
      "1)}\n";
  everywhere("dsubbotandorrecfix+", stream + "from(0).tail().tail().head", "2");
  expect("dsubbotandorrec", stream, "outside");
  everywhere("dsubbotandorrecfix+", "type Loop = Loop; query Int <: Loop; query Loop <: Int", "no no");
  everywhere("dsubbotandorrecfix+",
             "def even(n: Int): Bool = n == 0 || odd(one(n))\ndef one(n: Int) = n - 1\n"
             "def odd(n: Int): Bool = n != 0 && even(n - 1)\neven(10); odd(10)",
             "true false");
  expect("dsubbotandorrec", "def a(n: Int): Int = b(n); def b(n: Int): Int = n", "outside");
  CHECK_HAS(output("dot", "def a(n: Int) = b(n); def b(n: Int): Int = a(n)"), "`a` needs its result type");
  everywhere("dot",
             "trait Tree { def value: Int; def children: Forest }\ntrait Forest { def first: Tree; def rest: Forest }\n"
             "assume t: Tree; query t.children.rest.first.value : Int",
             "yes");
  everywhere(
      "dot",
      "type Num = {n: Int, less: {n: Int} -> Bool}\ndef num(n: Int): Num = {n = n, less = (o: {n: Int}) => n < o.n}\n"
      "def max[X <: {less: X -> Bool}](a: X, b: X): X = if (a.less(b)) b else a\nmax[Num](num(1), num(2)).n",
      "2");
}

TEST_CASE("members by their bare names") {
  everywhere("dot",
             "val o = new { val a = 1; val b = 10; val inner = new { val a = 2; def sum(): Int = a + b + this.a } }; "
             "o.inner.sum()",
             "14");
  everywhere("dot", "val o = new { val a = 1; def f(this: Int) = a + this }; o.f(2)", "3");
  everywhere("dot",
             "def lib() = new { trait Service { type Config } }; val l = lib()\n"
             "assume s: l.Service { def take(c: Config); def give: Config }; query s.take(s.give) : Unit",
             "yes");
  everywhere(
      "dot",
      "trait L { type E; def tail: L { type E <: E } }; assume l: L { type E = Int }; query l.tail : {type E <: Int}",
      "yes");
}

TEST_CASE("an outer name that hides a member gets a warning, and wins") {
  Finished run =
      shell("f2dot-dot -e 'val n = 1; new { val n = 2; def get() = n + n }.get()' 2>$T/err; grep -c warning: $T/err");
  CHECK(run.output == "2 : Int\n1\n");
  CHECK_HAS(shell("f2dot-dot --json -e 'val n = 1; new { val n = 2; def get() = n }'").output,
            R"("warnings": [{"kind": "warning")");
  CHECK_LACKS(shell("f2dot-dot -e 'def box(size: Int) = new { val size = size; def f(size: Int) = size }; 1'").output,
              "warning");
  std::string box = "trait Box[A] { def put(a: A): Int }; def box[A, B]() = new Box[";
  CHECK_LACKS(shell("f2dot-dot -e '" + box + "A] { def put(a: A) = 1 }'").output, "warning");
  CHECK_HAS(shell("f2dot-dot -e '" + box + "B] { def put(a: B | A) = 1 }'").output, "warning");
}

TEST_CASE("traits, objects and variance") {
  std::string traits =
      "trait Sink[-In] { def put(x: In): Int }; trait Cell[T] { def get: T }; trait Box[+A] { def get: A }\n";
  everywhere("dot",
             traits +
                 "query Sink[Any] <: Sink[Int]; query Sink[Int] <: Sink[Any]; query Cell[Int] <: Cell[Any]; query "
                 "Box[Int] <: Box[Any]",
             "yes no no yes");
  everywhere("dot",
             traits +
                 "trait BoxSink[X] extends Sink[Box[X]]; type Pairs[Y] = BoxSink[(Y, Y)]\n"
                 "new Pairs[Int] { def put(x: In) = x.get._2 }.put(new Box[(Int, Int)] { def get = (1, 2) })",
             "2");
  everywhere(
      "dot",
      traits + "object lib { type Q = Int; trait Qs extends Sink[Q] }; new lib.Qs { def put(x: In) = x + 1 }.put(2)",
      "3");
  everywhere("dot",
             traits +
                 "trait Named[+B] extends Box[B] { def name: String }\n"
                 "def one(): Named[Int] = new Named[Int] { def get = 1; def name = \"one\" }\n"
                 "((b: Box[Int]) => b.get)(one()); query Named[Any] <: Box[Int]",
             "1 no");
  expect("dot", "trait Shape { def area: Int; def name: String }; object dot extends Shape { def area = 0 }",
         "rejected");
  expect(
      "dot",
      "trait Sink[+In] { def put(x: In): Int }; val s: Sink[Any] = new Sink[Int] { def put(x: Int) = x }; s.put(\"s\")",
      "rejected");
}

TEST_CASE("a new reading applies only where the old one was an error") {
  everywhere("stlc+",
             "val with = 1; val trait = 2; val class = 4; val import = (s: String) => 7\n"
             "val object = (a: Int) => (b: Int) => b - a\nimport \"list\"\nobject with class\nwith + trait",
             "7 3 3");
  everywhere("dsubbotandorrec+",
             "((with: Int) => with)(1); query {a: Int} with {b: Int} <: {b: Int}; {class = 1, object = 2}.class",
             "1 yes 1");
  everywhere("fsub+",
             "type Any = Int; query Bool <: Any; assume X <: Int; query (Lambda X <: X. lambda x: X. x + 1) : Top",
             "no yes");
  everywhere("stlc+", "type T = Int; type T = T -> T; (((x: Int) => x) : T) 1", "1");
  everywhere("stlc+", "def g(n: Int): Int = 1\ndef f(n: Int): Int = g(n)\ndef g(n: Int): Int = f(n) + 1\nf(0); g(0)",
             "1 2");
  everywhere("dot", "new { this => val a = 1; val inner = new { val a = 2; def get(): Int = this.a } }.inner.get()",
             "1");
  everywhere("stlc+", "val n = 3; n -1; n--1; n<-1; 6 // 3", "2 4 false 6");
}

TEST_CASE("answers speak of what was written") {
  CHECK(output("dot", "import \"std/list\"; cons[Int](1, nil)") == "<object> : List[Int]\n");
  CHECK(output("dot", "type P[A] = (A, A); def twice[T](x: T): P[T] = (x, x); twice[Any](1)") ==
        "{_1 = 1, _2 = 1} : P[Any]\n");
  CHECK(output("dot", "trait A { def b: B }; trait B { def a: A }; assume x: A; x.b") == "_ : B\n");
  CHECK(output("dsubbotandorrecfix", "type S = {next: Unit -> S}; assume s: S; s.next") == "_ : Unit -> S\n");
  CHECK(output("dot", "def max[T <: {less: T -> Bool}](a: T) = a; max") ==
        "<fun> : forall T <: {less: T -> Bool}. T -> T\n");
}

}  // namespace f2dot::test
