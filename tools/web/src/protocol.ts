// What api.cpp is asked, and what it answers. Offsets count UTF-16 units.

export type Engine = "machine" | "definitional" | "small-step";
export type Status = "ok" | "rejected" | "unreadable" | "outside" | "undecided" | "timeout" | "stuck" | "internal error";

export interface Range { from: number; to: number }
export interface Program { rung: string; text: string }
export interface Rung { name: string; summary: string }

export interface Answer extends Range { text: string; isQuery: boolean; isBinding: boolean; waits: boolean }
export interface Problem extends Range { isWarning: boolean; message: string; notes: string[]; hints: string[] }
export interface Hover extends Range { text: string }
export interface Result { status: Status; answers: Answer[]; problems: Problem[]; names: Hover[] }
export interface Verdict { rung: string; status: Status; answers: string[]; why: string }

export interface Step { rule: string; isLemma: boolean; judgement: string; premises: Step[] }
export interface Derivation { trees: { title: string; root: Step }[]; lines: string[] }

/** A form of the grammar has no conclusion. */
export interface Rule { section: string; name: string; premises: string[]; conclusion: string }
export interface RuleBook { all: Rule[]; below: string; added: Rule[]; changed: Rule[]; dropped: Rule[] }

/** The statement that starts at `from`. */
type Chosen = Program & { from: number };

export interface Requests {
  rungs: [object, Rung[]];
  rules: [{ rung: string }, RuleBook];
  check: [Program, Result];
  run: [Program & { engine?: Engine; fuel?: number; collectsAlways?: boolean }, Result];
  ladder: [{ text: string }, Verdict[]];
  mark: [{ text: string }, { passes: boolean; why: string }];
  derivation: [Chosen, Derivation | null];
  core: [Chosen, string | null];
  trace: [Chosen & { engine: Engine }, string[] | null];
}
export type Kind = keyof Requests;
export type Reply = { value: unknown } | { error: string };

/** The files that scripts/build.ts writes. */
export interface Example extends Program { path: string }
export interface Chapter { file: string; title: string; html: string }
