// The words of errors, of `explain`'s reasons, and of printed types.
#include "common/report/outline.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

std::string explained(std::string_view name, const std::string& program) {
  Session session(rung(name), {});
  Transcript heard;
  REQUIRE(session.check("test", program, heard) == Status::success);
  return explain_as_text(session, explainable(session));
}

std::vector<std::size_t> columns(std::string_view name, const std::string& program) {
  Transcript heard;
  run_program(rung(name), {}, "test", program, heard);
  std::vector<std::size_t> all;
  for (const Diagnostic& diagnostic : heard.diagnostics) all.push_back(diagnostic.place.column);
  return all;
}

}  // namespace

TEST_CASE("no encoding leaks into a message") {
  for (const Calculus* calculus : rungs("f+")) {
    std::string text = output(calculus->name, "val id = Lambda X. lambda x: X. x; id 3");
    CHECK_HAS(text, "a type argument is missing");
    CHECK_HAS(text, "`id(3)`");
    CHECK_LACKS(text + output(calculus->name, "((x: Int) => x)[Int]; 1[Int]"), "Type");
  }
  for (const Calculus* calculus : rungs("fsub+")) {
    std::string text = output(calculus->name, "(Lambda X <: Int. 1) [String]; (Lambda X <: Int. 1 : forall X. Int)");
    CHECK_HAS(text, "`String` is not within the bound `Int`");
    CHECK_HAS(text, "in the bound: `Top` is not below `Int`");
    CHECK_LACKS(text, "Type");
  }
  CHECK_HAS(output("dot", "def f[X >: Int](x: X) = x; f[Bool]"), "`Bool` is not above the lower bound `Int`");
}

TEST_CASE("a selection is described by its tightest declaration") {
  CHECK_HAS(
      output("dot", "trait Animal { type Food }; object cow extends Animal { type Food = Int }; (true : cow.Food)"),
      "`cow.Food`, which is `Int`");
  CHECK_HAS(output("dot", "assume x: {type T} & {type T <: Int} & {type T >: Bot}; assume y: x.T; (y : Bool)"),
            "upper bound is `Int`");
}

TEST_CASE("a receiver without a name goes by its text") {
  std::string text = output("dot", "assume f: Unit -> {z => type T; v: z.T; def use(x: z.T): Int}\nf().use(f().v)");
  CHECK_HAS(text, "each call has its own `T`");
  CHECK_HAS(text, "`val x = f()`");
  CHECK_LACKS(text, "r.T");
}

TEST_CASE("a hint appears only where it applies") {
  CHECK_LACKS(output("dot", "assume x: Foo"), "hint");
  CHECK_LACKS(output("dot", "val a = 1; b"), "hint");
  CHECK_HAS(output("dot", "assume x: Nat"), "`Int`");
  CHECK_HAS(output("dot", "assume m: {type Key}; assume x: Key"), "`m.Key`");
  CHECK_HAS(output("dot", "assume x: Ord[Int]"), "`import \"std/ord\"`");
  CHECK_LACKS(output("dot", "import \"std/list\"; def f(a: A) = a"), "hint");
  CHECK_HAS(output("dot", "new { val width = 1; def f() = widht }"), "did you mean `width`?");
  CHECK_HAS(output("stlc", "val f = fun x -> x"), "`(x: Int) => x + 1`");
  CHECK_HAS(output("fsub", "Int <: Top"), "`query`");
  CHECK_HAS(output("dot", "import \"std/list\"; list.nil"), "take no prefix");
  CHECK_HAS(output("dot", "trait Functor[F[_]]"), "no higher-kinded types");
  CHECK_HAS(output("dot", "def sort[A: Ord](a: A) = a"), "`(evidence: Ord[A])`");
  CHECK_HAS(output("stlc", R"("é"+"é")"), "`++` joins two strings");
  CHECK_HAS(output("dot", "def add(a: Int, b: Int) = a + b; add(1, 2, 3)"), "too many arguments");
}

TEST_CASE("forms that no rung of the ladder has both of") {
  CHECK_HAS(output("dot", "ref 1"), "outside dot: it arrives in dotmut");
  for (const char* name : {"stlc", "dsubbotandorrecfixmut"}) {
    CHECK_HAS(output(name, "ref 1\nnew {}"), "dotmut has both");
  }
}

