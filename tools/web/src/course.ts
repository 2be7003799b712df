// The course, from the HTML that scripts/course.ts makes of docs/climb. No program of a user's is ever in it.
import { make } from "./dom";
import { draftOfExercise } from "./drafts";
import { downloadArchive } from "./files";
import { decoded } from "./links";
import type { Content, Exercise, Program } from "./protocol";
import { notify } from "./report";
import { keep, onForeignWrite, recall } from "./storage";

export interface Opener { program(program: Program): void; exercise(exercise: Exercise): void }

const isSolved = (name: string): boolean => recall(`solved.${name}`) !== "";

/** A page of the manual, whose examples open in the editor. */
export function article(html: string, open: Opener): HTMLElement {
  const page = make("article", { innerHTML: html });
  page.addEventListener("click", (event) => {
    const program = decoded((event.target as HTMLElement).closest("button")?.dataset.program ?? "");
    if (program) open.program(program);
  });
  return page;
}

export class Course {
  readonly element: HTMLElement;
  private readonly menu: HTMLSelectElement;
  private readonly page: HTMLElement;
  private position = 0;

  constructor(private readonly content: Content, open: Opener) {
    this.menu = make("select", { ariaLabel: "Chapter" }, ...content.chapters.map(({ name }) => make("option", { value: name })));
    this.menu.onchange = (): void => this.turnTo(this.menu.value);
    this.page = article("", open);
    this.page.addEventListener("click", (event) => {
      const { chapter, exercise } = (event.target as HTMLElement).closest("button")?.dataset ?? {};
      const chosen = content.exercises.find(({ name }) => name === exercise);
      if (chapter !== undefined) this.turnTo(chapter);
      if (chosen) open.exercise(chosen);
    });
    const save = make("button", { onclick: () => this.saveSolutions(), title: "One file for each exercise, for `f2dot test --against`" }, "Save my solutions");
    const scroller = make("div", { className: "reading", tabIndex: 0 }, this.page);
    scroller.onscroll = (): void => this.remember(scroller.scrollTop / scroller.scrollHeight);
    this.element = make("div", { className: "course" }, make("div", { className: "controls" }, this.menu, save), scroller);
    const [chapter = "", position] = recall("place").split(" ");
    this.turnTo(chapter, Number(position) || 0);
    onForeignWrite((key) => key.startsWith("solved.") && this.showTicks());
  }

  get chapter(): string {
    return this.menu.value;
  }

  /** A chapter may be named by its file, or by its number alone. */
  turnTo(wanted: string, position = 0): void {
    const chapter = this.content.chapters.find(({ name }) => parseInt(name) === parseInt(wanted)) ?? this.content.chapters[0];
    this.menu.value = chapter?.name ?? "";
    this.page.innerHTML = chapter?.html ?? "";
    this.remember(position);
    this.showTicks();
    this.scrollToPlace();
  }

  scrollToPlace(): void {
    this.page.parentElement?.scrollTo(0, this.position * this.page.parentElement.scrollHeight);
  }

  tick(exercise: string, passes: boolean): void {
    keep(`solved.${exercise}`, passes ? "yes" : "");
    this.showTicks();
  }

  // As a share of the chapter's height, which differs from one window to another.
  private remember(position: number): void {
    if (Number.isNaN(position)) return;
    this.position = position;
    keep("place", `${this.chapter} ${position}`);
  }

  private showTicks(): void {
    for (const button of this.page.querySelectorAll<HTMLElement>("[data-exercise]")) button.classList.toggle("solved", isSolved(button.dataset.exercise ?? ""));
    this.content.chapters.forEach(({ name, title }, i) => {
      const own = this.content.exercises.filter((exercise) => parseInt(exercise.name) === parseInt(name));
      const solved = own.filter((exercise) => isSolved(exercise.name)).length;
      this.menu.options[i]?.replaceChildren(solved === 0 ? title : `${title} (✓ ${solved} of ${own.length})`);
    });
  }

  private saveSolutions(): void {
    const files = this.content.exercises.flatMap(({ name }): [string, string][] => {
      const draft = draftOfExercise(name);
      return draft ? [[`${name}.f2d`, draft.text]] : [];
    });
    if (files.length === 0) notify("You have not worked on an exercise yet.");
    else downloadArchive("f2dot-solutions.zip", files);
  }
}
