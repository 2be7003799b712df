// The page. It ties the editor, the drafts and the panel together, and says what opening something means.
import { completions } from "./complete";
import { definitionAt } from "./definitions";
import { byId, make } from "./dom";
import { Desk, drafts } from "./drafts";
import { Editor } from "./editor";
import { setUpFiles, setUpMenu, setUpSharing } from "./header";
import { Judge } from "./judge";
import { asFuel, encoded, linked } from "./links";
import { setUpLook } from "./look";
import { Panels } from "./panels";
import { type Content, engines, type Exercise, type Mark, type Program, type Result } from "./protocol";
import { notify, say, showMark } from "./report";
import { expectationsIn } from "./settings";
import { content } from "./site";
import { keep, recall } from "./storage";

const welcome: Program = {
  rung: "fsub",
  text: `// Each button above is a type system.
// This function gives a number or a text. Is that allowed?
// Click "f" to see it rejected, and "fsub" to see it proved.

def answer(isKnown: Bool) = if (isKnown) 42 else "no idea"
`,
};
const typingPause = 120;

const controls = { unchecked: byId<HTMLInputElement>("unchecked"), fuel: byId<HTMLInputElement>("fuel"), engine: byId<HTMLSelectElement>("engine") };
let site: Content | undefined;
let timer: number | undefined;
let isCursorPlaced = false;

const desk = new Desk(welcome, () => load());
const editor: Editor = new Editor(byId("editor"), { edited, moved, define, complete: (context) => completions(context, desk.program.rung) });
const panels = new Panels(editor, { program: open, exercise: openExercise }, showBusy, () => keep("tab", panels.tab === "course" ? "course" : ""));
const judge = new Judge(editor, panels, showBusy, (rung) => change({ rung }));
const workers = [...judge.workers, panels.checker];

function showBusy(): void {
  byId<HTMLButtonElement>("stop").disabled = !workers.some(({ isBusy }) => isBusy);
}

function refresh(): void {
  window.clearTimeout(timer);
  const exercise = site?.exercises.find(({ name }) => name === desk.exercise);
  if (!exercise) showMark(undefined);
  void judge.judge({ program: desk.program, key: exercise?.text, onChecked, onMarked: (mark) => onMarked(mark, exercise) });
}

// A program opens on its last statement that has a derivation, and by preference on one that is no definition.
// A dynamic query has none until it is run.
function onChecked({ answers }: Result): void {
  const proved = answers.filter(({ isProved }) => isProved);
  const shown = proved.filter(({ isBinding }) => !isBinding).at(-1) ?? answers.find(({ isQuery, waits }) => isQuery && waits) ?? proved.at(-1);
  if (!isCursorPlaced && shown) editor.select(shown.to);
  isCursorPlaced = true;
}

function onMarked(given: Mark, exercise: Exercise | undefined): void {
  // The holes are listed already, so the mark says what they are to achieve.
  const goals = expectationsIn(editor.text).map(({ rung, rest, answers }) => `\`${answers}\` on ${rung}${rest}`);
  const hasGoals = given.isToDo && goals.length > 0 && !goals.join().includes("???");
  const mark = hasGoals ? { ...given, why: `make it give ${goals.join(", and ")}` } : given;
  if (!site || !exercise) return showMark(mark);
  const next = site.exercises[site.exercises.indexOf(exercise) + 1];
  const actions = [];
  if (mark.passes && next) actions.push(make("button", { onclick: () => openExercise(next) }, `Next: ${next.title}`));
  if (editor.text !== exercise.text) actions.push(make("button", { onclick: () => editor.replace(exercise.text), title: "Undo brings your text back" }, "Start again"));
  showMark(mark, true, ...actions);
  void panels.course.then((course) => course.tick(exercise.name, mark.passes));
}

function change(part: Partial<Program>, pause = 0): void {
  if (!desk.save({ ...desk.program, ...part })) notify("This browser is not keeping your drafts. Use “Save” before you leave.");
  judge.forget();
  window.clearTimeout(timer);
  timer = window.setTimeout(refresh, pause);
}

function edited(): void {
  isCursorPlaced = true;
  change({ text: editor.text }, typingPause);
}

