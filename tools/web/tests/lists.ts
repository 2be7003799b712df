// Lists are not nesting: one that is far longer than the stack is deep gets the executables' answers, wherever it stands.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, natively, summary } from "./checker";

const length = 400;
const prelude = "trait C { def next(): C; def n: Int }; def c(k: Int): C = new C { def next() = c(k + 1); def n = k }\n";

// Each is a term of type Int, with `middle` as one of its items; and the lowest rung that has it.
const lists: Record<string, [string, (middle: string) => string]> = (() => {
  const items = (item: (i: number, term: string) => string, between: string) => (middle: string) =>
    Array.from({ length }, (_, i) => item(i, i === length / 2 ? middle : String(i))).join(between);
  const within = (before: string, inside: (middle: string) => string, after: string) => (middle: string) => before + inside(middle) + after;
  const plain = (_: number, term: string) => term;
  return {
    sum: ["stlc", within("(", items(plain, " + "), ")")],
    conjunction: ["stlc", within("(if (", items((_, term) => `${term} < 999`, " && "), ") 1 else 0)")],
    vals: ["stlc", within("{ val x0 = 0; ", items((i, term) => `val x${i + 1} = x${i} + ${term}`, "; "), `; x${length} }`)],
    statements: ["stlc", within("{ ", items(plain, "; "), " }")],
    abbreviations: ["stlc", within("{ ", items((i, term) => `type T${i} = Int; val x${i}: T${i} = ${term}`, "; "), "; x7 }")],
    defs: ["stlc", within("{ ", items((i, term) => `def f${i}(n: Int) = n + ${term}`, "; "), "; f7(1) }")],
    fields: ["dsubbotandorrec", within("{", items((i, term) => `a${i} = 1 + ${term}`, ", "), "}.a7")],
    calls: ["dot", (middle) => `c(${middle})${".next()".repeat(length)}.n`],
    generic: ["dot", within("List(1)", items((_, term) => `.map(x => x + ${term})`, ""), ".head")],
    elements: ["dot", within("List(", items(plain, ", "), ").foldLeft(0)((a, b) => a + b)")],
    appended: ["dot", within("(", items((_, term) => `List(${term})`, " ++ "), ").head")],
    texts: ["dot", within('(if ("" + ', items(plain, " + "), ' == "") 0 else 1)')],
  };
})();

const places = [
  (term: string) => `def f(n: Int): Int = if (n == 0) ${term} else f(n - 1)\nf(1)`,
  (term: string) => `def even(n: Int): Int = if (n == 0) ${term} else odd(n - 1)\ndef odd(n: Int): Int = even(n)\neven(1)`,
  (term: string) => `object o { def a = b + ${term}; def b = 1 }\no.a`,
  (term: string) => `class K(n: Int) { def a = n + ${term} }\nnew K(1).a`,
  (term: string) => `List(1).map(_ + ${term}).head`,
  (term: string) => `val v: Int = ${term}\nv`,
];

function compare(rung: string, text: string, what: string, status: string) {
  const result = ask("run", { rung, text });
  assert.deepEqual(summary(result), natively(rung, text, ["--engine", "machine"]), what);
  assert.equal(result.status, status, what);
  return result;
}

test("each list, on its lowest rung and the highest, and with an error in the middle", () => {
  for (const [name, [lowest, list]] of Object.entries(lists)) {
    for (const rung of new Set([lowest, "dot"])) {
      const start = rung === "dot" ? prelude : "";
      compare(rung, start + list("5"), `${name} on ${rung}`, "ok");
      const wrong = start + list("(1 + true)");
      const { problems } = compare(rung, wrong, `${name} on ${rung}, with an error`, "rejected");
      assert.deepEqual(problems.map(({ from, to }) => wrong.slice(from, to)), ["true"], name);
    }
  }
});

test("a list within a list, in each kind of place", () => {
  let seed = 1;
  const any = <T>(all: T[]) => all[(seed = (seed * 48271) % 2147483647) % all.length] as T;
  for (const place of [...places, ...places]) {
    const [[outer, [, list]], [inner, [, item]]] = [any(Object.entries(lists)), any(Object.entries(lists))];
    compare("dot", prelude + place(list(item("5"))), `${inner} within ${outer}, in ${place("…")}`, "ok");
  }
});

test("each list has its derivation, its core and its steps", () => {
  for (const [name, [rung, list]] of Object.entries(lists)) {
    const chosen = { rung, text: (rung === "dot" ? prelude : "") + list("5"), from: rung === "dot" ? prelude.length : 0 };
    assert.notEqual(ask("derivation", chosen)?.trees.length ?? 0, 0, name);
    const direct = summary(ask("run", chosen));
    if (rung !== "dot") assert.deepEqual(natively(rung, ask("core", chosen) ?? "", []), direct, name);
    for (const engine of ["machine", "small-step"] as const) {
      const steps = ask("trace", { ...chosen, engine, fuel: 20 }) ?? [];
      assert.ok(steps.length > 10, name);
      assert.match(steps.at(-1) ?? "", /out of fuel| : Int$/, name);
    }
  }
});
