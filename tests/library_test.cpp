// The standard library.
#include <map>
#include <random>

#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// A list of digits as one number.
const std::string digits = "def digits(xs: List[Int]) = xs.fold[Int](0, (n: Int, d: Int) => 10 * n + d)\n";

}  // namespace

TEST_CASE("std/option and std/either") {
  expect("dot", R"(import "std/option"
some[Int](1).map[Int]((n: Int) => n + 1).getOrElse[Int](0); none.getOrElse[Int](7); none.isDefined
some[Int](1).flatMap[Int]((n: Int) => none).fold[String](() => "none", (n: Int) => "some"))",
         R"(2 7 false "none")");
  expect("dot", R"(import "std/either"
def divide(a: Int, b: Int): Either[String, Int] = if (b == 0) left[String]("zero") else right[Int](a / b)
divide(6, 2).flatMap[String, Int]((n: Int) => divide(n, 0)).fold[String]((s: String) => s, (n: Int) => "fine")
divide(6, 2).map[Int]((n: Int) => n + 1).fold[Int]((s: String) => 0, (n: Int) => n); divide(1, 0).isRight)",
         R"("zero" 4 false)");
}

TEST_CASE("std/list") {
  expect("dot", "import \"std/list\"\n" + digits + R"(val xs = range(1, 5)
digits(xs); xs.length; digits(xs.reverse); digits(xs.append[Int](xs.tail)); nil.headOption.isDefined
digits(xs.filter((n: Int) => n % 2 == 0).map[Int]((n: Int) => n + 1))
query List[Int] <: List[Any])",
         "1234 4 4321 1234234 false 35 yes");
}

TEST_CASE("std/set and std/map are sealed functors") {
  expect("dot", "import \"std/set\"\n" + digits + R"(val down = sets(reversed(intOrd)); val up = sets(intOrd)
val s = range(1, 7).fold[down.Set](down.empty, (s: down.Set, n: Int) => down.add(s, n * 3 % 5))
digits(down.toList(s)); digits(down.toList(down.remove(s, 3))); down.contains(s, 7)
down.size(down.union(s, down.add(down.empty, 9)))
query up.size(s) : Int; query down.Set <: Option[Any])",
         "43210 4210 false 6 no no");
  expect("dot", R"(import "std/map"
val m = maps[String](pairOrd(intOrd, orderBy[Int](intOrd, (n: Int) => -n)))
val t = m.put(m.put(m.put(m.empty, (1, 2), "a"), (1, 3), "b"), (1, 2), "c")
m.toList(t).head._2; m.size(t); m.get(t, (1, 2)).getOrElse[String](""); m.get(m.remove(t, (1, 2)), (1, 2)).isDefined)",
         R"("b" 2 "c" false)");
}

TEST_CASE("std/map agrees with std::map, and stays shallow") {
  std::mt19937 random(1);
  std::map<std::uint32_t, std::uint32_t> model;
  std::string program = "import \"std/map\"\nval m = maps[Int](intOrd); val t = m.empty\n", expected;
  for (std::uint32_t step = 0; step < 300; ++step) {
    std::uint32_t key = random() % 40, asked = random() % 40;
    bool removes = random() % 3 == 0;
    if (removes) model.erase(key);
    if (!removes) model[key] = step;
    program += removes ? "val t = m.remove(t, " + std::to_string(key) + ")\n"
                       : "val t = m.put(t, " + std::to_string(key) + ", " + std::to_string(step) + ")\n";
    program += "m.size(t); m.get(t, " + std::to_string(asked) + ").getOrElse(-1)\n";
    expected += (step == 0 ? "" : " ") + std::to_string(model.size()) + " " +
                (model.contains(asked) ? std::to_string(model[asked]) : "-1");
  }
  expect("dot", program, expected, {});

  // Fuel bounds the depth of a run, and an unbalanced tree of these keys would be 1,024 deep.
  std::string ascending =
      "import \"std/set\"\nval s = sets(intOrd)\n"
      "def fill(t: s.Set, from: Int, n: Int): s.Set =\n"
      "  if (n == 1) s.add(t, from) else fill(fill(t, from, n / 2), from + n / 2, n / 2)\n"
      "s.contains(fill(s.empty, 0, 1024), 1023)";
  CHECK(shell("f2dot-dot --fuel 400 -e '" + ascending + "'").output == "true : Boolean\n");
}

}  // namespace f2dot::test
