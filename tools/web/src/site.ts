// The site's other files. Each is fetched once, at the start, so that the page goes on working offline.
import type { Content } from "./protocol";

async function fetched(file: string): Promise<Response> {
  if (location.protocol === "file:") {
    throw new Error("A browser will not run this page from a file. Serve its folder over HTTP, as `tools/playground` does.");
  }
  const response = await fetch(file).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(`${file} could not be loaded (${response ? `HTTP ${response.status}` : "no connection"}). Reload the page to try again.`);
}

export const code: Promise<WebAssembly.Module> = fetched("checker.wasm").then(async (file) => WebAssembly.compile(await file.arrayBuffer()));
export const workerAddress: Promise<string> = fetched("worker.js")
  .then(async (file) => URL.createObjectURL(new Blob([await file.text()], { type: "text/javascript" })));
export const content: Promise<Content> = fetched("content.json").then((file) => file.json() as Promise<Content>);

// Whoever needs a file reports its failure.
void Promise.allSettled([code, workerAddress, content]);
