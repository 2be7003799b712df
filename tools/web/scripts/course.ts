// Pages of the manual as HTML, with a button for each example and exercise.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Marked, type Tokens } from "marked";
import { encoded } from "../src/links";
import type { Chapter, Exercise, Program } from "../src/protocol";
import { settingsOf, withOptions } from "../src/settings";
import { filesUnder, root } from "./paths";

const folder = join(root, "docs/climb");
const read = (...path: string[]): string => readFileSync(join(...path), "utf8");
const escaped = (text: string): string => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
const button = (kind: string, data: string, value: string, label: string): string => `<button class="${kind}" data-${data}="${escaped(value)}">${label}</button>`;

/** The program that a command runs, which is given by -e or is a file, with the command's options. */
function programOf(session: string): Program | undefined {
  const [, rung, options = "", inline, path] = /^\$ f2dot(?:-(\w+))?([^'|\n]*?)(?: -e '([^']*)'| (\S+\.f2d))/.exec(session) ?? [];
  const text = path === undefined ? inline?.replace(/^\n/, "") : read(root, path);
  if (text === undefined) return undefined;
  return { ...withOptions(rung ?? /--rungs (\w+)/.exec(options)?.[1] ?? settingsOf(text).rung, options), text };
}

function command(session: string): string {
  const program = programOf(session);
  return `<pre>${escaped(session.trimEnd())}</pre>${program ? button("open", "program", encoded(program), "Open in the editor") : ""}`;
}

const markdown = new Marked({
  renderer: {
    code: ({ text, lang }: Tokens.Code): string =>
      lang === "console" ? text.split(/^(?=\$ )/m).map(command).join("") : `<pre>${escaped(text)}</pre>`,
    image: (): string => "",  // the page has the ladder already
    link({ href, tokens }: Tokens.Link): string {
      const label = this.parser.parseInline(tokens);
      const exercise = /^exercises\/(.*)\.f2d$/.exec(href)?.[1];
      if (exercise !== undefined) return button("link", "exercise", exercise, label);
      if (href.endsWith(".f2d")) return button("link", "program", encoded({ ...settingsOf(read(folder, href)), text: read(folder, href) }), label);
      // The rest of the manual is not part of the site.
      return /^\d\d-[\w-]+\.md$/.test(href) ? button("link", "chapter", href, label) : label;
    },
  },
});

export const syntax = (): string => markdown.parse(read(root, "docs/syntax.md"), { async: false });

export function chapters(): Chapter[] {
  return ["README.md", ...filesUnder(folder, ".md").filter((file) => /^\d/.test(file))].map((file) => {
    const text = read(folder, file);
    return { name: file.replace(/\.md$/, ""), title: /^# (.*)/.exec(text)?.[1]?.replaceAll("`", "") ?? file, html: markdown.parse(text, { async: false }) };
  });
}

export function exercises(): Exercise[] {
  return filesUnder(join(folder, "exercises"), ".f2d").map((file) => {
    const text = read(folder, "exercises", file);
    return { ...settingsOf(text), text, name: file.replace(/\.f2d$/, ""), title: /^\/\/ ([^.]*)/.exec(text)?.[1] ?? file };
  });
}