TEST_CASE("a goal that grows is shown, and no larger budget is advised") {
  std::string ghelli = read_file(SOURCE_DIR "/corpus/fsub/undecidable.f2d");
  for (const char* name : {"fsub", "dot"}) {
    CHECK_HAS(output(name, ghelli), "the goal keeps growing");
    CHECK_HAS(explained(name, ghelli), "B <: forall Y <: B. forall M <: Y. M    after binding B <: A");
    CHECK_LACKS(output(name, ghelli) + explained(name, ghelli), "--budget");
  }
}

TEST_CASE("independent errors in one statement are all reported, and one causes no others") {
  using Columns = std::vector<std::size_t>;
  for (const Calculus* calculus : ladder()) {
    INFO(std::string(calculus->name));
    CHECK(columns(calculus->name, R"((1 + true) + (2 + "s"))") == Columns{6, 19});
    CHECK(columns(calculus->name, "{ val a = 1(2); val b = if (true) a else 1; a(b) + (3 + true) }") ==
          Columns{11, 57});
    CHECK(columns(calculus->name, "absent(1) + true") == Columns{1, 13});
  }
  CHECK(columns("dot", "new { def a() = 1(2); def b() = true.x; def c(): Int = a() + b() }") == Columns{17, 33});
  CHECK(columns("dot", "import \"std/list\"; cons(1, 2).head + 1") == Columns{28});
}

TEST_CASE("an object that does not conform says which member is at fault") {
  std::string shape = "trait Shape { def area: Int; def twice: Shape }\n";
  CHECK_HAS(output("dot", shape + "new Shape { def area = 0 }"), "it lacks the member `{twice: Shape}`");
  CHECK_HAS(output("dot", shape + "new Shape { def area = true }"), "in the type of `area`: `Bool` is not below `Int`");
}

TEST_CASE("a no shows every alternative that failed, cut to a readable size") {
  CHECK_HAS(explained("dsubbotandor", "query Int -> Bool <: (Int -> String) | (Int -> Unit)"),
            "  no alternative of the union fits\n"
            "  - `Int -> Bool` is not below `Int -> String`\n"
            "    in the result: `Bool` is not below `String`\n"
            "  - `Int -> Bool` is not below `Int -> Unit`\n"
            "    in the result: `Bool` is not below `Unit`\n");
  CHECK_HAS(explained("dot", "assume f: (Int -> Int) & (Bool -> Int); query f unit : Int"),
            "expected `Bool`, found `Unit`");
  CHECK_HAS(explained("dot", "query Int <: " + each("{a#: Int}", 100, " | ")), "and 94 more");
  CHECK(explained("stlc", "query " + repeat("Int -> ", 150) + "Int <: " + repeat("Int -> ", 150) + "Bool").size() <
        10'000);
}

TEST_CASE("one variable has one name throughout a derivation") {
  CHECK_HAS(explained("fsub", "assume X <: Int; query forall Y <: X. Y -> Y <: forall X <: X. X -> Int"),
            "[Bound] X2 <: X\n        [Bound] X <: Int\n");
}

TEST_CASE("types read as they were written") {
  CHECK(output("dot", "new { def add(a: Int)(b: Int): Int = a + b; def pick[A, B](a: A, b: B) = a }") ==
        "<object> : {def add(a: Int)(b: Int): Int, def pick[A, B](a: A, b: B): A}\n");
  CHECK(output("dot", "type Nat = Int; let m = new { type T = Nat; val v: T = 1 } in m.v") == "1 : Nat\n");
  CHECK(output("dot", "new { z => val a = 1 }") == "{a = 1} : {z => a: Int}\n");
}

TEST_CASE("a long type breaks over lines where it is asked to, and pastes back") {
  std::string program = read_file(SOURCE_DIR "/corpus/paper/list-module.f2d") + "lists\n";
  auto type_of_last = [&](std::size_t width) {
    std::string text = output("dot", program, {.width = width});
    return text.substr(text.find("<object> : ") + std::string_view("<object> : ").size());
  };
  std::string flat = type_of_last(0);
  std::string broken = type_of_last(60);
  CHECK(std::ranges::count(flat, '\n') == 1);
  CHECK(std::ranges::count(broken, '\n') > 5);
  expect("dot", program + "type A = " + flat + "type B = " + broken + "query A <: B; query B <: A; query lists : B",
         "1 2 3 <object> yes yes yes");
  CHECK_HAS(shell("f2dot-dot -e '(new { " + each("def method#(x: Int) = x", 6, "; ") + " } : Int)'").output,
            ",\n      def method1");
  expect("dot", "assume Type; assume x: {z => (Type)}; query x : Type", "yes");
  CHECK(output("dot", "assume Type; assume x: {z => (Type)}; x") == "_ : {z => (Type)}\n");
}

}  // namespace f2dot::test
