// The playground's figures, in Chromium. Each time is the median of nine, by the clock.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch } from "./browser";
import { filesUnder, root, site } from "./paths";
import { serve } from "./server";

async function median(measure: () => Promise<number>): Promise<string> {
  const times: number[] = [];
  while (times.length < 9) times.push(await measure());
  return `${Math.round(times.sort((a, b) => a - b)[4] ?? NaN)} ms`;
}

const { server, address } = await serve(0);
const browser = await launch();
const bytes = filesUnder(site).reduce((sum, file) => sum + gzipSync(readFileSync(join(site, file))).length, 0);

// A new profile has a window of its own, whose start keeps the processor busy for a while.
const firstAnswer = (pause: number) => async (): Promise<number> => {
  const fresh = await browser.newPage();
  await fresh.waitForTimeout(pause);
  await fresh.goto(address, { waitUntil: "commit" });
  const time = await (await fresh.waitForFunction(() => document.querySelector(".answer") && performance.now())).jsonValue();
  await fresh.close();
  return time ?? NaN;
};
const [inNewWindow, inIdleWindow] = [await median(firstAnswer(0)), await median(firstAnswer(2000))];

const page = await browser.newPage();
await page.goto(address);
await page.locator("[data-rung=dot].proved").waitFor(); // its own work is over
const worker = await page.evaluateHandle(async () => ({ to: new Worker("worker.js"), code: await WebAssembly.compileStreaming(fetch("checker.wasm")) }));
const text = readFileSync(join(root, "corpus/paper/list-module.f2d"), "utf8");
const time = (kind: string) => (): Promise<number> =>
  worker.evaluate(({ to, code }, request) => new Promise<number>((resolve) => {
    const start = performance.now();
    to.onmessage = ({ data }: MessageEvent<object>): void => void ("part" in data || resolve(performance.now() - start));
    to.postMessage({ code, request });
  }), { kind, rung: "dot", text });

console.log("| the playground | figure | target |\n|---|---|---|");
console.log(`| all its files, compressed by gzip | ${(bytes / 1e6).toFixed(2)} MB | 1.5 MB |`);
console.log(`| from opening the page to the first answer, in a window that is still starting | ${inNewWindow} | 1000 ms |`);
console.log(`| the same in an idle window | ${inIdleWindow} | 1000 ms |`);
console.log(`| checking the list module again | ${await median(time("check"))} | 100 ms |`);
console.log(`| the same on all rungs | ${await median(time("ladder"))} | 500 ms |`);
await browser.close();
server.close();
