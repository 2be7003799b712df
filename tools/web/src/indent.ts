// Where a new line starts. It matters: an indented line continues the statement before it.
import { bare, openBrackets } from "./brackets";

const unit = 2;
const unfinished = /([=:.+\-*/%&|<]|[=-]>|[⇒→]|\b(then|else|in|extends|with))$/;
const definition = /^(val|def|type|trait|class|object|case|sealed)\b/;

/** Lines that brackets join count as one. */
interface Line { indent: number; text: string }

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  let depth = 0;
  for (const line of text.split("\n").filter((part) => part.trim() !== "")) {
    const last = lines.at(-1);
    if (depth > 0 && last) last.text += line.trimEnd();
    else lines.push({ indent: line.search(/\S/), text: line.trim() });
    depth += (line.match(/[[({]/g)?.length ?? 0) - (line.match(/[\])}]/g)?.length ?? 0);
  }
  return lines;
}

// After a finished line: stay in the body that it belongs to, or leave the definition that it has ended.
function afterLines(lines: Line[]): number | undefined {
  let line = lines.pop();
  if (line && unfinished.test(line.text)) return line.indent + unit;
  if (line && /^if\b/.test(line.text) && !/\belse\b/.test(line.text)) return line.indent;
  for (const earlier of lines.reverse()) {
    if (!line || earlier.indent >= line.indent) continue;
    if (earlier.text.endsWith(":") || definition.test(line.text)) break;
    line = earlier;
  }
  return line?.indent;
}

/** The indentation of a line that has `rest` on it, and all of `before` above it. */
export function indentation(before: string, rest: string): number {
  const text = bare(before);
  const opener = openBrackets(text).at(-1);
  // An empty line ends an indented body.
  if (opener === undefined) return /(^|\n)\s*$/.test(before) ? 0 : afterLines(linesOf(text)) ?? 0;
  const outer = text.slice(text.lastIndexOf("\n", opener) + 1).search(/\S/);
  if (/^\s*[\])}]/.test(rest)) return outer;
  return afterLines(linesOf(text.slice(opener).replace(/^.*/, ""))) ?? outer + unit;
}
