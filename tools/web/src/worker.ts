// Runs the checker off the page's thread. It answers requests in order.
import load, { type Module } from "checker";
import { call } from "./call";
import type { Reply } from "./protocol";

const binary = fetch("checker.wasm").then((response) => response.arrayBuffer());
const start = async (): Promise<Module> => load({ wasmBinary: await binary });
let module = start();
let previous = Promise.resolve();

async function answer(request: object): Promise<Reply> {
  try {
    return call(await module, request);
  } catch (error) {
    // A trap leaves the module's memory in an unknown state.
    module = start();
    return { error: error instanceof RangeError ? "this goes too deep for the browser's stack" : String(error) };
  }
}

onmessage = (event: MessageEvent<object>): void => {
  previous = previous.then(async () => postMessage(await answer(event.data)));
};
