// Programs that need the checker not to settle on a type too early, and not to enumerate.
#include "tests/support.hpp"

namespace f2dot::test {

TEST_CASE("a variable is packed and unpacked at once") {
  std::string sig = "type Sig = {z => {Type} & {a: z.Type}}; type Two = {z => b: z.Type}; assume x: Sig\n";
  expect("dsubbotandorrecfix+", sig + "query x : Sig & {a: x.Type}; query x : {a: x.Type} & (Int | Sig)", "yes yes");
  expect("dsubbotandorrecfix+", sig + "query x : Sig & {a: Int}; query x : Sig & Two", "no no");
  expect("dsubbotandorrecfix+", "val r = {a = 1, b = 2}; query r : {z => a: Int} & {z => b: Int} & {a: Top}", "yes");
}

TEST_CASE("the receivers of a chain stay open to its end") {
  std::string lib = "assume lib: Unit -> {z => type L = {h: Int; def t(): z.L}; one: z.L}\n";
  expect("dot", lib + "query lib().one" + repeat(".t()", 200) + ".h : Int; query lib().one.t().h : Bool", "yes no");
  expect("dot", lib + "lib().one.t().t().h + 1", "_");
  expect("dot", lib + "query (let m = lib() in m.one).t().t().h : Int", "yes");
  expect("dsubbotandorrecfix+",
         "assume lib: Unit -> {z => {Type = {h: Int, t: Unit -> z.Type}} & {one: z.Type}}\n"
         "query lib().one.t().t().t().h : Int",
         "yes");
  expect("dot",
         "assume m: {m => type N = {n => type Own; own: n.Own; def next(): m.N; v: Int}; first: m.N}\n"
         "query m.first" +
             repeat(".next()", 100) + ".v : Int",
         "yes");
}

TEST_CASE("bounds that are stated apart still fix the content of a reference") {
  expect("dsubbotandorrecfixmut",
         "val c = let m: {Type >: Int} & {Type <: Int} = {Type = Int} in ref (1 : m.Type); c := 2; c!", "2 2");
  expect("dsubbotandorrecfixmut", "val c = let m: {Type = Int..Top} = {Type = Int} in ref (1 : m.Type); c!",
         "rejected");
}

TEST_CASE("the alternatives of a union cost their number") {
  auto with = [](const char* alternative) { return "assume x: " + each(alternative, 40, " | ") + "\n"; };
  expect("dsubbotandorrec+", with("{v: {a#: Int}, v: {c: Int}}") + "query x.v.c : Int; query x.v.a0 : Int", "yes no");
  expect("dsubbotandorrec+", with("{v: {a#: Int}, v: {c: Int, d#: Int}}") + "query x.v.c : Int", "yes");
  expect("dot",
         "type Base = {type A <: {n: Int}}\n" + with("Base {type A <: {k#: Int}}") +
             "query Int <: String; query x.A <: {n: Int}",
         "no yes");
  expect("dot", with("{type A <: {k#: Int}; type A <: {j#: Int}}") + "query Int <: String", "no");
}

TEST_CASE("a lookup goes through a union with a self type on one side") {
  expect("dsubbotandorrecfix+",
         "type P = {w => {Type <: Int -> w.Type}}; type Q = {Type <: Int -> Int -> Top}; assume x: P | Q\n"
         "query x.Type <: Int -> Int -> Top; query x.Type <: Int -> Int -> Int -> Top",
         "yes no");
}

TEST_CASE("terms with several types are narrowed by their uses") {
  std::string o = "assume o: {p: {a: Int}} & {p: {b: Int}}\n";
  std::string lets = each("let x# = o.p in ", 100);
  expect("dsubbotandorrec+", o + "query " + lets + "x0.b : Int", "yes");
  expect("dsubbotandorrec+", o + "query " + lets + each("x#.b", 100, " + ") + " : Int", "yes");
  expect("dsubbotandorrec+", o + "query " + lets + "x50.a + x50.b : Int", "no");
  expect("dsubbotandorrec+", o + lets + "1 + \"s\"", "rejected");
  CHECK_HAS(output("dot", o + lets + "x0.b + \"s\""), "expected `Int`, found `String`");
  expect("dsubbotandorrec+", o + "query {f = o.p}.f.a : Int; query {f = {g = o.p}}.f.g.b : Int", "yes yes");
  expect("dsubbotandorrec+", o + "query (lambda _: Unit. o.p)().b : Int", "yes");
  expect("dsubbotandorrec+",
         "assume f: (Int -> Bool) & (Int -> Int)\nquery let x = 1 in " + repeat("let x = f x in ", 40) + "x : Bool",
         "yes");
  expect("dsubbotandorrec+",
         "assume o: {p: {q: Bool}} & {p: {q: Int}}; query let x = o.p in let y = x.q in y + 1 : Int", "yes");
  expect("dsubbotandorrecfixmut",
         o + "query let r = ref o.p in (r := {b = 1}; 1) : Int; query let r = ref o.p in (r := 1; 1) : Int", "yes no");
}

TEST_CASE("a member's result type is inferred once, however deeply objects nest") {
  auto nested = [](const std::string& innermost) {
    return repeat("new {z => val k: Int = 1; def a() = z.k + ", 60) + innermost + repeat("}.a()", 60);
  };
  expect("dot", nested("1"), "61");
  expect("dot", nested("true"), "rejected");
  expect("dot", repeat("new {z => val k = 1; def a() = let s = z in s.k + ", 40) + "1" + repeat("}.a()", 40), "41");
}

TEST_CASE("types that grow without end use up the allowance") {
  expect(
      "dot",
      "let f = Lambda X. {Type = X -> Int} in " + repeat("let f = Lambda X. let a = f [X] in f [a.Type] in ", 40) + "1",
      "undecided", {});
}

TEST_CASE("bounds that have nothing to do with a goal leave its answer alone") {
  for (const char* bounds : {">: {a#: Int} <: {b#: Int}", ">: Top <: {b#: Int}", ">: {a#: Int} <: Bool",
                             ">: {a: {k#: Int}} <: {a: {j#: Int}}", ">: {a#: Int} <: {Type <: {b#: Int}}"}) {
    std::string scope = each("assume x#: {Type " + std::string(bounds) + "}\n", 100);
    expect("dsubbotandorrec+", scope + "query Int <: Bool; query {a: Int} <: {a: Bool}; query 1 : Bool", "no no no");
  }
  expect("dsubbotandorrec+",
         each("assume x#: {Type >: {a#: Int} <: {b#: Int}}\n", 100) + "query {a7: Int} <: {b7: Int}", "yes");
}

TEST_CASE("dot accepts what the rung below does") {
  expect("dot",
         "val o = new {def m(x: Top) = new {def apply(y: Top) = y}}\n"
         "query o : {def m(x: Top): {z => def apply(y: Top): Top}}\n"
         "query let p = new {def m(x: Top) = lambda y: Top. y} in p : {def m(x: Top): {z => Top -> Top}}",
         "yes yes");
  expect(
      "dsubbotandorrecfix+",
      "type Cell = {z => {get: Int}}\n"
      "def mk(n: Int): {cell: Cell, total: Int} = let c = {get = n, extra = 1} in {cell = c, total = c.get + c.extra}\n"
      "(mk 1).total",
      "2");
  expect("dsubbotandorrecfix+",
         "val y = {Type = Int}; val f: (Unit -> {z => {Type = Int}}) | {z => Unit -> z.Type} = lambda u: Unit. y; 1",
         "1");
  expect("dsubbotandorrec+", "val g = lambda f: {apply: Int -> Int} & (Int -> Bool). let y = f.apply 1 in y + 1; 1",
         "1");
}

TEST_CASE("an object made with `new T` has the type T") {
  expect("dot",
         "type Service = {s => type Config; def default: s.Config}\n"
         "type Persistent = Service {a => def persist(config: a.Config): Int}\n"
         "val p: Persistent = new Persistent {type Config = Int; def default = 1; def persist(c: Int) = c}\n"
         "p.persist(p.default)",
         "1");
}

TEST_CASE("deep hierarchies and wide overloads") {
  expect("dot",
         shell("tools/workload hierarchy 600").output +
             "query C600 <: C300; query C300 <: C600; query c : {def absent(): Int}; query c.m0() : c.T",
         repeat("yes ", 51) + "no no yes", {.verify = true});
  expect("dsubbotandorrec+", shell("tools/workload overloads 200").output + "query f {b0 = 1} : Top",
         repeat("yes ", 200) + "no", {.verify = true});
}

TEST_CASE("wide objects and records, and deep scopes, find the right member and variable") {
  std::string sum = each("let v# = # in ", 300) + "(mu go: Int -> Int. lambda k: Int. if k == 0 then " +
                    each("v#", 300, " + ") + " else go(k - 1) + go(k - 1)) 8";
  std::string program = sum + "; val r = {" + each("l# = #", 300, ", ") + "}; r.l0 + r.l150 + r.l299";
  for (EngineKind engine : {EngineKind::definitional, EngineKind::machine, EngineKind::small_step}) {
    expect("dsubbotandorrecfix+", program, "11481600 449", {.engine = engine});
  }
}

TEST_CASE("a long program gives the same answers when its finished derivations are freed") {
  std::string program = "assume e: {Type = Int..Bool}; val t = {Type = Int}\n" +
                        each("val f# = lambda x: t.Type. {a = (x : Bool), b = x + #}.b\n", 12'000) +
                        "query f7 1 : Bool";
  expect("dot", program, "yes", {.explains = false});
}

}  // namespace f2dot::test