function moved(): void {
  const name = editor.nameAt(editor.cursor);
  byId("name").textContent = name?.text.replace(/\s+/g, " ") ?? "";
  byId("define").hidden = !targetOf(editor.cursor);
  void panels.draw();
}

const targetOf = (at: number): ReturnType<typeof definitionAt> => definitionAt(editor.text, at, editor.nameAt(at)?.definition, site?.examples ?? []);

function define(at: number): void {
  const target = targetOf(at);
  if (!target) return;
  if (target.file) open(target.file);
  isCursorPlaced = true;
  editor.select(target.at);
  editor.focus();
}

/** Shows the desk's program. A hole is selected, so that typing fills it. */
function load(): void {
  const { text, unchecked = false, fuel, engine = "definitional" } = desk.program;
  editor.load(text);
  if (editor.text !== text) desk.save({ ...desk.program, text: editor.text }); // it had other line ends
  controls.unchecked.checked = unchecked;
  controls.fuel.value = fuel?.toString() ?? "";
  controls.engine.value = engine;
  const hole = editor.text.indexOf("???");
  isCursorPlaced = hole >= 0;
  if (hole >= 0) editor.select(hole, hole + 3);
  notify("");
  showMark(undefined);
  refresh();
}

function open(program: Program, how: Parameters<Desk["open"]>[1] = {}): void {
  desk.open(program, how);
  load();
  if (!how.replaces) byId("program").scrollIntoView({ block: "nearest" });
}

function openExercise(exercise: Exercise, replaces = false): void {
  open(exercise, { exercise: exercise.name, replaces });
  void panels.course.then((course) => parseInt(course.chapter) === parseInt(exercise.name) || course.turnTo(exercise.name));
  // On a phone, the keyboard would cover the exercise.
  if (!matchMedia("(pointer: coarse)").matches) editor.focus();
}

// Shows what the history is at: earlier work, a link, or on a plain visit a copy of the latest draft.
function arrive(): void {
  if (desk.resume()) return load();
  const { program, chapter, exercise, tab, isDamaged } = linked();
  const chosen = site?.exercises.find(({ name }) => name === exercise);
  if (chosen) openExercise(chosen, true);
  else open(program ?? drafts()[0]?.program ?? welcome, { replaces: true });
  if (chapter !== undefined) void panels.course.then((course) => course.turnTo(chapter));
  panels.select(tab ?? (chapter !== undefined || chosen ? "course" : program ? "derivation" : panels.tab));
  if (isDamaged || (exercise !== undefined && !chosen)) {
    notify(`This link seems to have been cut short. ${program ? "Here is the part of the program that it holds." : "Its program is missing."}`);
  }
}

async function fragment(): Promise<string> {
  const chapter = panels.tab === "course" ? (await panels.course).chapter : undefined;
  return encoded(desk.program, { chapter, tab: chapter !== undefined || panels.tab === "derivation" ? undefined : panels.tab });
}

async function start(): Promise<void> {
  setUpLook((isDark) => editor.setDark(isDark));
  setUpSharing(fragment, (link) => desk.showInAddress(link));
  setUpFiles((program) => {
    open(program);
    desk.keepAsItIs();
  }, () => ({ name: desk.exercise, text: editor.text }));
  byId("stop").onclick = (): void => workers.forEach((worker) => worker.stop());
  byId("define").onclick = (): void => define(editor.cursor);
  controls.unchecked.onchange = (): void => change({ unchecked: controls.unchecked.checked });
  controls.fuel.oninput = (): void => change({ fuel: asFuel(controls.fuel.value) }, typingPause);
  controls.engine.onchange = (): void => change({ engine: engines.find((name) => name === controls.engine.value) });
  const loading = content.then((all) => {
    site = all;
    setUpMenu(all.examples, (program, key) => open(program, { key }));
  });
  // Only an exercise has to wait for the course.
  if ((desk.resume() ? desk.exercise : linked().exercise) !== undefined) await Promise.allSettled([loading]);
  panels.select(recall("tab"));
  addEventListener("popstate", arrive);
  arrive();
  await loading.catch((error: Error) => notify(error.message));
}

start().catch((error: Error) => say(`✗ ${error.message}`, "rejected"));
