// Each rung's own rules, on it and on all that inherit them.
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("stlc: constants, operators, if, let and ascription") {
  expect("stlc+", "2 - 3 - 4; 2 + 3 * 4; 1 < 1; 1 <= 1; -5 == -5", "-5 14 false true true");
  expect("stlc+", "-9223372036854775808 - 1", "9223372036854775807");
  expect("stlc+", R"("a\"\n\t\\")", R"("a\"\n\t\\")");
  expect("stlc+", "let x: Int = 1 in let x = x < 2 in x", "true");
  expect("stlc+", "(1; \"two\"; 3 : Int) as Int", "3");
  for (const char* wrong : {"1 + true", "true < true", "1 == true", "unit == unit", "1 ++ 1", "if 1 then 2 else 3",
                            "(1 : Bool)", "(λx:Int. x) true", "y"}) {
    expect("stlc+", wrong, "rejected");
  }
}

TEST_CASE("f: quantifiers are compared up to the names of their variables") {
  expect("f+", "query ∀A. A -> A <: ∀B. B -> B", "yes");
  expect("f+", "query ∀A. ∀B. A <: ∀A. ∀B. B", "no");
  expect("f+", "ΛX. λx:X. ΛX. (x : X)", "rejected");
  expect("f+", "assume X; assume x: X; (ΛY. λy:Y. y) [X] x", "_");
  expect("f+", "query dynamic (ΛX. λx:X. x) [Int] : Int -> Int", "yes");
  expect("f", "1 [Int]", "rejected");
  expect("f d", "ΛX <: Int. 1", "outside");
}

TEST_CASE("fsub: Top, bounds and the full rule") {
  expect("fsub+", "query ∀X <: Top -> Int. X <: ∀X <: Top -> Int. Int -> Top", "yes");
  expect("fsub+", "query Top <: Int", "no");
  expect("fsub+", "(ΛF <: ∀X. X -> X. λf:F. f [Int] 1) [∀X. X -> X] (ΛX. λx:X. x)", "1");
  CHECK(output("fsub", "if true then λx:Top. 1 else λx:Int. x") == "<fun> : Int -> Int\n");
  CHECK(output("fsub", "if true then 1 else unit") == "1 : Top\n");
}

TEST_CASE("d: aliases, dependent calls and avoidance") {
  expect("d+", "query {Type = Int} <: {Type}; query {Type} <: {Type = Int}", "yes no");
  expect("d+", "val t = {Type = Int}; query {Type = t.Type -> Int} <: {Type = Int -> t.Type}", "yes");
  expect("d+", "val x = 1; query x.Type <: Int", "no");
  for (const Calculus* calculus : rungs("d+")) {
    CHECK(output(calculus->name, "(λt:{Type}. λx:t.Type. x) {Type = Int}") == "<fun> : Int -> Int\n");
  }
  CHECK(output("d", "let t: {Type} = {Type = Int} in {Type = t.Type}") == "<type> : {Type}\n");
}

TEST_CASE("dsub: an exact member is below an upper bound, and the nearest type that can be widened is") {
  expect("dsub+", "query {Type = Int} <: {Type <: Int}; query {Type <: Int} <: {Type = Int}", "yes no");
  CHECK(output("dsub", "let t: {Type <: Int} = {Type = Int} in {Type = t.Type}") == "<type> : {Type <: Int}\n");
  CHECK(output("dsub", "let t: {Type} = {Type = Int} in λn:Int. λx:t.Type. n") == "<fun> : Int -> Top\n");
}

TEST_CASE("dsubbot: Bot, lower bounds and bad bounds") {
  expect("dsubbot+", "query {Type = Top..Bot} <: {Type = Int}; query {Type = Int} <: {Type = Top..Int}", "yes no");
  expect("dsubbot+", "λe:{Type = Int..(Int -> Bool)}. if 1 2 then 3 else 4", "<fun>");
  CHECK(output("dsubbot", "let t: {Type} = {Type = Int} in λx:t.Type. x") == "<fun> : Bot -> Top\n");
}

