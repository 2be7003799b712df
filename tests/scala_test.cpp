// Scala's spellings. The values are those that Scala 3.4.2 gives.
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("a term may have an upper-case name, which a trait may share") {
  everywhere("dot",
             "trait Age { def years: Int }; object Age { type Value = Int; def default: Value = 42 }\n"
             "val n: Age.Value = Age.default; n",
             "42");
  everywhere("stlc+", "type N = Int; (lambda n: N.n) 1", "1");
}

TEST_CASE("a class is a trait and a constructor") {
  everywhere("dot",
             "trait Shape { def area: Int }\n"
             "final class Square(val side: Int) extends Shape { override def area = side * side; def grown = "
             "Square(side + 1) }\n"
             "new Square(2).area; Square(2).grown.side; query Square <: Shape",
             "4 3 yes");
  everywhere("dot", "case class Pair[+A, +B](a: A, b: B) { def swap: Pair[B, A] = Pair(b, a) }; Pair(1, true).swap.a",
             "true");
  everywhere("dot", "val size = 1; class Box(n: Int) { def size = n; def twice = size * 2 }; Box(5).twice", "10");
  expect("dot", "class Box(n: Int) { def size = n }; Box(5).n", "rejected");
}

TEST_CASE("no word has become reserved") {
  everywhere("stlc+", "val class = 1; val case = 2; val final = 3; val sealed = 4; class + case + final + sealed",
             "10");
  everywhere("dot", "trait List { def n: Int }; val l: List = new { def n = 1 }; l.n", "1");
}

TEST_CASE("indentation stands for braces") {
  everywhere(
      "dot",
      "trait Counter:\n  def next: Int\nobject Two extends Counter:\n  def next =\n    val one = 1\n    one + one\n"
      "val three = new Counter:\n  def next = 3\nTwo.next + three.next",
      "5");
}

TEST_CASE("in the REPL an indented body lasts until a line that is not indented") {
  std::string typed =
      "trait T:\n  def a: Int\n  def b: Int\n\nobject O extends T:\n  def a = 1\n  def b = 2\nO.a + O.b\n";
  Finished run = shell("f2dot-dot repl <<'END'\n" + typed + "END");
  CHECK_HAS(run.output, "3 : Int");
  CHECK_LACKS(run.output, "error");
}

TEST_CASE("f2dot takes dot for a program that only Scala's spellings make right") {
  CHECK(shell(R"(f2dot run -e '"n = " + 1')").output == "in dot:\n\"n = 1\" : String\n");
  CHECK_HAS(shell("f2dot run -e 'if true then 1 else false'").output, "in stlc:");
}

TEST_CASE("the methods that the library adds to lists") {
  std::string xs = "val xs = List(3, 1, 4, 2); def digits(ns: List[Int]) = ns.foldLeft(0)(10 * _ + _)\n";
  everywhere("dot",
             xs + "xs.reduce(_ - _); xs.last; xs.size; xs.sum; xs.product; xs.max; xs.min; xs.foldRight(0)(_ - _)",
             "-4 2 4 10 24 4 1 4");
  everywhere("dot", xs + "xs.exists(_ > 3); xs.forall(_ > 1); xs.count(_ > 1); xs.find(_ < 3).get; xs.nonEmpty",
             "true false 3 1 true");
  everywhere("dot", xs + "xs(0); xs.tail(1); List(xs)(0)(3); List((n: Int) => n + 1)(0)(5)", "3 4 2 6");
  everywhere("dot",
             xs + "digits(xs.take(2)); digits(xs.drop(2)); digits(xs.takeWhile(_ < 4)); digits(xs.dropWhile(_ < 4))\n"
                  "digits(xs.filterNot(_ == 4)); digits(List(xs, xs.tail).flatten); digits(xs.zipWithIndex.map(_._2))",
             "31 42 31 42 312 3142142 123");
}

TEST_CASE("the methods that the library adds to Either") {
  expect(
      "dot",
      "val e: Either[String, Int] = Right(1); e.getOrElse(0) + 1; e.isLeft; e.swap.getOrElse(\"none\"); e.toOption.get",
      "2 false \"none\" 1");
}

TEST_CASE("lists, options and strings need no import") {
  everywhere("dot", "(1 :: List(2, 3)).flatMap(n => List(n, n)).foldLeft(0)(_ + _); Some(1).map(_ + 1).getOrElse(0)",
             "12 2");
  everywhere("dot", R"("n = " + -120 + ", " + true; 0.toString; (0 - 9223372036854775807 - 1).toString)",
             R"("n = -120, true" "0" "-9223372036854775808")");
}

}  // namespace f2dot::test
