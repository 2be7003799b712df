// Where a name is defined. The checker knows for a variable; a type or a member is looked for by its name.
import { bare } from "./brackets";
import type { Example, Place } from "./protocol";

/** In a file of the library, or else in the program. */
export interface Target { file?: Example; at: number }

function offsetOf(text: string, { line, column }: Place): number {
  const lines = text.split("\n");
  const before = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
  return before + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
}

function declarations(text: string, name: string): number[] {
  const declared = new RegExp(`(?<=\\b(?:val|def|type|trait|class|object|assume)\\s+)${name}(?![\\p{L}\\p{N}_'])`, "gu");
  return [...bare(text).matchAll(declared)].map(({ index }) => index);
}

export function definitionAt(text: string, at: number, known: Place | undefined, examples: Example[]): Target | undefined {
  const library = examples.filter(({ path }) => path.startsWith("std/"));
  const named = (name: string): Example | undefined => library.find(({ path }) => path === name || path === `${name}.f2d`);
  if (known) {
    const file = named(known.file);
    return { file, at: offsetOf(file?.text ?? text, known) };
  }
  const line = text.slice(text.lastIndexOf("\n", at - 1) + 1);
  const imported = named(/^import "(.*?)"/.exec(line)?.[1] ?? "");
  if (imported) return { file: imported, at: 0 };

  const code = bare(text);
  const name = (/[\p{L}\p{N}_']*$/u.exec(code.slice(Math.max(at - 200, 0), at))?.[0] ?? "") + (/^[\p{L}\p{N}_']*/u.exec(code.slice(at))?.[0] ?? "");
  if (name === "") return undefined;
  const own = declarations(text, name);
  const nearest = own.filter((place) => place <= at).at(-1) ?? own[0];
  if (nearest !== undefined) return { at: nearest };
  // A member such as `map` is in several files, so those that the program mentions come first.
  const isMentioned = ({ path }: Example): number => Number(text.toLowerCase().includes(/\w+(?=[-.])/.exec(path)?.[0] ?? path));
  return library.sort((a, b) => isMentioned(b) - isMentioned(a)).flatMap((file) => declarations(file.text, name).map((place) => ({ file, at: place })))[0];
}
