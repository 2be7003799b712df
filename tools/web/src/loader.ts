// A small script of its own, which runs first, so that the checker is on its way while the browser reads the rest.
import type { Content, Order } from "./protocol";

async function fetched(file: string): Promise<Response> {
  if (location.protocol === "file:") {
    throw new Error("A browser will not run this page from a file. Serve its folder over HTTP, as `tools/playground` does.");
  }
  const response = await fetch(file).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(`${file} could not be loaded (${response ? `HTTP ${response.status}` : "no connection"}). Reload the page to try again.`);
}

const code = fetched("checker.wasm").then(async (file) => WebAssembly.compile(await file.arrayBuffer()));
const workerAddress = fetched("worker.js").then(async (file) => URL.createObjectURL(new Blob([await file.text()], { type: "text/javascript" })));
const content = fetched("content.json").then((file) => file.json() as Promise<Content>);
const idleWorkers: Worker[] = [];
const first = Promise.all([code, workerAddress]).then(([compiled, address]) => {
  const worker = new Worker(address);
  worker.postMessage({ code: compiled } satisfies Order);
  idleWorkers.push(worker);
});
globalThis.f2dotSite = { code, workerAddress, content, idleWorkers };

// Whoever needs a file reports its failure.
void Promise.allSettled([first, content]);
