// WebAssembly gives the answers that the executables do.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Engine } from "../src/protocol";
import { settingsOf } from "../src/settings";
import { filesUnder, root } from "../scripts/paths";
import { ask, natively, summary } from "./checker";

const corpus = filesUnder(join(root, "corpus"), ".f2d").map((path) => ({ path, text: readFileSync(join(root, "corpus", path), "utf8") }));

test("the corpus, on every rung", () => {
  assert.ok(corpus.length >= 80);
  for (const { path, text } of corpus) {
    for (const { name } of ask("rungs", {})) {
      assert.deepEqual(summary(ask("run", { rung: name, text })), natively(name, text, ["--engine", "machine"]), `${path} on ${name}`);
    }
  }
});

test("the corpus, on every engine, with a collection at every chance", () => {
  for (const { path, text } of corpus) {
    for (const engine of ["machine", "definitional", "small-step"] as Engine[]) {
      const run = ask("run", { rung: settingsOf(text).rung, text, engine, fuel: 300, collectsAlways: true });
      assert.deepEqual(summary(run), natively(settingsOf(text).rung, text, ["--engine", engine, "--fuel", "300"]), `${path} on ${engine}`);
    }
  }
});

test("names are the same here, in any script", () => {
  const text = 'type Ä = Int; val 𠀋é́ = (1 : Ä); (Lambda Ж. lambda x: Ж. x) [Ä] 𠀋é́ + "s"';
  const [problem] = ask("check", { rung: "dot", text }).problems;
  assert.equal(text.slice(problem?.from, problem?.to), '"s"');
});

test("every name has its type", () => {
  const text = "def f(n: Int) = { val o = new { val a = n; def m(b: Bool) = a }; o.m(true) }";
  const names = ask("check", { rung: "dot", text }).names.sort((a, b) => a.from - b.from);
  assert.deepEqual(names.map(({ from, to }) => text.slice(from, to)), "f n o a n m b a o m".split(" "));
  assert.deepEqual([names[0]?.text, names[7]?.text], ["f : Int -> Int", "a : Int"]);
});
