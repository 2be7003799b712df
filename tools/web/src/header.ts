// The menu of programs, and the buttons that take a program in and out of the page.
import { byId, make } from "./dom";
import { type Draft, drafts } from "./drafts";
import { download, textOf } from "./files";
import type { Example, Program } from "./protocol";
import { notify } from "./report";
import { settingsOf } from "./settings";

const option = (value: string, label: string): HTMLElement => make("option", { value }, label);

function titleOf({ program, time }: Draft): string {
  const lines = program.text.split("\n").map((line) => line.trim()).filter((line) => line !== "");
  const when = time > 0 ? new Date(time).toLocaleString([], { dateStyle: "short", timeStyle: "short" }) : "earlier";
  return `${(lines.find((line) => !line.startsWith("//")) ?? lines[0] ?? "").slice(0, 36)} (${when})`;
}

export function setUpMenu(examples: Example[], open: (program: Program, key?: string) => void): void {
  const menu = byId<HTMLSelectElement>("examples");
  const own = make("optgroup", { label: "your drafts" });
  menu.append(option("new", "An empty program"), own);
  for (const folder of new Set(examples.map(({ path }) => path.split("/")[0]))) {
    const options = examples.filter(({ path }) => path.startsWith(`${folder}/`))
      .map(({ path }) => option(path, path.replace(/^.*\/|\.f2d$/g, "").replaceAll("-", " ")));
    menu.append(make("optgroup", { label: folder }, ...options));
  }
  const listDrafts = (): void => {
    own.replaceChildren(...drafts().map((draft) => option(draft.key, titleOf(draft))));
    own.hidden = own.childElementCount === 0;
    menu.value = "";
  };
  menu.onfocus = listDrafts;
  // It shows the last choice only while it is in use, so that the same one can be made again.
  menu.onblur = (): void => void (menu.value = "");
  menu.onchange = (): void => {
    const draft = drafts().find(({ key }) => key === menu.value);
    const program = draft?.program ?? examples.find(({ path }) => path === menu.value);
    open(program ?? { rung: "dot", text: "" }, draft?.key);
  };
  listDrafts();
}

export function setUpFiles(open: (program: Program) => void, current: () => { name?: string; text: string }): void {
  const chooser = byId<HTMLInputElement>("file");
  byId("open").onclick = (): void => chooser.click();
  chooser.onchange = (): void => {
    const file = chooser.files?.[0];
    if (file) textOf(file).then((text) => open({ ...settingsOf(text), text }), (error: Error) => notify(error.message));
    chooser.value = "";
  };
  byId("save").onclick = (): void => download(`${current().name ?? "program"}.f2d`, current().text);
}

/** `fragment` is that of a link to what is shown. */
export function setUpSharing(fragment: () => Promise<string>, showInAddress: (fragment: string) => void): void {
  const page = location.origin + location.pathname;
  const copy = (text: string, what: string): Promise<void> =>
    Promise.resolve().then(() => navigator.clipboard.writeText(text)).then(() => notify(`${what} is copied.`), () => notify(`${what} is: ${text}`));
  byId("share").onclick = async (): Promise<void> => {
    const link = await fragment();
    showInAddress(link);
    await copy(`${page}#${link}`, "The link");
  };
  byId("embed").onclick = async (): Promise<void> => {
    const frame = make("iframe", { src: `${page}?compact#${await fragment()}`, width: "900", height: "480", title: "f2dot" });
    await copy(frame.outerHTML, "The HTML for a frame");
  };
  byId("whole").onclick = async (): Promise<void> => void window.open(`${page}#${await fragment()}`, "_blank", "noopener");
}
