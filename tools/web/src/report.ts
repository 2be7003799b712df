// What is said under the editor: the status, the problems, and the mark.
import { byId, make } from "./dom";
import type { Mark, Problem, Result } from "./protocol";

// The checker's advice is about the command line.
const forThePage = (hint: string): string =>
  hint.replace("with --fuel N", "in the box “Fuel” above").replace(/--budget( N)?/, "$& on the command line");

export const wordsOf = (problem: Problem): string =>
  [problem.message, ...problem.notes, ...problem.hints.map((hint) => `hint: ${forThePage(hint)}`)].join("\n");

// A screen reader reads out what changes, so what is the same is left alone.
function announce(id: string, parts: (Node | string)[], className = ""): void {
  const region = Object.assign(byId(id), { className });
  const fresh = make("div", {}, ...parts);
  if (fresh.textContent !== region.textContent) region.replaceChildren(...fresh.childNodes);
}

export const say = (text: string, kind = ""): void => announce("status", [text], kind);
export const notify = (text: string): void => announce("notice", [text]);

export function sayOutcome({ status, problems }: Result, isUnchecked = false): void {
  if (problems.some(({ isHole }) => isHole)) say("✎ Not finished", "todo");
  else if (status === "ok") say(isUnchecked ? "✓ Run, unchecked" : "✓ Checked and run", "proved");
  else say(`✗ ${status === "unreadable" ? "syntax error" : status}`, "rejected");
}

export function showProblems(problems: Problem[], lineOf: (at: number) => number, goTo: (problem: Problem) => void): void {
  announce("problems", problems.map((problem) => {
    const [className, word] = problem.isHole ? ["todo", "To do"] : problem.isWarning ? ["warning", "Warning"] : ["error", "Error"];
    return make("li", { className }, make("button", {}, `${word}, line ${lineOf(problem.from)}`), make("pre", {}, wordsOf(problem)));
  }));
  byId("problems").querySelectorAll("button").forEach((button, i) => (button.onclick = (): void => problems[i] && goTo(problems[i])));
}

export const offer = (...buttons: HTMLElement[]): void => byId("offer").replaceChildren(...buttons);

export function showMark(mark: Mark | undefined, isExercise = false, ...actions: HTMLElement[]): void {
  if (!mark) return announce("mark", []);
  const verdict = mark.passes ? (isExercise ? "✓ Solved" : "✓ It gives the answers that it states")
    : mark.isToDo ? `✎ To do: ${mark.why}` : `✗ Not yet: ${mark.why}`;
  const notes = [...mark.reasons, ...mark.changes.map((change) => `Only the holes are marked: ${change}`)].join("\n");
  byId("mark").className = mark.passes ? "proved" : mark.isToDo ? "todo" : "rejected";
  byId("mark").replaceChildren(make("b", {}, verdict), ...actions, ...(notes === "" ? [] : [make("pre", {}, notes)]));
}
