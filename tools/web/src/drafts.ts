// No edit is ever lost. Whatever is opened gets an entry in the browser's history, and its edits go to a draft of its own.
import { decoded, encoded, pageAddress } from "./links";
import type { Program } from "./protocol";
import { keep, keys, onForeignWrite, recall } from "./storage";

/** `key` names the draft. Until there is one, the entry shows `program`. */
interface Entry { key: string; program: Program }
export interface Draft extends Entry { time: number }

const exerciseKey = (name: string): string => `exercise.${name}`;
const freshKey = (): string => `draft.${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
// The one slot that earlier releases had.
const releasedKey = "program";

export const draftOfExercise = (name: string): Program | undefined => decoded(recall(exerciseKey(name)));

/** Those that are no exercise, with the latest first. */
export function drafts(): Draft[] {
  return keys().filter((key) => key.startsWith("draft.") || key === releasedKey).flatMap((key) => {
    const program = decoded(recall(key));
    return program?.text.trim() ? [{ key, program, time: Number(new URLSearchParams(recall(key)).get("time")) }] : [];
  }).sort((a, b) => b.time - a.time);
}

// A browser may refuse to change its history, as Safari does when it is asked too often. The draft is safe all the same.
function record(how: "pushState" | "replaceState", entry: Entry, address: string): boolean {
  try {
    history[how](entry, "", address);
    return true;
  } catch {
    return false;
  }
}

export class Desk {
  private entry: Entry;
  private isRecorded = false;
  private timer: number | undefined;

  /** `onChange` is called when the program is changed in another tab. */
  constructor(first: Program, onChange: () => void) {
    this.entry = { key: freshKey(), program: first };
    onForeignWrite((key) => {
      if (key !== this.entry.key) return;
      // An exercise has one draft, so its tabs keep in step. Any other program goes its own way in each.
      if (this.exercise === undefined) return void this.fork();
      this.show(this.entry);
      onChange();
    });
  }

  get program(): Program {
    return this.entry.program;
  }

  get exercise(): string | undefined {
    return /^exercise\.(.*)/.exec(this.entry.key)?.[1];
  }

  /** Goes back to the work that the history is at. False if it has none, as after a link has been followed. */
  resume(): boolean {
    const entry = history.state as Partial<Entry> | null;
    if (entry?.key === undefined || entry.program === undefined) return false;
    this.show({ key: entry.key, program: entry.program });
    this.isRecorded = true;
    return true;
  }

  open(program: Program, { exercise, key = freshKey(), replaces = false }: { exercise?: string; key?: string; replaces?: boolean }): void {
    this.show({ key: exercise === undefined ? key : exerciseKey(exercise), program });
    this.isRecorded = record(replaces ? "replaceState" : "pushState", this.entry, replaces ? location.href : pageAddress());
  }

  /** False if storage refuses it. The address then holds the program instead. */
  save(program: Program): boolean {
    const { key } = this.entry;
    // Trying an example on another rung makes no draft.
    const isWork = program.text !== this.program.text || recall(key) !== "";
    this.entry = { key, program };
    const isKept = !isWork || this.keepAsItIs();
    window.clearTimeout(this.timer);
    if (!isKept) {
      // Under a fresh key, or a reload would prefer the last draft that did fit.
      const inAddress = { key: freshKey(), program };
      this.timer = window.setTimeout(() => record("replaceState", inAddress, `${pageAddress()}#${encoded(program)}`), 500);
    } else if (!isWork || !this.isRecorded || location.hash !== "") {
      this.isRecorded = record("replaceState", this.entry, pageAddress());
    }
    return isKept;
  }

  /** Writes the draft, edited or not. False if storage refuses it. */
  keepAsItIs(): boolean {
    return keep(this.entry.key, encoded(this.program, { time: String(Date.now()) }));
  }

  showInAddress(fragment: string): boolean {
    return record("replaceState", this.entry, `${pageAddress()}#${fragment}`);
  }

  private show({ key, program }: Entry): void {
    window.clearTimeout(this.timer);
    this.entry = { key, program: decoded(recall(key)) ?? program };
  }

  private fork(): void {
    this.entry = { key: freshKey(), program: this.program };
    this.keepAsItIs();
    this.isRecorded = record("replaceState", this.entry, pageAddress());
  }
}
