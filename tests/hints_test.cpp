// A hint is true: its code, pasted in, removes the error.
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// The last piece of code in the first hint.
std::string code_of_hint(const std::string& said) {
  std::size_t hint = said.find("hint:");
  REQUIRE(hint != std::string::npos);
  std::string line = said.substr(hint, said.find('\n', hint) - hint);
  std::size_t end = line.rfind('`');
  REQUIRE(end != std::string::npos);
  std::size_t begin = line.rfind('`', end - 1) + 1;
  return line.substr(begin, end - begin);
}

// The part between « and » is in error, and the hint's code takes its place.
void mended_by_hint(std::string_view name, const std::string& marked, const std::string& expected) {
  std::size_t open = marked.find("«"), close = marked.find("»"), width = std::string_view("«").size();
  auto with = [&](const std::string& part) { return marked.substr(0, open) + part + marked.substr(close + width); };
  std::string said = output(name, with(marked.substr(open + width, close - open - width)));
  INFO(said);
  CHECK_HAS(said, "error:");
  expect(name, with(code_of_hint(said)), expected);
}

}  // namespace

TEST_CASE("an untyped parameter is told a type that works") {
  mended_by_hint("stlc", "val f = «x» => x + 1; f(1)", "2");
  mended_by_hint("stlc", R"(val f = «s» => s ++ "!"; f("a"))", R"("a!")");
  mended_by_hint("stlc", "val f = «(a, b)» => a && b; f(true, false)", "false");
  CHECK_LACKS(output("dot", "val f = o => o.size"), "Int");
}

TEST_CASE("a missing type argument is told one that is in scope") {
  mended_by_hint("f", "def id[A](a: A) = a; «id 3»", "3");
  mended_by_hint("dot", "def id[A](a: A) = a; «id 3»", "3");
}

TEST_CASE("an unbound name is told its spelling, or its import") {
  mended_by_hint("stlc", "val total = 1; «totl»", "1");
  mended_by_hint("stlc", "val n: «Nat» = 1; n", "1");
  mended_by_hint("dot", "«»\nrange(0, 3).length", "3");
  mended_by_hint("dot", "new { val a = 1; def b = «self».a }.b", "1");
  mended_by_hint("dot", "val xs: List[Int] = «List»; xs.length", "0");
}

TEST_CASE("an infix call is told its dot") {
  mended_by_hint("dot", "«List(1) map (_ + 1)»", "<object>");
  mended_by_hint("dot", "object o { def init(n: Int) = n }; List(o).map(«_ init 2»).head", "2");
  CHECK_LACKS(output("dot", "def f(a: Int)(b: Int) = a; f absent 1"), "infix");
}

TEST_CASE("what is not offered says so, and what it suggests works") {
  struct Case {
    std::string refused, says, nearest;
  };
  for (const Case& one : std::initializer_list<Case>{
           {"trait T { def n: Int = 1 }", "cannot have a body",
            "trait T { def n: Int }; object O extends T { def n = 1 }; O.n"},
           {"class A { def n = 1 }; class B extends A { def m = 2 }", "not inherited",
            "trait A { def n: Int }; class B extends A { def n = 1 }; new B().n"},
           {"Some(1) match { case Some(n) => n }", "no `match`", "Some(1).fold(() => 0, n => n)"},
           {"class C { private var n = 1 }", "no `var`", "class C { val n = 1 }; new C().n"},
           {"var n = 1", "no `var`", "val n = 1; n"},
           {R"(val n = 1; s"$n")", "no interpolation", R"(val n = 1; if ("" + n == "1") 1 else 0)"},
           {"def f(a: Int, b: Int) = a; f(1, b = 2)", "have no names", "def f(a: Int, b: Int) = a; f(1, 2)"},
           {"object a { object b { type T = Int } }; val n: a.b.T = 1", "`val p = a.b`",
            "object a { object b { type T = Int } }; val p = a.b; val n: p.T = 1; n"},
           {"val x = 1; val y: x.type = x", "singleton", "val x = 1; val y: Int = x; y"},
           {"trait C; trait T { self: C => def n: Int }", "`extends`", "trait C; trait T extends C { def n: Int }; 1"},
           {"object o { def plus(n: Int) = n }; o plus 1", "o.plus(", "object o { def plus(n: Int) = n }; o.plus(1)"},
           {"trait T { type L }; val n: T#L = 1", "T#L", "trait T { type L }; def f(t: T)(n: t.L) = n; 1"},
           {"trait F[G[_]]", "higher-kinded", "trait G { type Elem }; def f[F <: G](x: F & {type Elem = Int}) = 1; 1"},
           {"new { type F[A] = A }", "higher-kinded", "type F[A] = A; (1 : F[Int])"},
           {"def f(x) = x", "needs its type", "def f(x: Int) = x; f(1)"},
           {"class V { def +(n: Int) = n }", "operator", "class V { def plus(n: Int) = n }; new V().plus(1)"},
           {"given n: Int = 1", "no givens", "val n: Int = 1; n"},
           {"def f[A <: B, B](a: A): B = a", "later", "def f[B, A <: B](a: A): B = a; f[Int, Int](1)"},
       }) {
    CHECK_HAS(output("dot", one.refused), one.says);
    expect("dot", one.nearest, "1");
  }
}

}  // namespace f2dot::test
