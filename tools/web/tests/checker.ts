// The compiled library under Node, and the executables to compare it with.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type load from "checker";
import { call } from "../src/call";
import type { Kind, Requests, Result } from "../src/protocol";
import { root, wasm } from "../scripts/paths";

// As in a browser that cannot switch stacks.
Reflect.deleteProperty(WebAssembly, "promising");
// The loader is written for a worker.
Object.assign(globalThis, { self: { location: { href: "" } } });
const loader = `data:text/javascript,${encodeURIComponent(readFileSync(pathToFileURL(join(wasm, "checker.js")), "utf8"))}`;
const code = await WebAssembly.compile(readFileSync(join(wasm, "checker.wasm")));
const module = await ((await import(loader)) as { default: typeof load }).default({ instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done) });

export function ask<K extends Kind>(kind: K, request: Requests[K][0]): Requests[K][1] {
  const reply = call(module, { kind, ...request });
  assert.ok("value" in reply, JSON.stringify(reply));
  return reply.value as Requests[K][1];
}

const statuses = ["ok", "rejected", "unreadable", "outside", "undecided", "timeout", "stuck"];
// The page also runs the statements before an error, where the executables run none.
export const summary = ({ status, answers }: Result) => [status, ["ok", "timeout"].includes(status) ? answers.map(({ text }) => text) : []];

export function natively(rung: string, text: string, options: string[]) {
  const run = spawnSync(join(root, `build/f2dot-${rung}`), ["-", "--json", ...options], { input: text, encoding: "utf8" });
  const lines = run.stdout.split("\n").filter(Boolean).map((line) => JSON.parse(line) as { kind: string; text: string; answer?: string });
  return [statuses[run.status ?? -1], lines.filter(({ kind }) => kind !== "error").map((line) => line.answer ?? line.text)];
}
