import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

export const keywords = new Set(
  "val def type assume query dynamic lambda Lambda forall All mu let in if then else new ref as with trait class object extends import".split(" "),
);

const language = StreamLanguage.define({
  startState: () => ({ inComment: false }),
  token(stream, state): string | null {
    if (state.inComment || stream.match("/*")) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return "comment";
    }
    if (stream.match(/^\/\/.*/)) return "comment";
    if (stream.match(/^"(\\.|[^"\\])*"?/)) return "string";
    if (stream.match(/^(\d+|(true|false|unit)\b)/)) return "number";
    if (stream.match(/^[λΛμµ∀\\]/)) return "keyword";
    if (stream.match(/^[\p{L}_][\p{L}\p{M}\p{N}_']*/u)) {
      const word = stream.current();
      return keywords.has(word) ? "keyword" : /^\p{Lu}/u.test(word) ? "typeName" : null;
    }
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*[\])}]$/ },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: tags.typeName, color: "var(--type)" },
  { tag: [tags.string, tags.number], color: "var(--constant)" },
  { tag: tags.comment, color: "var(--faint)" },
]);

export const highlighting: Extension = [language, syntaxHighlighting(colours)];