TEST_CASE("dsubbotandor: the lattice, and members of a union") {
  expect("dsubbotandor+", "query Int & Bool <: Bool | Unit; query Int | Bool <: Int & Bool", "yes no");
  expect("dsubbotandor+", "assume x: {Type >: Int | Bool} | {Type >: Int}; query Int <: x.Type; query Bool <: x.Type",
         "yes no");
  expect("dsubbotandor+", "assume f: Bot | (Int -> Bool); query f 1 : Bool", "yes");
  expect("dsubbotandor+", "assume f: (Int -> Int) & (Int -> Bool); query let r = f 1 in r : Bool", "yes");
}

TEST_CASE("dsubbotandorrec: records") {
  expect("dsubbotandorrec+", "{a = 1 + 1, b = {c = true}}; {}", "{a = 2, b = {c = true}} {}");
  expect("dsubbotandorrec+", "{a = 1, a = 2}", "rejected");
  expect("dsubbotandorrec+", "assume r: {a: {x: Int}} & {a: {y: Bool}}; query r.a.y : Bool", "yes");
  expect("dsubbotandorrec+", "val x = 1; {x = 2, y = x + 0}.y", "1");
}

TEST_CASE("dsubbotandorrecfix: self types, packing and the restriction on mu") {
  expect("dsubbotandorrecfix+", "val r = {a = 1}; query r : {z => a: Int} & {a: Top}; query r : {z => a: Int} | Bool",
         "yes yes");
  expect("dsubbotandorrecfix+", "val r = {a = 1}; query r : {a: Int} & {z => {y => a: Int}}", "yes");
  expect("dsubbotandorrecfix+", "query {a = 1} : {z => a: Bool}", "no");
  expect("dsubbotandorrecfix+", "assume x: {z => Type, a: z.Type} | {z => Type, a: z.Type, b: Int}; query x.a : x.Type",
         "yes");
  expect("dsubbotandorrecfix+", "assume x: {z => Type <: Int, a: z.Type} | {a: Int}; query x.a : Int", "yes");
  expect("dsubbotandorrecfix+", "({f = λr:{a: Int}. r} : {f: {a: Int} -> {z => a: Int}}).f({a = 1}).a", "1");
  expect("dsubbotandorrecfix+", "val z = {Type = {a: Int}}; query z.Type {z => b: Int} <: {a: Int}", "yes");
  for (const char* wrong : {"μx:Int. 1", "μx:Top. λy:Int. y", "μx:Int -> Int. λy:Top. 1", "μx:{Type}. {Type = Int}",
                            "μx:{a: Int}. {a = 1, b = 2}", "μx:{a: Top}. {a = x}", "def f(n: Int) = f n"}) {
    expect("dsubbotandorrecfix+", wrong, "rejected");
  }
}

TEST_CASE("dsubbotandorrecfixmut: references") {
  const char* mut = "dsubbotandorrecfixmut";
  expect(mut, "val r: Ref (Int | Bool) = ref 1; r := true; r!", "true true");
  expect(mut, "val r = ref 1; r := true", "rejected");
  expect(mut, "1!", "rejected");
  expect(mut, "val r = {cell = ref 1}; (r.cell := 2; r.cell!)", "2");
  CHECK(output(mut, "let t: {Type} = {Type = Int} in λx:t.Type. ref x") == "<fun> : Bot -> Top\n");
}

TEST_CASE("dot: objects") {
  expect("dot", "new {z => val a = z.b + 1; val b = z.c + 1; val c = 1}.a", "3");
  expect("dot", "def first(p: {b: Int}) = p.b; new {z => val a = first z; val b = z.c; val c = 4}.a", "4");
  expect("dot", "new {val f = λn:Int. n + 1}.f(1); new {def f(n: Int) = n}.f 2", "2 2");
  expect("dot", "type F = {def f(n: Int): Int}; new F {z => def f(n: Int) = if n == 0 then 7 else z.f(n - 1)}.f(3)",
         "7");
  expect("dot",
         "type S = {s => type C; val c: s.C}; type P = S {p => def use(c: p.C): Int}\n"
         "val p = new P {type C = Int; val c = 1; def use(c: Int) = c}; p.use(p.c)",
         "1");
  expect("dot", "new ({a: Bool}) {val a = 1}", "rejected");
  expect("dot", "new {def m(x: Int) = x}.m", "rejected");
  expect("dot", "new {z => val a = z.b; val b = z.a}", "rejected");
}

}  // namespace f2dot::test
