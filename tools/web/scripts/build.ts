// Puts the site together: a folder of static files that refer to each other by relative paths.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Example } from "../src/protocol";
import { chapters } from "./course";
import { filesUnder, root, rungOf, site, wasm } from "./paths";

rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });
const shared = { bundle: true, minify: true, outdir: site, target: "es2022", alias: { checker: join(wasm, "checker.js") } };
buildSync({ ...shared, entryPoints: ["src/main.ts", "src/style.css"], format: "esm" });
buildSync({ ...shared, entryPoints: ["src/worker.ts"], format: "iife" });
copyFileSync("src/index.html", join(site, "index.html"));
copyFileSync(join(wasm, "checker.wasm"), join(site, "checker.wasm"));

// In the order of the ladder, which is that of the list of rungs in meson.build.
const rungs = /^rungs = \[([^\]]*)/m.exec(readFileSync(join(root, "meson.build"), "utf8"))?.[1]?.match(/\w+/g) ?? [];
const folders = ["paper", ...rungs, "programs", "goes-wrong"];
const examples: Example[] = folders.flatMap((folder) =>
  filesUnder(join(root, "corpus", folder), ".f2d").map((file) => {
    const text = readFileSync(join(root, "corpus", folder, file), "utf8");
    return { path: `${folder}/${file}`, text, rung: rungOf(text) };
  }));
writeFileSync(join(site, "examples.json"), JSON.stringify(examples));
writeFileSync(join(site, "course.json"), JSON.stringify(chapters()));
