// The editor, with answers beside their lines, errors underlined, and types on hover.
import { acceptCompletion, autocompletion, type CompletionSource, moveCompletionSelection } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentService } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { make } from "./dom";
import { highlighting } from "./highlight";
import { indentation } from "./indent";
import { AnswerWidget, Layer } from "./marks";
import type { Answer, Hover, Problem, Range } from "./protocol";
import { wordsOf } from "./report";

export interface Owner { edited(): void; moved(): void; define(at: number): void; complete: CompletionSource }

// Enter asks about the position of the break, and a closing bracket about the start of its line.
const indenting = indentService.of(({ state, simulatedBreak }, at) =>
  indentation(state.sliceDoc(0, simulatedBreak === at ? at : Math.max(at - 1, 0)), state.sliceDoc(at, state.doc.lineAt(at).to)));

// Left to replace a selection itself, Chromium may turn an answer at its end into text of the program.
function typeOver({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

export class Editor {
  names: Hover[] = [];
  private readonly view: EditorView;
  private readonly extensions: Extension[];
  private readonly layers = { answers: new Layer(), described: new Layer(), lit: new Layer() };
  private readonly theme = new Compartment();
  private isDark = false;

  constructor(parent: HTMLElement, owner: Owner) {
    const hover = hoverTooltip((_, at) => {
      const name = this.nameAt(at);
      return name ? { pos: name.from, end: name.to, above: true, create: () => ({ dom: make("pre", { className: "hover" }, name.text) }) } : null;
    });
    const listener = EditorView.updateListener.of((update) => {
      if (update.docChanged) this.names = [];
      // The owner may draw in the editor, which it must not do during an update.
      if (update.docChanged) queueMicrotask(() => owner.edited());
      else if (update.selectionSet) queueMicrotask(() => owner.moved());
    });
    const define = (at: number | null): boolean => {
      if (at !== null) owner.define(at);
      return at !== null;
    };
    // Tab takes a completion if there is one. Otherwise it moves the focus, so the keyboard is never trapped.
    const keys = keymap.of([
      { key: "Tab", run: (view) => acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view)) },
      { key: "F12", run: () => define(this.cursor) },
      ...defaultKeymap, ...historyKeymap, ...lintKeymap,
    ]);
    this.extensions = [
      lineNumbers(), history(), bracketMatching(), EditorView.lineWrapping, highlighting, indenting, indentOnInput(), hover, keys, listener,
      // Nothing is chosen at first, so Enter still starts a line.
      autocompletion({ override: [owner.complete], selectOnOpen: false, icons: false }),
      EditorView.domEventHandlers({ beforeinput: typeOver, mousedown: (event, view) => (event.ctrlKey || event.metaKey) && define(view.posAtCoords(event)) }),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      Object.values(this.layers).map(({ extension }) => extension),
    ];
    // What was typed before the first program came would be lost to it.
    this.view = new EditorView({ parent, extensions: EditorView.editable.of(false) });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** Starts on another text. Undo does not lead back to the last one, which has a draft of its own. */
  load(text: string): void {
    this.names = [];
    this.view.setState(EditorState.create({ doc: text, extensions: [this.extensions, this.theme.of(EditorView.darkTheme.of(this.isDark))] }));
    this.view.dispatch({ selection: { anchor: this.view.state.doc.length }, effects: EditorView.scrollIntoView(0) });
  }

  /** As an edit, so that it can be undone. */
  replace(text: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  setDark(isDark: boolean): void {
    this.isDark = isDark;
    this.view.dispatch({ effects: this.theme.reconfigure(EditorView.darkTheme.of(isDark)) });
  }

  nameAt(at: number): Hover | undefined {
    return this.names.find(({ from, to }) => from <= at && at <= to);
  }

  lineOf(at: number): number {
    return this.view.state.doc.lineAt(at).number;
  }

  select(from: number, to = from): void {
    this.view.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(to, { y: "nearest", yMargin: 120 }) });
  }

  focus(): void {
    this.view.focus();
  }

  /** Marks the lines of the statement that the panel is about. */
  describe(statement?: Range): void {
    const { doc } = this.view.state;
    const lines = [];
    for (let at = statement?.from ?? Infinity; at <= Math.min(statement?.to ?? 0, doc.length); at = doc.lineAt(at).to + 1) {
      lines.push(Decoration.line({ class: "described" }).range(doc.lineAt(at).from));
    }
    this.view.dispatch({ effects: this.layers.described.showing(lines) });
  }

  light(part: Range | null): void {
    const isThere = part !== null && part.from < part.to && part.to <= this.view.state.doc.length;
    this.view.dispatch({ effects: this.layers.lit.showing(isThere ? [Decoration.mark({ class: "lit" }).range(part.from, part.to)] : []) });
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
      severity: problem.isHole ? ("info" as const) : problem.isWarning ? ("warning" as const) : ("error" as const),
      message: wordsOf(problem),
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics), { effects: this.layers.answers.showing(widgets) });
  }
}
