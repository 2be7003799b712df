// Runs the checker off the page's thread. The page compiles it once, and sends it with each request.
import load, { type Module } from "checker";
import { call } from "./call";
import type { Message, Reply } from "./protocol";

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

onmessage = async ({ data }: MessageEvent<{ code: WebAssembly.Module; request: object }>): Promise<void> =>
  postMessage(await answer(data.code, data.request));
