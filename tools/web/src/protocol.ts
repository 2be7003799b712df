// What api.cpp is asked, and what it answers. Offsets count UTF-16 units.

export const engines = ["definitional", "machine", "small-step"] as const;
export type Engine = (typeof engines)[number];
export type Status = "ok" | "rejected" | "unreadable" | "outside" | "undecided" | "timeout" | "stuck" | "internal error";

export interface Range { from: number; to: number }
export interface Settings { rung: string; unchecked?: boolean; fuel?: number; engine?: Engine }
export interface Program extends Settings { text: string }
/** A side rung is `beside` one of the ladder. */
export interface Rung { name: string; summary: string; beside: string }

export interface Answer extends Range { text: string; isQuery: boolean; isBinding: boolean; isProved: boolean; waits: boolean }
export interface Problem extends Range { isWarning: boolean; isHole: boolean; message: string; notes: string[]; hints: string[] }
export interface Place { file: string; line: number; column: number }
export interface Hover extends Range { text: string; definition?: Place }
export interface Result { status: Status; answers: Answer[]; problems: Problem[]; names: Hover[] }
export interface Verdict { rung: string; status: Status; answers: string[]; why: string; isToDo: boolean }
export interface Mark { passes: boolean; isToDo: boolean; why: string; reasons: string[]; changes: string[] }

export interface Step { rule: string; isLemma: boolean; judgement: string; source: Range | null; premises: Step[] }
/** `steps` are those of pushback. */
export interface Derivation { steps: string[]; trees: { title: string; root: Step }[]; lines: string[] }

/** A form of the grammar has no conclusion. */
export interface Rule { section: string; name: string; premises: string[]; conclusion: string }
export interface RuleBook { all: Rule[]; below: string; added: Rule[]; changed: Rule[]; dropped: Rule[] }

/** The statement, or for `complete` the hole, that starts at `from`. */
type Chosen = Program & { from: number };

export interface Requests {
  rungs: [object, Rung[]];
  rules: [{ rung: string }, RuleBook];
  check: [Program, Result];
  run: [Program & { collectsAlways?: boolean }, Result];
  ladder: [{ text: string }, Verdict[]];
  mark: [{ text: string; key?: string }, Mark];
  derivation: [Chosen, Derivation | null];
  pushback: [Chosen, Derivation | null];
  core: [Chosen, string | null];
  trace: [Chosen, string[] | null];
  complete: [Chosen, { names: string[]; members: string[] }];
}
export type Kind = keyof Requests;
/** With no request, the worker only gets ready, and does not reply. */
export interface Order { code: WebAssembly.Module; request?: object }
export type Reply = { value: unknown } | { error: string };
/** A run tells of each answer before it replies, and the ladder of each verdict. */
export type Part<K extends Kind> = K extends "run" ? Answer : K extends "ladder" ? Verdict : never;
export type Message = Reply | { part: unknown };

/** What scripts/build.ts writes to content.json. The examples include the standard library, under `std/`. */
export interface Example extends Program { path: string }
export interface Exercise extends Program { name: string; title: string }
export interface Chapter { name: string; title: string; html: string }
export interface Content { examples: Example[]; exercises: Exercise[]; chapters: Chapter[]; syntax: string }
