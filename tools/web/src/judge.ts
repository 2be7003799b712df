// After each edit: check the program, ask every rung, run it, and mark it. Each part is shown as soon as it is known.
import { Checker, Stopped } from "./checker";
import { byId, make } from "./dom";
import type { Editor } from "./editor";
import { LadderView } from "./ladder";
import type { Panels } from "./panels";
import type { Answer, Mark, Program, Result, Verdict } from "./protocol";
import { offer, say, sayOutcome, showMark, showProblems } from "./report";
import { expectationsIn } from "./settings";

export interface Task {
  program: Program;
  /** The exercise that it is an answer to. */
  key?: string;
  onChecked(result: Result): void;
  onMarked(mark: Mark): void;
}

export class Judge {
  /** A run may never end, and a check of all the rungs may be slow, so each has a worker of its own. */
  readonly workers: [checker: Checker, runner: Checker];
  private edition = 0;
  private ladder: LadderView | undefined;

  constructor(private readonly editor: Editor, private readonly panels: Panels, onBusy: () => void, private readonly pick: (rung: string) => void) {
    this.workers = [new Checker(onBusy), new Checker(onBusy)];
  }

  /** What is on its way is about an earlier text. */
  forget(): void {
    this.edition += 1;
    this.panels.show(undefined);
    say("Checking…");
  }

  async judge(task: Task): Promise<void> {
    this.forget();
    const mine = this.edition;
    try {
      await this.carryOut(task, () => mine === this.edition);
    } catch (error) {
      if (mine === this.edition) say(error instanceof Stopped ? "Stopped" : `✗ ${(error as Error).message}`, "rejected");
    }
  }

  private async carryOut(task: Task, isCurrent: () => boolean): Promise<void> {
    const [checker, runner] = this.workers;
    const current = async <T>(answer: Promise<T>): Promise<T> => {
      const value = await answer;
      if (!isCurrent()) throw new Stopped();
      return value;
    };
    const ladder = (this.ladder ??= new LadderView(byId("ladder"), await current(checker.ask("rungs", {})), this.pick));
    const rung = ladder.rungs.find(({ name }) => name === task.program.rung) ?? ladder.rungs.find(({ name }) => name === "dot");
    const program = { ...task.program, rung: rung?.name ?? "" };
    ladder.select(program.rung);
    byId("rung").replaceChildren(make("b", {}, program.rung), ` ${rung?.summary}`);
    offer();

    const result = await current(checker.ask("check", program)).catch((error: unknown) => {
      if (isCurrent()) this.clear();
      throw error;
    });
    this.editor.names = result.names;
    this.present(result);
    task.onChecked(result);
    this.panels.show({ program, result });
    const asked = current(this.askLadder(ladder, program.text, isCurrent)).then((verdicts) => {
      ladder.show(verdicts);
      this.panels.show({ program, result, verdicts });
      if (result.status === "outside") this.offerRung(verdicts);
    });
    const ran = async (): Promise<void> => {
      say("Running…");
      const outcome = await current(this.run(program, result, isCurrent));
      this.present(outcome);
      if (task.key !== undefined || expectationsIn(program.text).length > 0) {
        task.onMarked(await current(runner.ask("mark", { text: program.text, key: task.key })));
      }
      return sayOutcome(outcome, program.unchecked);
    };
    await Promise.all([asked, ran()]);
  }

  // Quick verdicts replace the old ones all at once. If one is slow, those before it are shown meanwhile.
  private askLadder(ladder: LadderView, text: string, isCurrent: () => boolean): Promise<Verdict[]> {
    const heard: Verdict[] = [];
    const timer = setInterval(() => isCurrent() && ladder.show(heard), 300);
    return this.workers[0].ask("ladder", { text }, (verdict) => heard.push(verdict)).finally(() => clearInterval(timer));
  }

  // The machine gives the interpreter's outcome for every fuel, and needs no stack.
  private run(program: Program, checked: Result, isCurrent: () => boolean): Promise<Result> {
    const heard = new Map<number, Answer>();
    let frame = 0;
    const draw = (): void => {
      if (isCurrent()) this.editor.show(checked.answers.map((answer) => heard.get(answer.from) ?? answer), checked.problems);
    };
    return this.workers[1].ask("run", { ...program, engine: program.engine === "small-step" ? "small-step" : "machine" }, (answer) => {
      heard.set(answer.from, answer);
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(draw);
    }).finally(() => cancelAnimationFrame(frame));
  }

  // Nothing is known of this text, and what is on the page is about an earlier one.
  private clear(): void {
    this.present({ answers: [], problems: [] });
    this.ladder?.show([]);
    showMark(undefined);
  }

  private present({ answers, problems }: Pick<Result, "answers" | "problems">): void {
    this.editor.show(answers, problems);
    showProblems(problems, (at) => this.editor.lineOf(at), ({ from, to, isHole }) => {
      this.editor.select(from, isHole ? to : from);
      this.editor.focus();
    });
  }

  // The lowest rung that has the program's forms; and dot too, since a program that has begun with a trait will soon need it.
  private offerRung(verdicts: Verdict[]): void {
    const able = verdicts.filter(({ status }) => status !== "outside");
    const lowest = able.find(({ status }) => status === "ok") ?? able[0];
    const offered = able.filter((verdict) => verdict === lowest || verdict.rung === "dot");
    offer(...offered.map(({ rung }) => make("button", { onclick: () => this.pick(rung) }, `Switch to ${rung}`)));
  }
}
