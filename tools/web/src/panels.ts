// The tabs beside the editor.
import { Checker, Stopped } from "./checker";
import { article, Course, type Opener } from "./course";
import { derivationView } from "./derivation";
import { byId, make, remark } from "./dom";
import type { Editor } from "./editor";
import { verdictsView } from "./ladder";
import type { Answer, Program, Result, RuleBook, Verdict } from "./protocol";
import { wordsOf } from "./report";
import { rulesView } from "./rules";
import { content } from "./site";
import { traceView } from "./trace";

export interface Subject { program: Program; result: Result; verdicts?: Verdict[] }

// What is out of date is dimmed at once, and removed if its successor takes longer than this.
const patience = 400;

// The statement that the cursor is in or after. There is none from the first error on.
function statementAt({ answers, status }: Result, cursor: number): Answer | undefined {
  const inOrder = [...answers].sort((a, b) => a.from - b.from);
  if (status !== "ok" && cursor > (inOrder.at(-1)?.to ?? -1)) return undefined;
  return inOrder.filter(({ from }) => from <= cursor).at(-1) ?? inOrder[0];
}

export class Panels {
  tab = "derivation";
  /** A trace may never end, so the panel has a worker of its own. */
  readonly checker: Checker;
  private laidOut: Promise<Course> | undefined;
  private subject: Subject | undefined;
  private shown = "";
  private readonly books = new Map<string, RuleBook>();
  private readonly tabs = [...byId("tabs").querySelectorAll("button")];

  constructor(private readonly editor: Editor, private readonly open: Opener, onBusy: () => void, private readonly onTab: () => void) {
    this.checker = new Checker(onBusy);
    this.tabs.forEach((tab, i) => {
      tab.onclick = (): void => this.select(tab.value);
      tab.onkeydown = ({ key }): void => {
        const next = this.tabs.at((i + (key === "ArrowRight" ? 1 : -1)) % this.tabs.length);
        if (!next || (key !== "ArrowRight" && key !== "ArrowLeft")) return;
        next.focus();
        this.select(next.value);
      };
    });
  }

  get course(): Promise<Course> {
    return (this.laidOut ??= content.then((all) => new Course(all, this.open)));
  }

  select(name: string): void {
    if (!this.tabs.some(({ value }) => value === name)) return;
    for (const tab of this.tabs) {
      tab.setAttribute("aria-selected", String(tab.value === name));
      tab.tabIndex = tab.value === name ? 0 : -1;
    }
    this.tab = name;
    this.onTab();
    void this.draw();
  }

  /** There is no subject while the program is being checked. */
  show(subject: Subject | undefined): void {
    this.subject = subject;
    void this.draw();
  }

  /** Draws the panel again, unless it would be the same. */
  async draw(): Promise<void> {
    const { tab, subject } = this;
    const isReading = tab === "course" || tab === "syntax";
    const statement = subject && !isReading && tab !== "rules" && tab !== "rungs" ? statementAt(subject.result, this.editor.cursor) : undefined;
    this.editor.describe(statement);
    const about = isReading ? [] : tab === "rules" ? [subject?.program.rung] : tab === "rungs" ? [subject?.verdicts] : [subject?.program, statement?.from];
    const wanted = JSON.stringify([tab, about]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    const panel = byId("panel");
    panel.ariaBusy = "true";
    const timer = setTimeout(() => wanted === this.shown && panel.ariaBusy === "true" && panel.replaceChildren(remark("Working…")), patience);
    const parts = await this.content(statement).catch((error: Error) => [remark(error instanceof Stopped ? "Stopped." : error.message)]);
    if (wanted !== this.shown || !parts) return;
    clearTimeout(timer);
    this.editor.light(null);
    panel.replaceChildren(...parts);
    panel.scrollTo(0, 0);
    panel.ariaBusy = "false";
    if (tab === "course") void this.course.then((course) => course.scrollToPlace(), () => undefined);
  }

  private async book(rung: string): Promise<RuleBook> {
    const book = this.books.get(rung) ?? (await this.checker.ask("rules", { rung }));
    this.books.set(rung, book);
    return book;
  }

  // Undefined if what it needs has yet to come.
  private async content(statement: Answer | undefined): Promise<HTMLElement[] | undefined> {
    if (this.tab === "course") return [(await this.course).element];
    if (this.tab === "syntax") return [article((await content).syntax, this.open)];
    if (!this.subject) return undefined;
    const { program, result, verdicts } = this.subject;
    if (this.tab === "rules") return rulesView(program.rung, await this.book(program.rung));
    if (this.tab === "rungs") return verdicts && verdictsView(verdicts);
    if (statement) {
      const heading = make("h2", {}, `Line ${this.editor.lineOf(statement.from)} `, make("code", {}, program.text.slice(statement.from, statement.to).replace(/\s+/g, " ")));
      return [heading, ...(await this.ofStatement({ ...program, from: statement.from }))];
    }
    const errors = result.problems.filter(({ isWarning }) => !isWarning);
    if (errors.length === 0) return [remark("Write a statement, and put the cursor in it.")];
    const isToDo = errors.some(({ isHole }) => isHole);
    return [remark(isToDo ? "Fill the hole, and this panel will have something to show." : `${program.rung} does not accept this program:`),
      ...errors.map((error) => make("pre", {}, wordsOf(error)))];
  }

  private async ofStatement(chosen: Program & { from: number }): Promise<HTMLElement[]> {
    const { tab } = this;
    if (tab === "core") {
      const core = await this.checker.ask("core", chosen);
      return [remark(`The statement in the forms that ${chosen.rung} has rules for.`), make("pre", {}, core ?? "")];
    }
    if (tab === "trace") {
      const steps = await this.checker.ask("trace", { ...chosen, engine: chosen.engine ?? "definitional" });
      return steps === null ? [remark("This statement is not evaluated. Move the cursor to a term.")] : traceView(steps);
    }
    const book = await this.book(chosen.rung);
    const derivation = await this.checker.ask(tab === "pushback" ? "pushback" : "derivation", chosen);
    if (derivation) return derivationView(derivation, book, (part) => this.editor.light(part));
    return [remark(tab === "pushback" ? "Pushback is for a query about subtyping, such as: query dynamic Top -> Int <: Int -> Int <: Int -> Top"
      : chosen.unchecked ? "This statement has no derivation. If it is ill typed, turn off “Unchecked” to see why."
      : "This statement needs no proof. Move the cursor to a term or a query.")];
  }
}
