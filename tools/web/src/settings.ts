// How a program wants to be run.
import { asFuel } from "./links";
import { engines, type Settings } from "./protocol";

/** From the options of a command, or of an `// expect` line. */
export function withOptions(rung: string, options: string): Settings {
  const value = (name: string): string | null => new RegExp(`--${name} ([\\w-]+)`).exec(options)?.[1] ?? null;
  return { rung, unchecked: options.includes("--unchecked"), fuel: asFuel(value("fuel")), engine: engines.find((name) => name === value("engine")) };
}

/** The `// expect` lines. `rest` is what follows the first rung's name: further rungs, and options. */
export function expectationsIn(text: string): { rung: string; rest: string; answers: string }[] {
  return [...text.matchAll(/^\s*\/\/\s*expect (\w+)([^:\n]*):(.*)/gim)].map(([, rung = "", rest = "", answers = ""]) => ({ rung, rest, answers: answers.trim() }));
}

/** The expectation that shows the most: one that goes wrong unchecked, else the last that gives answers, else the last. */
export function settingsOf(text: string): Settings {
  const stated = expectationsIn(text).reverse();
  const chosen = stated.find(({ rest, answers }) => rest.includes("--unchecked") && !answers.includes("timeout"))
    ?? stated.find(({ answers }) => !/^(rejected|outside|timeout)$/.test(answers)) ?? stated[0];
  return withOptions(chosen?.rung ?? "dot", chosen?.rest ?? "");
}
