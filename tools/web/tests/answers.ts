// WebAssembly gives the answers that the executables do.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type load from "checker";
import { call } from "../src/call";
import type { Engine, Kind, Requests, Result } from "../src/protocol";
import { settingsOf } from "../src/settings";
import { filesUnder, root, wasm } from "../scripts/paths";

// The loader is written for a worker.
Object.assign(globalThis, { self: { location: { href: "" } } });
const loader = `data:text/javascript,${encodeURIComponent(readFileSync(pathToFileURL(join(wasm, "checker.js")), "utf8"))}`;
const code = await WebAssembly.compile(readFileSync(join(wasm, "checker.wasm")));
const module = await ((await import(loader)) as { default: typeof load }).default({ instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done) });

function ask<K extends Kind>(kind: K, request: Requests[K][0]): Requests[K][1] {
  const reply = call(module, { kind, ...request });
  assert.ok("value" in reply, JSON.stringify(reply));
  return reply.value as Requests[K][1];
}

const corpus = filesUnder(join(root, "corpus"), ".f2d").map((path) => ({ path, text: readFileSync(join(root, "corpus", path), "utf8") }));
const statuses = ["ok", "rejected", "unreadable", "outside", "undecided", "timeout", "stuck"];
// The page also runs the statements before an error, where the executables run none.
const summary = ({ status, answers }: Result) => [status, ["ok", "timeout"].includes(status) ? answers.map(({ text }) => text) : []];

function natively(rung: string, text: string, options: string[]) {
  const run = spawnSync(join(root, `build/f2dot-${rung}`), ["-", "--json", ...options], { input: text, encoding: "utf8" });
  const lines = run.stdout.split("\n").filter(Boolean).map((line) => JSON.parse(line) as { kind: string; text: string; answer?: string });
  return [statuses[run.status ?? -1], lines.filter(({ kind }) => kind !== "error").map((line) => line.answer ?? line.text)];
}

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
