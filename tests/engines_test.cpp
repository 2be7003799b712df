#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("the machine times out exactly where the interpreter does") {
  for (auto [file, names] : std::initializer_list<std::pair<const char*, const char*>>{
           {"f/church-numerals", "f dsubbotandorrecfixmut dot"},
           {"dot/family", "dot"},
           {"programs/sets", "dot"},
           {"programs/bank", "dsubbotandorrecfixmut"},
           {"dsubbotandorrecfix/streams", "dsubbotandorrecfixmut dot"}}) {
    std::string program = read_file(SOURCE_DIR "/corpus/" + std::string(file) + ".f2d");
    for (const Calculus* calculus : rungs(names)) {
      INFO(program, " on ", std::string(calculus->name));
      Fuel fuel = 0;
      for (; answers(*calculus, program, {.fuel = fuel}) == "timeout"; ++fuel) {
        REQUIRE(fuel < 500);
        CHECK(output(calculus->name, program, {.fuel = fuel}) ==
              output(calculus->name, program, {.fuel = fuel, .engine = EngineKind::machine}));
      }
      CHECK(fuel > 2);  // so the program was accepted, and ran
      CHECK(answers(*calculus, program, {.fuel = fuel, .engine = EngineKind::machine}) ==
            answers(*calculus, program, {}));
    }
  }
}

TEST_CASE("a program of F needs the same least fuel on every rung, monitored or not") {
  std::string program = "(ΛX. λf:X -> X. λx:X. f (f x)) [Int] (λn:Int. let m = (n : Int) in m + 1) 0";
  for (Monitoring monitoring : {Monitoring::none, Monitoring::all}) {
    expect("f+", program, "2", {.fuel = 6, .monitoring = monitoring});
    expect("f+", program, "timeout", {.fuel = 5, .monitoring = monitoring});
  }
}

TEST_CASE("the order of evaluation is the same in all engines") {
  std::string omega = "((λx:Int. x x) (λx:Int. x x))";
  for (EngineKind engine : {EngineKind::definitional, EngineKind::machine, EngineKind::small_step}) {
    Options options{.fuel = 500, .engine = engine, .unchecked = true};
    expect("stlc+", "(1 2) " + omega, "stuck", options);
    expect("stlc+", "1 " + omega, "timeout", options);
    expect("stlc+", "true + " + omega, "timeout", options);
    expect("dot", "new {val m = 1 2}.m" + omega, "stuck", options);
    expect("dot", "new {z => val apply = z} 1", "timeout", options);
  }
}

TEST_CASE("a million levels, and a chain of a million closures, need no native stack") {
  std::string chain =
      "def chain(n: Int)(k: Int -> Int): Int -> Int = if n == 0 then k else chain (n - 1) (λx:Int. k x + 1)\n";
  for (EngineKind engine : {EngineKind::definitional, EngineKind::machine}) {
    expect("dsubbotandorrecfix dot", chain + "chain 1000000 (λx:Int. x) 0", "1000000",
           {.fuel = 10'000'000, .engine = engine});
  }
}

TEST_CASE("a body that is applied to one type twice keeps its instances apart") {
  std::string program =
      "val k = ΛX. λx:X. λ_:Unit. x; val a = k [Int] 1; val b = k [Bool] true; val c = k [Int] 2\n"
      "a(); b(); c(); query dynamic b : Unit -> Bool; query dynamic c : Unit -> Bool";
  expect("f+", program, "1 true 2 yes no", {.engine = EngineKind::small_step, .monitoring = Monitoring::all});
}

TEST_CASE("runtime typing follows the type") {
  expect("dsubbotandorrecfix+",
         "val r = ({a = 1} : Top); query dynamic r : {z => a: Int} & {a: Int}; query dynamic r : {z => a: Bool}",
         "yes no");
  expect("dsubbotandorrecfix+", "val t: {Type} = {Type = {z => a: Int}}; query dynamic {a = 1} : t.Type | Bool", "yes");
  expect("d+",
         "def box(t: {Type}): {Type} = {Type = t.Type}; val a = box {Type = Int}; val b = box {Type = Bool}\n"
         "query dynamic a.Type <: b.Type; query dynamic a.Type <: Int",
         "no yes");
  expect("stlc+", "assume x: Int; query dynamic 1 : Int", "rejected");
  expect("stlc+", "query dynamic 1 2 : Int", "rejected");
}

}  // namespace f2dot::test
