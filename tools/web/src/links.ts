// A program as the fields of a query. That is its form in a link's fragment, which never leaves the browser, and in storage.
import { engines, type Program } from "./protocol";

export interface Link { program?: Program; chapter?: string; exercise?: string; tab?: string; isDamaged: boolean }

export const asFuel = (digits: string | null): number | undefined => (/^\d{1,15}$/.test(digits ?? "") ? Number(digits) : undefined);

export function decoded(query: string): Program | undefined {
  const fields = new URLSearchParams(query);
  const text = fields.get("text");
  if (text === null) return undefined;
  const engine = engines.find((name) => name === fields.get("engine"));
  return { text, rung: fields.get("rung") ?? "dot", unchecked: fields.has("unchecked"), fuel: asFuel(fields.get("fuel")), engine };
}

/** The text comes last and its length before it, so that a link which has lost its end can be told from a whole one. */
export function encoded({ rung, text, unchecked, fuel, engine }: Program, more: Record<string, string | undefined> = {}): string {
  const fields = { rung, unchecked: unchecked ? "1" : undefined, fuel: fuel?.toString(), engine, ...more, length: String(text.length), text };
  return new URLSearchParams(Object.entries(fields).filter((field): field is [string, string] => field[1] !== undefined)).toString();
}

export function linked(): Link {
  const fragment = location.hash.slice(1);
  const fields = new URLSearchParams(fragment);
  const [chapter, exercise, tab] = ["chapter", "exercise", "tab"].map((name) => fields.get(name) ?? undefined);
  const program = decoded(fragment);
  const isDamaged = program
    ? program.text.length < Number(fields.get("length")) || /%[\dA-F]?$/i.test(fragment)
    : fields.has("rung") || (fragment !== "" && !chapter && !exercise && !tab);
  return { program, chapter, exercise, tab, isDamaged };
}

export const pageAddress = (): string => location.href.replace(/#.*/s, "");
