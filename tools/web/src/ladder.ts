// The row of rungs. Each says its verdict in a sign and a word, as well as a colour.
import { make } from "./dom";
import type { Rung, Verdict } from "./protocol";

function judge({ status, answers }: Verdict): [kind: string, words: string] {
  if (status === "outside") return ["outside", "– outside"];
  if (status === "undecided" || answers.includes("undecided")) return ["undecided", "? undecided"];
  if (status !== "ok") return ["rejected", status === "unreadable" ? "✗ syntax" : "✗ rejected"];
  const noes = answers.filter((answer) => answer === "no").length;
  if (noes === 0) return ["proved", "✓ proved"];
  return noes === answers.length ? ["no", "○ no"] : ["no", `○ ${noes} of ${answers.length} no`];
}

/** A long name is shown by what it adds to the one before: `+rec`. */
function shortName(name: string, before = ""): string {
  return name.length > 8 && name.startsWith(before) ? `+${name.slice(before.length)}` : name;
}

export class LadderView {
  private readonly buttons = new Map<string, HTMLButtonElement>();

  constructor(parent: HTMLElement, readonly rungs: Rung[], pick: (rung: string) => void) {
    rungs.forEach(({ name }, i) => {
      const button = make("button", { onclick: () => pick(name) }, make("b", {}, shortName(name, rungs[i - 1]?.name)), make("small", {}, "…"));
      button.dataset.rung = name;
      this.buttons.set(name, button);
    });
    parent.replaceChildren(...this.buttons.values());
  }

  select(rung: string): void {
    for (const [name, button] of this.buttons) button.setAttribute("aria-pressed", String(name === rung));
  }

  show(verdicts: Verdict[]): void {
    for (const { name, summary } of this.rungs) {
      const verdict = verdicts.find(({ rung }) => rung === name);
      const [kind, words] = verdict ? judge(verdict) : ["", "…"];
      const button = this.buttons.get(name);
      if (!button) continue;
      button.className = kind;
      button.title = `${name}: ${summary}\n${verdict?.why ?? ""}`.trim();
      button.setAttribute("aria-label", `${name}: ${words.slice(2)}`);
      button.lastElementChild?.replaceChildren(words);
    }
  }
}
