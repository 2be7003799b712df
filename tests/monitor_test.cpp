// The monitor raises no false alarm, and changes nothing about a run. planted_test.cpp has the true alarms.
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("a derivation that the search misses is no refutation") {
  expect("dsubbotandorrecfix+",
         "type P = {w => {Type <: Int -> w.Type}}; type Q = {Type <: Int -> Int -> Top}\n"
         "val f = lambda x: Top. lambda v: x.Type. v\n"
         "val g: (x: Q) -> x.Type -> Int -> Int -> Top = f\n"
         "val h: (x: P | Q) -> x.Type -> Int -> Int -> Top = g; 1",
         "1");
  expect("dsubbot+",
         "val f = lambda w: Top. lambda y: Top. lambda x: Top. 1\n"
         "val g: Top -> Top -> {Type = Int..Bool} -> Bool = f\n"
         "val h: Top -> {Type = (Top -> Unit)..{Type = Int..Bool}} -> (Top -> Unit) -> Bool = g\n"
         "val k: {Type = String..Unit} -> {Type = (Top -> Unit)..{Type = Int..Bool}} -> (Top -> String) -> Bool = h; 1",
         "1");
}

TEST_CASE("the monitor does not change the fuel that a program needs") {
  for (const char* program :
       {"{apply = lambda x: Int. x + 1}.apply 1", "{f = lambda x: Int. x + 1}.f 1",
        "{apply = {apply = lambda x: Int. x + (x + 1)}}.apply (1 + (1 + 1))",
        "val o = {f = new {z => type T = Int; def apply(x: z.T) = 1 + x}}; o.f(1 + (2 + 3))",
        ("def lib() = new {z => type L = {def t(): z.L; h: Int}; val one: z.L = new {def t() = z.one; val h = 1}}\n"
         "(let a = 1 + (1 + (1 + 1)) in lib()).one.t().t().h")}) {
    for (EngineKind engine : {EngineKind::definitional, EngineKind::machine, EngineKind::small_step}) {
      std::string plain;
      for (Fuel fuel = 0; fuel < 30; ++fuel) {
        INFO(program, " with fuel ", fuel, " on engine ", static_cast<int>(engine));
        plain = answers(rung("dot"), program, {.fuel = fuel, .engine = engine});
        for (Monitoring monitoring : {Monitoring::statements, Monitoring::all}) {
          CHECK(answers(rung("dot"), program, {.fuel = fuel, .engine = engine, .monitoring = monitoring}) == plain);
        }
      }
      CHECK((plain != "timeout" && plain != "rejected"));
    }
  }
}

}  // namespace f2dot::test
