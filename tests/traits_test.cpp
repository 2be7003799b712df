// Generic traits mean what they do in Scala, and their cost grows gently.
#include "tests/hierarchies.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

const std::string src = "trait Src[+A] { def get: A }\n";

std::uint64_t work_of(const std::string& program) {
  Session session(rung("dot"), {});
  Transcript heard;
  INFO(program);
  REQUIRE(session.check("test", program, heard) == Status::success);
  return session.work();
}

std::string workload(const std::string& name, std::size_t size) {
  return shell("tools/workload " + name + " " + std::to_string(size)).output;
}

}  // namespace

TEST_CASE("random hierarchies agree with nominal subtyping") {
  std::size_t yes = 0, no = 0;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    Hierarchy model(seed, 3 + seed % 5);
    std::string program = model.declarations(), expected;
    auto word = [&](const Nominal& a, const Nominal& b) {
      ++(model.conforms(a, b) ? yes : no);
      return model.conforms(a, b) ? "yes " : "no ";
    };
    for (int i = 0; i < 6; ++i) {
      Nominal a = model.instance(), b = model.likely_supertype(a);
      program += "query " + model.show(a) + " <: " + model.show(b) + "\n";
      expected += word(a, b);
    }
    Nominal a = model.instance(), b = model.likely_supertype(a);
    program += "val o: " + model.show(a) + " = " + model.object(a) + "\nquery o : " + model.show(b) + "\n";
    program += "o.m" + std::to_string(a.index) + "\n";
    expect("dot", program, expected + word(a, b) + std::to_string(a.index));
  }
  CHECK(yes > 400);
  CHECK(no > 200);
}

TEST_CASE("the work for a random hierarchy grows no faster than the cube of its size") {
  for (std::uint32_t seed = 0; seed < 5; ++seed) {
    auto work = [&](std::size_t size) {
      Hierarchy model(seed, size);
      Nominal last = model.instance_of_last();
      return work_of(model.declarations() + "val o: " + model.show(last) + " = " + model.object(last));
    };
    CAPTURE(seed);
    CHECK(work(48) <= 64 * work(12));
  }
}

TEST_CASE("the work for the benchmark's shapes grows no faster than the square of their size") {
  for (const char* name : {"lineage", "diamonds", "overrides", "branches", "inferred"}) {
    INFO(std::string(name));
    CHECK(work_of(workload(name, 32)) <= 16 * work_of(workload(name, 8)));
  }
}

TEST_CASE("parameters that only share a name are different members") {
  everywhere(
      "dot",
      src + "trait Twice[+A] extends Src[Src[A]]\nquery Twice[Int] <: Src[Int]; query Twice[Int] <: Src[Src[Int]]",
      "no yes");
  everywhere("dot",
             "trait Reader[+A] { def read: A }; trait Writer[-A] { def write(a: A): Int }\n"
             "val both = new Reader[Int] with Writer[String] { def read = 7; def write(a: String) = 1 }\n"
             "both.read + both.write(\"s\"); query both.write(1) : Int",
             "8 no");
  // Without a clash the label is the name, so it can be selected and refined.
  everywhere("dot",
             src + "trait Box[+A] extends Src[A]; assume b: Box[Int]; query b.A <: Int; query b : Src {type A <: Int}",
             "yes yes");
}

TEST_CASE("the REPL checks the session again when a trait has to be relabelled") {
  Finished run = shell(
      "f2dot-dot repl <<'END'\n" + src +
      "val one = new Src[Int] { def get = 1 }\ntrait Twice[+A] extends Src[Src[A]] { def bad: Missing }\n"
      "trait Twice[+A] extends Src[Src[A]]\nval two = new Twice[Int] { def get = one }\ntwo.get.get + one.get\nEND");
  CHECK_HAS(run.output, "Missing");
  CHECK_HAS(run.output, "2 : Int");
}

TEST_CASE("a trait is below each ancestor, at the arguments that it gave") {
  std::string dict = src + "trait Dict[K, +V] extends Src[(K, V)] { def size: Int }\n";
  everywhere(
      "dot",
      dict + "type Named[V] = (Dict[String, V]); query Named[Int] <: Src[(String, Any)]; query Named[Int] <: Src[Int]",
      "yes no");
  everywhere("dot",
             src +
                 "trait Tree[+V] extends Src[Tree[V]] { def value: V }\nquery Tree[Int] <: Src[Tree[Any]]\n"
                 "query Tree[Int] <: Src[Tree[String]]",
             "yes no");
  everywhere("dot",
             "trait Step extends (Int => Int); def twice(f: Int => Int) = f(f(1))\n"
             "def step(): Step = new Step { def apply(n: Int) = n + 1 }; twice(step())",
             "3");
}

TEST_CASE("`new` defines what the parents determine") {
  everywhere("dot", "trait Keyed { type Key = Int; def key: Key }; (new Keyed { def key = 4 }).key + 1", "5");
  everywhere("dot",
             src +
                 "trait L extends Src[{l: Int}]; trait R extends Src[{r: Int}]\n"
                 "val o = new L with R { def get = {l = 1, r = 2} }; o.get.l + o.get.r",
             "3");
}

TEST_CASE("a trait that is its own parent, or a class that has a name twice, is only an error") {
  expect("dot", src + "trait Cell[U] extends Cell with Src[U]; new Cell[Int] { def get = 1 }", "rejected");
  expect("dot", "case class Box[A](value: A) { def value(n: Int) = n }", "rejected");
}

TEST_CASE("what Scala accepts and the rules cannot derive says so") {
  CHECK_HAS(output("dot", "trait Box { type T }; def f(b: Box): Box {type T = b.T} = b"), "Scala accepts this");
  CHECK_HAS(output("dot", "def f(x: {get: {l: Int}} & {get: {r: Int}}): {get: {l: Int, r: Int}} = x"),
            "Scala accepts this");
  CHECK_LACKS(output("dot", "def f(x: {get: {l: Int}}): {get: {l: Int, r: Int}} = x"), "Scala accepts this");
  std::string own = "each call has its own";
  CHECK_LACKS(output("dot", "import \"std/list\"; val s: String = range(0, 3).head"), own);
}

TEST_CASE("each warning comes where it applies, and not with the spelling that avoids it") {
  struct Case {
    std::string warned, about, mended;
  };
  for (const Case& one : std::initializer_list<Case>{
           {"type T = Int; type T = {next: T}", "being defined", "type U = Int; type T = {next: U}"},
           {"val g = 1; def f(n: Int) = g; def g(n: Int) = n", "defined below",
            "val h = 1; def f(n: Int) = h; def g(n: Int) = n"},
           {"val n = 2\nn\n-1", "subtraction", "val n = 2\nn;\n-1"},
           {"val range = 1; import \"std/list\"", "`range`", "import \"std/list\"; val range = 1"},
           {"trait S[+A] { def put(a: A): Int }", "`A`", "trait S[A] { def put(a: A): Int }"},
           {"trait S[A <: Int]; assume s: S[String]", "bound", "trait S[A <: Int]; assume s: S[Int]"},
           {"def id[A](a: A) = a; query id(1) : Int", "write `id[Int](1)`",
            "def id[A](a: A) = a; query id[Int](1) : Int"},
       }) {
    auto said = [](const std::string& program) { return shell("f2dot-dot <<'END'\n" + program + "\nEND"); };
    Finished run = said(one.warned);
    CHECK(run.status == 0);
    CHECK_HAS(run.output, "warning:");
    CHECK_HAS(run.output, one.about);
    CHECK_LACKS(said(one.mended).output, "warning:");
  }
}

}  // namespace f2dot::test
