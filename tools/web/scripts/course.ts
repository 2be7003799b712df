// The chapters of docs/climb as HTML, with a button for each example and exercise.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Marked, type Tokens } from "marked";
import type { Chapter } from "../src/protocol";
import { filesUnder, root, rungOf } from "./paths";

const folder = join(root, "docs/climb");
const escaped = (text: string): string => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function opener(kind: string, label: string, text: string, rung: string | undefined): string {
  return `<button class="${kind}" data-text="${escaped(text)}"${rung ? ` data-rung="${rung}"` : ""}>${label}</button>`;
}

// A command with its output. Its program is given by -e, or is a file.
function command(session: string): string {
  const [, rung, inline, path] = /^\$ f2dot(?:-(\w+))?[^'\n]*?(?: -e '([^']*)'| (\S+\.f2d))/.exec(session) ?? [];
  const text = path === undefined ? inline?.replace(/^\n/, "") : readFileSync(join(root, path), "utf8");
  return `<pre>${escaped(session.trimEnd())}</pre>${text === undefined ? "" : opener("open", "Open in the editor", text, rung)}`;
}

const markdown = new Marked({
  renderer: {
    code: ({ text, lang }: Tokens.Code): string =>
      lang === "console" ? text.split(/^(?=\$ )/m).map(command).join("") : `<pre>${escaped(text)}</pre>`,
    image: (): string => "",  // the page has the ladder already
    link({ href, tokens }: Tokens.Link): string {
      const label = this.parser.parseInline(tokens);
      if (href.endsWith(".f2d")) {
        const text = readFileSync(join(folder, href), "utf8");
        return opener("link", label, text, rungOf(text));
      }
      // The rest of the manual is not part of the site.
      return /^[\w-]+\.md$/.test(href) ? `<button class="link" data-chapter="${href}">${label}</button>` : label;
    },
  },
});

export function chapters(): Chapter[] {
  return ["README.md", ...filesUnder(folder, ".md").filter((file) => /^\d/.test(file))].map((file) => {
    const text = readFileSync(join(folder, file), "utf8");
    return { file, title: /^# (.*)/.exec(text)?.[1]?.replaceAll("`", "") ?? file, html: markdown.parse(text, { async: false }) };
  });
}
