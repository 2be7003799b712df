// The row of rungs, with the side rungs as branches under it. Each says its verdict in a sign and a word, as well as a colour.
import { make, remark } from "./dom";
import type { Rung, Verdict } from "./protocol";

function judge({ status, answers, isToDo }: Verdict): [kind: string, words: string] {
  if (isToDo) return ["todo", "✎ to do"];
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
    // A branch hangs under its neighbour, or if that place is taken just to the left.
    let free = Infinity;
    for (const { name, beside } of rungs.filter((rung) => rung.beside !== "").reverse()) {
      free = Math.min(free - 1, rungs.findIndex((rung) => rung.name === beside) + 1);
      this.buttons.get(name)?.setAttribute("data-beside", beside);
      this.buttons.get(name)?.style.setProperty("--column", String(free));
    }
    parent.replaceChildren(...this.buttons.values());
  }

  select(rung: string): void {
    for (const [name, button] of this.buttons) button.setAttribute("aria-pressed", String(name === rung));
  }

  /** A rung that is not among the verdicts shows that it has none. */
  show(verdicts: Verdict[]): void {
    for (const { name, summary, beside } of this.rungs) {
      const verdict = verdicts.find(({ rung }) => rung === name);
      const [kind, words] = verdict ? judge(verdict) : ["", "…"];
      const button = this.buttons.get(name);
      if (!button) continue;
      button.className = kind;
      button.title = `${name}${beside ? `, beside ${beside}` : ""}: ${summary}\n${verdict?.why ?? ""}`.trim();
      button.setAttribute("aria-label", `${name}: ${words.slice(2)}`);
      button.lastElementChild?.replaceChildren(words);
    }
  }
}

/** The reasons behind the verdicts. Rungs that say the same share a row. */
export function verdictsView(verdicts: Verdict[]): HTMLElement[] {
  const reason = ({ why, answers }: Verdict): string => why || (answers.length > 0 ? `The queries: ${answers.join(" ")}` : "");
  const same = (verdict: Verdict): string => JSON.stringify([verdict.status, reason(verdict).replace(`outside ${verdict.rung}`, "outside these")]);
  const rows = verdicts.filter((verdict, i) => verdicts.findIndex((other) => same(other) === same(verdict)) === i).map((verdict) => {
    const [className, words] = judge(verdict);
    const names = verdicts.filter((other) => same(other) === same(verdict)).map(({ rung }) => rung);
    return make("div", { className: `verdict ${className}` }, make("b", {}, words), make("code", {}, names.join(" ")), make("pre", {}, reason(verdict)));
  });
  return [remark("What each rung’s checker makes of the program, and why."), ...rows];
}
