// What the page draws in the editor: answers beside their lines, and the parts that the panel is about.
import { type Extension, type Range as Placed, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { make } from "./dom";

export class AnswerWidget extends WidgetType {
  constructor(readonly text: string, readonly kind: string) {
    super();
  }
  override eq(other: AnswerWidget): boolean {
    return other.text === this.text && other.kind === this.kind;
  }
  toDOM(): HTMLElement {
    const longest = this.kind === "binding" ? 36 : 56;
    const shown = this.text.length > longest ? `${this.text.slice(0, longest)}…` : this.text;
    const answer = make("span", { className: `answer ${this.kind}`, title: this.text }, shown);
    // A phone has no tooltips.
    answer.onclick = (): void => answer.replaceChildren(answer.classList.toggle("whole") ? this.text : shown);
    return answer;
  }
}

/** Some decorations that are replaced together. They move with the text until then. */
export class Layer {
  private readonly effect = StateEffect.define<DecorationSet>();
  readonly extension: Extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (shown, change) => change.effects.find((effect) => effect.is(this.effect))?.value ?? shown.map(change.changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  showing(decorations: Placed<Decoration>[]): StateEffect<DecorationSet> {
    return this.effect.of(Decoration.set(decorations, true));
  }
}
