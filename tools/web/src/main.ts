// The page: after each edit it checks the program, asks every rung, and runs it.
import { Checker, Stopped } from "./checker";
import { byId, make } from "./dom";
import { Editor, wordsOf } from "./editor";
import { LadderView } from "./ladder";
import { Panels } from "./panels";
import type { Example, Program, Result } from "./protocol";
import { firstProgram, keep, linked, linkTo, recall, save } from "./storage";

const typingPause = 120;
const worthStopping = 300;

const stop = byId<HTMLButtonElement>("stop");
const showBusy = (): void => void (stop.disabled = !checker.isBusy && !runner.isBusy);
// A run may never end, so it has a worker of its own.
const checker = new Checker(showBusy);
const runner = new Checker(showBusy);

const first = firstProgram();
let rung = first.rung;
let checked: { program: Program; result: Result } | undefined;
let edition = 0;
let timer: number | undefined;
let ladder: LadderView | undefined;

const editor: Editor = new Editor(byId("editor"), first.text, edited, moved);
const panels = new Panels(checker, runner, open);

function say(id: "status" | "mark", text: string, kind = ""): void {
  Object.assign(byId(id), { textContent: text, className: kind });
}

function moved(): void {
  if (!checked) return;
  byId("name").textContent = editor.nameAt(editor.cursor)?.text.replace(/\s+/g, " ") ?? "";
  void panels.show({ ...checked, cursor: editor.cursor });
}

function edited(): void {
  edition += 1;
  checked = undefined;
  save({ rung, text: editor.text });
  window.clearTimeout(timer);
  timer = window.setTimeout(() => void refresh(), typingPause);
}

function open(program: Partial<Program>): void {
  rung = program.rung ?? rung;
  if (program.text !== undefined) editor.text = program.text;
  save({ rung, text: editor.text });
  void refresh();
}

function present({ answers, problems }: Result): void {
  editor.show(answers, problems);
  byId("problems").replaceChildren(...problems.map((problem) =>
    make("li", { className: problem.isWarning ? "warning" : "error" },
      make("button", { onclick: () => editor.goTo(problem.from) }, `${problem.isWarning ? "Warning" : "Error"}, line ${editor.lineOf(problem.from)}`),
      make("pre", {}, wordsOf(problem)))));
}

async function refresh(): Promise<void> {
  window.clearTimeout(timer);
  const mine = ++edition;
  // An answer about an earlier text is of no use.
  const current = async <T>(answer: Promise<T>): Promise<T> => {
    const value = await answer;
    if (mine !== edition) throw new Stopped();
    return value;
  };
  if (ladder) checker.stop(worthStopping);
  runner.stop();
  try {
    ladder ??= new LadderView(byId("ladder"), await current(checker.ask("rungs", {})), (name) => open({ rung: name }));
    const chosen = ladder.rungs.find(({ name }) => name === rung) ?? ladder.rungs.at(-1);
    rung = chosen?.name ?? rung;
    ladder.select(rung);
    byId("rung").replaceChildren(make("b", {}, rung), ` ${chosen?.summary}`);
    const program = { rung, text: editor.text };
    say("status", "Checking…");
    say("mark", "");
    let result = await current(checker.ask("check", program));
    checked = { program, result };
    editor.names = result.names;
    present(result);
    moved();
    ladder.show(await current(checker.ask("ladder", program)));
    if (result.status === "ok") {
      say("status", "Running…");
      result = await current(runner.ask("run", program));
      present(result);
    }
    say("status", result.status === "ok" ? "✓ Checked and run" : `✗ ${result.status}`, result.status === "ok" ? "proved" : "rejected");
    if (!/^\s*\/\/ expect /m.test(program.text)) return;
    const { passes, why } = await current(runner.ask("mark", program));
    say("mark", passes ? "✓ It gives the answers that it states" : `✗ Not yet: ${why}`, passes ? "proved" : "rejected");
  } catch (error) {
    if (mine === edition) say("status", error instanceof Stopped ? "Stopped" : `✗ ${(error as Error).message}`, "rejected");
  }
}

async function listExamples(): Promise<void> {
  const examples = (await (await fetch("examples.json")).json()) as Example[];
  const menu = byId<HTMLSelectElement>("examples");
  for (const folder of new Set(examples.map(({ path }) => path.split("/")[0]))) {
    const options = examples.filter(({ path }) => path.startsWith(`${folder}/`))
      .map(({ path }) => make("option", { value: path }, path.replace(/^.*\/|\.f2d$/g, "").replaceAll("-", " ")));
    menu.append(make("optgroup", { label: folder }, ...options));
  }
  menu.onchange = (): void => open(examples.find(({ path }) => path === menu.value) ?? {});
}

function setTheme(theme: string): void {
  document.documentElement.style.colorScheme = theme;
  keep("theme", theme);
}

stop.onclick = (): void => [checker, runner].forEach((worker) => worker.stop());
byId("share").onclick = async (): Promise<void> => {
  const link = linkTo({ rung, text: editor.text });
  history.replaceState(null, "", link);
  try {
    await navigator.clipboard.writeText(link);
    say("status", "The link is copied");
  } catch {
    say("status", "The link is in the address bar");
  }
};
byId("theme").onclick = (): void => {
  const isDark = (document.documentElement.style.colorScheme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "")) === "dark";
  setTheme(isDark ? "light" : "dark");
};
addEventListener("hashchange", () => open(linked() ?? {}));
setTheme(recall("theme"));
void refresh();
void listExamples();
