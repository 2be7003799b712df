// Where a program is kept: in a link's fragment, which never leaves the browser, and between visits.
import type { Program } from "./protocol";

const welcome: Program = {
  rung: "fsub",
  text: `// Each button above is a type system.
// This function gives a number or a text. Is that allowed?
// Click "f" to see it rejected, and "fsub" to see it proved.

def answer(isKnown: Bool) = if (isKnown) 42 else "no idea"
`,
};

function decoded(query: string): Program | undefined {
  const fields = new URLSearchParams(query);
  const text = fields.get("text");
  return text === null ? undefined : { text, rung: fields.get("rung") ?? "dot" };
}

const encoded = ({ rung, text }: Program): string => new URLSearchParams({ rung, text }).toString();

export const linked = (): Program | undefined => decoded(location.hash.slice(1));
export const linkTo = (program: Program): string => `${location.href.split("#")[0]}#${encoded(program)}`;

// Storage may be refused, as in a private window. The page then works without it.
export function recall(key: string): string {
  try {
    return localStorage.getItem(`f2dot.${key}`) ?? "";
  } catch {
    return "";
  }
}

export function keep(key: string, value: string): boolean {
  try {
    localStorage.setItem(`f2dot.${key}`, value);
    return true;
  } catch {
    return false;
  }
}

export const firstProgram = (): Program => linked() ?? decoded(recall("program")) ?? welcome;

/** A link that was followed no longer says what the program is. */
export function save(program: Program): void {
  history.replaceState(null, "", keep("program", encoded(program)) ? location.href.split("#")[0] : linkTo(program));
}
