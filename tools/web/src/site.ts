// The site's other files. loader.ts fetches each once, at the start, so that the page goes on working offline.
import type { Content } from "./protocol";

declare global {
  var f2dotSite: { code: Promise<WebAssembly.Module>; workerAddress: Promise<string>; content: Promise<Content>; idleWorkers: Worker[] };
}

export const { code, workerAddress, content, idleWorkers } = globalThis.f2dotSite;
