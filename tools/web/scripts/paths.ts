// The scripts run in tools/web.
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = resolve("../..");
export const site = join(root, "build-web/site");
export const wasm = join(root, "build-web/wasm/tools/web");

/** The files under a folder, relative to it. */
export function filesUnder(folder: string, extension = ""): string[] {
  return readdirSync(folder).sort().flatMap((name) =>
    statSync(join(folder, name)).isDirectory()
      ? filesUnder(join(folder, name), extension).map((inner) => `${name}/${inner}`)
      : name.endsWith(extension) ? [name] : []);
}
