// Completion. The checker says what is in scope at a hole, so the word in hand is replaced by one.
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { bare, closerOf, openBrackets } from "./brackets";
import { Checker } from "./checker";
import { keywords } from "./highlight";

const checker = new Checker();
const letter = /[\p{L}\p{N}_']/u;

// Where the chain of names, calls and selections that ends at `end` starts.
function startOfChain(text: string, end: number): number {
  let start = end;
  for (let depth = 0; start > 0; --start) {
    const c = text.charAt(start - 1);
    depth += ")]}".includes(c) ? 1 : "([{".includes(c) ? -1 : 0;
    if (depth < 0 || (depth === 0 && !letter.test(c) && !'([{.!"'.includes(c))) break;
  }
  return start;
}

export async function completions(context: CompletionContext, rung: string): Promise<CompletionResult | null> {
  const text = context.state.doc.toString();
  const code = bare(text);
  const from = context.matchBefore(/[\p{L}_][\p{L}\p{N}_']*/u)?.from ?? context.pos;
  const start = code[from - 1] === "." ? startOfChain(code, from - 1) : from;
  const isMember = start < from - 1;
  const isCode = context.pos === 0 || (code[context.pos - 1] === text[context.pos - 1] && code[context.pos - 1] !== '"');
  const namesSomething = /\b(val|def|let|type|trait|class|object|assume|lambda|Lambda|mu)\s+$/.test(code.slice(Math.max(from - 20, 0), from));
  if (!isCode || namesSomething || (from === context.pos && !isMember && !context.explicit)) return null;

  const hole = isMember ? `(let r = ${text.slice(start, from - 1)} in ???)` : "???";
  const before = text.slice(0, isMember ? start : from);
  const closers = openBrackets(bare(before)).reverse().map((at) => closerOf(before[at])).join("");
  const statement = Math.max(bare(before).search(/^[^\s)}\]](?![^]*\n[^\s)}\]])/m), 0);
  // The statement may be unfinished. Then it is closed after the hole, or as a last resort left out.
  const attempts = [[before, text.slice(context.pos).replace(/^[\p{L}\p{N}_']+/u, "")], [before, closers], [before.slice(0, statement), ""]] as const;
  for (const [head, tail] of attempts) {
    const request = { rung, text: head + hole + tail, from: head.length + hole.lastIndexOf("???") };
    const found = await checker.ask("complete", request).catch(() => undefined);
    if (!found || context.aborted) return null;
    const labels = isMember ? found.members : found.names;
    if (labels.length === 0) continue;
    const options = [...new Set(labels)].map((label) => ({ label, boost: 1 }));
    return { from, options: isMember ? options : [...options, ...[...keywords].map((label) => ({ label }))], validFor: /^[\p{L}\p{N}_']*$/u };
  }
  return null;
}
