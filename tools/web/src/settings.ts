// How a program wants to be run.
import { asFuel } from "./links";
import { engines, type Settings } from "./protocol";

/** From the options of a command, or of an `// expect` line. */
export function withOptions(rung: string, options: string): Settings {
  const value = (name: string): string | null => new RegExp(`--${name} ([\\w-]+)`).exec(options)?.[1] ?? null;
  return { rung, unchecked: options.includes("--unchecked"), fuel: asFuel(value("fuel")), engine: engines.find((name) => name === value("engine")) };
}

/** The expectation that shows the most: one that goes wrong unchecked, else the last that gives answers, else the last. */
export function settingsOf(text: string): Settings {
  const stated = [...text.matchAll(/^\s*\/\/\s*expect (\w+)([^:\n]*):(.*)/gim)].reverse();
  const [, rung = "dot", options = ""] = stated.find((line) => line[2]?.includes("--unchecked") && !line[3]?.includes("timeout"))
    ?? stated.find((line) => !/^\s*(rejected|outside|timeout)\s*$/.test(line[3] ?? "")) ?? stated[0] ?? [];
  return withOptions(rung, options);
}
