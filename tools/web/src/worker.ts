// Runs the checker off the page's thread. The page compiles it once, and sends it with each request.
import load, { type Module } from "checker";
import { call } from "./call";
import type { Message, Order, Reply } from "./protocol";

// An engine compiles each function when it is first called.
const warmUp = { kind: "check", rung: "fsub", text: "def f(b: Bool) = if (b) 1 else unit" };

let module: Promise<Module> | undefined;

function start(code: WebAssembly.Module): Promise<Module> {
  return new Promise((resolve, reject) => {
    load({ instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done, reject) }).then(resolve, reject);
  });
}

async function answer(code: WebAssembly.Module, request: object): Promise<Reply> {
  try {
    return call(await (module ??= start(code)), request, (part) => postMessage({ part } satisfies Message));
  } catch (error) {
    // A trap leaves the module's memory in an unknown state.
    module = undefined;
    return { error: error instanceof RangeError ? "this goes too deep for the browser's stack" : String(error) };
  }
}

onmessage = async ({ data: { code, request } }: MessageEvent<Order>): Promise<void> => {
  const reply = await answer(code, request ?? warmUp);
  if (request) postMessage(reply);
};
