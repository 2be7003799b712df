// Puts the site together: a folder of static files that refer to each other by relative paths.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Content, Example } from "../src/protocol";
import { settingsOf } from "../src/settings";
import { chapters, exercises, syntax } from "./course";
import { filesUnder, root, site, wasm } from "./paths";

rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });
const entryPoints = ["src/loader.ts", "src/main.ts", "src/worker.ts", "src/style.css"];
// CodeMirror makes a segmenter as it loads, which is slow, for commands that no key has here. It can do without.
const define = { "Intl.Segmenter": "undefined" };
buildSync({ entryPoints, define, bundle: true, minify: true, outdir: site, target: "es2022", format: "iife", alias: { checker: join(wasm, "checker.js") } });
copyFileSync("src/index.html", join(site, "index.html"));
copyFileSync(join(wasm, "checker.wasm"), join(site, "checker.wasm"));

function examplesIn(parent: string, folder: string): Example[] {
  return filesUnder(join(root, parent, folder), ".f2d").map((file) => {
    const text = readFileSync(join(root, parent, folder, file), "utf8");
    return { ...settingsOf(text), text, path: `${folder}/${file}` };
  });
}

// In the order of the list of rungs in meson.build.
const rungs = /^rungs = \[([^\]]*)/m.exec(readFileSync(join(root, "meson.build"), "utf8"))?.[1]?.match(/(?<=')\w+(?=')/g) ?? [];
const examples = [...["paper", ...rungs, "programs", "goes-wrong"].flatMap((folder) => examplesIn("corpus", folder)), ...examplesIn("common", "std")];
writeFileSync(join(site, "content.json"), JSON.stringify({ examples, exercises: exercises(), chapters: chapters(), syntax: syntax() } satisfies Content));
