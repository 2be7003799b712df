// The course, from the HTML that scripts/course.ts makes of docs/climb. No program of a user's is ever in it.
import { make } from "./dom";
import type { Chapter, Program } from "./protocol";

export function courseView(chapters: Chapter[], open: (program: Partial<Program>) => void): HTMLElement {
  const menu = make("select", { ariaLabel: "Chapter" }, ...chapters.map(({ file, title }) => make("option", { value: file }, title)));
  const page = make("article");
  const turnTo = (file: string): void => {
    menu.value = file;
    page.innerHTML = chapters.find((chapter) => chapter.file === file)?.html ?? "";
    page.closest(".panel")?.scrollTo(0, 0);
  };
  menu.onchange = (): void => turnTo(menu.value);
  page.onclick = (event): void => {
    const { chapter, text, rung } = (event.target as HTMLElement).closest("button")?.dataset ?? {};
    if (chapter !== undefined) turnTo(chapter);
    if (text !== undefined) open({ text, rung });
  };
  turnTo(menu.value);
  return make("div", {}, make("div", { className: "controls" }, menu), page);
}
