// The editor, with answers beside their lines, errors underlined, and types on hover.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, hoverTooltip, keymap, lineNumbers, WidgetType } from "@codemirror/view";
import { make } from "./dom";
import { highlighting } from "./highlight";
import type { Answer, Hover, Problem } from "./protocol";

class AnswerWidget extends WidgetType {
  constructor(readonly text: string, readonly kind: string) {
    super();
  }
  override eq(other: AnswerWidget): boolean {
    return other.text === this.text && other.kind === this.kind;
  }
  toDOM(): HTMLElement {
    const longest = this.kind === "binding" ? 36 : 56;
    const shown = this.text.length > longest ? `${this.text.slice(0, longest)}…` : this.text;
    return make("span", { className: `answer ${this.kind}`, title: this.text }, shown);
  }
}

const setAnswers = StateEffect.define<DecorationSet>();
const answers = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, change) => change.effects.find((effect) => effect.is(setAnswers))?.value ?? shown.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

export const wordsOf = (problem: Problem): string =>
  [problem.message, ...problem.notes, ...problem.hints.map((hint) => `hint: ${hint}`)].join("\n");

export class Editor {
  names: Hover[] = [];
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, onEdit: () => void, onMove: () => void) {
    const hover = hoverTooltip((_, at) => {
      const name = this.nameAt(at);
      return name ? { pos: name.from, end: name.to, above: true, create: () => ({ dom: make("pre", { className: "hover" }, name.text) }) } : null;
    });
    const listener = EditorView.updateListener.of((update) => {
      if (update.docChanged) this.names = [];
      if (update.docChanged) onEdit();
      else if (update.selectionSet) onMove();
    });
    // Tab is left to move the focus, so the keyboard is never trapped.
    const keys = keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]);
    const label = EditorView.contentAttributes.of({ "aria-label": "Program" });
    const extensions = [lineNumbers(), history(), bracketMatching(), EditorView.lineWrapping, highlighting, answers, hover, keys, label, listener];
    this.view = new EditorView({ parent, doc: text, extensions });
    this.view.dispatch({ selection: { anchor: this.view.state.doc.length } });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** As an edit, so that it can be undone. */
  set text(text: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
    this.view.dispatch({ selection: { anchor: this.view.state.doc.length }, effects: EditorView.scrollIntoView(0) });
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  nameAt(at: number): Hover | undefined {
    return this.names.find(({ from, to }) => from <= at && at <= to);
  }

  lineOf(at: number): number {
    return this.view.state.doc.lineAt(at).number;
  }

  goTo(at: number): void {
    this.view.dispatch({ selection: { anchor: at }, scrollIntoView: true });
    this.view.focus();
  }

  show(all: Answer[], problems: Problem[]): void {
    const { state } = this.view;
    const widgets = all.filter(({ waits, text }) => !waits && text !== "" && !text.startsWith("type ")).map((answer) => {
      const kind = answer.isQuery ? answer.text : answer.isBinding ? "binding" : "value";
      const line = state.doc.lineAt(answer.isBinding ? answer.from : answer.to);
      return Decoration.widget({ widget: new AnswerWidget(answer.text, kind), side: 1 }).range(line.to);
    });
    const diagnostics = problems.map((problem) => ({
      from: problem.from,
      to: problem.to,
      severity: problem.isWarning ? ("warning" as const) : ("error" as const),
      message: wordsOf(problem),
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics), { effects: setAnswers.of(Decoration.set(widgets, true)) });
  }
}
