// The tabs beside the editor.
import type { Checker } from "./checker";
import { courseView } from "./course";
import { derivationView } from "./derivation";
import { byId, make, remark } from "./dom";
import { wordsOf } from "./editor";
import type { Chapter, Engine, Program, Result, RuleBook } from "./protocol";
import { rulesView } from "./rules";
import { traceView } from "./trace";

export interface Subject { program: Program; result: Result; cursor: number }

export class Panels {
  private tab = "derivation";
  private engine: Engine = "machine";
  private subject: Subject | undefined;
  private shown = "";
  private course: HTMLElement | undefined;
  private readonly books = new Map<string, RuleBook>();
  private readonly tabs = [...byId("tabs").querySelectorAll("button")];

  /** `runner` is for what may never end. */
  constructor(
    private readonly checker: Checker,
    private readonly runner: Checker,
    private readonly open: (program: Partial<Program>) => void,
  ) {
    this.tabs.forEach((tab, i) => {
      tab.onclick = (): void => this.select(tab);
      tab.onkeydown = ({ key }): void => {
        const next = this.tabs.at((i + (key === "ArrowRight" ? 1 : -1)) % this.tabs.length);
        if (next && (key === "ArrowRight" || key === "ArrowLeft")) this.select(next);
      };
    });
  }

  /** Draws the panel again, unless it would be the same. */
  async show(subject = this.subject): Promise<void> {
    this.subject = subject;
    if (!subject) return;
    const { program, result, cursor } = subject;
    const statement = result.answers.filter(({ from }) => from <= cursor).sort((a, b) => a.from - b.from).at(-1) ?? result.answers[0];
    const about = this.tab === "course" ? [] : this.tab === "rules" ? [program.rung] : [program, statement?.from, this.engine];
    const wanted = JSON.stringify([this.tab, about]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const content = await this.content(subject, statement?.from).catch((error: Error) => [remark(error.message || "Stopped.")]);
    if (wanted !== this.shown) return;
    const focused = document.activeElement?.id;
    byId("panel").replaceChildren(...content);
    if (focused === "engine") byId(focused).focus();
  }

  private select(chosen: HTMLButtonElement): void {
    for (const tab of this.tabs) {
      tab.setAttribute("aria-selected", String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
    }
    chosen.focus();
    this.tab = chosen.value;
    void this.show();
  }

  private async book(rung: string): Promise<RuleBook> {
    const book = this.books.get(rung) ?? (await this.checker.ask("rules", { rung }));
    this.books.set(rung, book);
    return book;
  }

  private async content({ program, result }: Subject, from: number | undefined): Promise<HTMLElement[]> {
    if (this.tab === "course") {
      this.course ??= courseView((await (await fetch("course.json")).json()) as Chapter[], this.open);
      return [this.course];
    }
    if (this.tab === "rules") return rulesView(program.rung, await this.book(program.rung));
    const errors = result.problems.filter(({ isWarning }) => !isWarning);
    if (errors.length > 0) {
      return [remark(`${program.rung} does not accept this program:`), ...errors.map((error) => make("pre", {}, wordsOf(error)))];
    }
    if (from === undefined) return [remark("Write a statement, and put the cursor in it.")];
    const chosen = { ...program, from };
    if (this.tab === "core") {
      const core = await this.checker.ask("core", chosen);
      return [remark(`The statement under the cursor, in the forms that ${program.rung} has rules for.`), make("pre", {}, core ?? "")];
    }
    if (this.tab === "trace") {
      const steps = await this.runner.ask("trace", { ...chosen, engine: this.engine });
      return steps === null ? [remark("This statement is not evaluated.")] : traceView(steps, this.engine, (engine) => {
        this.engine = engine;
        void this.show();
      });
    }
    const derivation = await this.checker.ask("derivation", chosen);
    return derivation ? derivationView(derivation, await this.book(program.rung)) : [remark("This statement needs no proof. Move the cursor to a term or a query.")];
  }
}
