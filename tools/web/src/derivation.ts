// A derivation as a tree that folds. Each line follows from those under it, by the rule that it names.
import { make, remark } from "./dom";
import type { Derivation, Range, RuleBook, Step } from "./protocol";
import { typeset } from "./rules";

type Light = (part: Range | null) => void;

// Whole levels are open at first, as far as they fit in about a screen.
function openLevels(root: Step): number {
  const mostLines = 9;
  let level = root.premises;
  let depth = 1;
  for (let lines = 1 + level.length; level.length > 0; ++depth) {
    level = level.flatMap(({ premises }) => premises);
    if ((lines += level.length) > mostLines) break;
  }
  return depth;
}

function ruleButton(step: Step, book: RuleBook, shown: HTMLElement, node: () => HTMLElement): HTMLElement {
  const onclick = (event: Event): void => {
    event.preventDefault();
    const rules = book.all.filter((rule) => rule.name === step.rule && rule.conclusion !== "");
    const before = rules.filter((rule) => !rule.section.startsWith("At run time"));
    shown.replaceChildren(...(before.length > 0 ? before : rules).map(typeset));
    shown.hidden = !shown.hidden;
    node().setAttribute("open", "");
  };
  return make("button", { className: "rule", title: "Show this rule", onclick }, step.rule);
}

/** A subtyping has no source of its own, so it lights up that of the term which needs it. */
function stepView(step: Step, book: RuleBook, light: Light, levels: number, outer: Range | null): HTMLElement {
  const source = step.source ?? outer;
  const shown = make("div", { className: "rules shown", hidden: true });
  const name = step.isLemma ? make("span", { className: "rule" }, step.rule) : ruleButton(step, book, shown, () => node);
  const isLeaf = step.premises.length === 0;
  const line = make(isLeaf ? "div" : "summary", { className: "line" }, name, make("span", { className: "judgement" }, step.judgement));
  for (const event of ["pointerenter", "focusin"]) line.addEventListener(event, () => light(source));
  for (const event of ["mouseleave", "focusout"]) line.addEventListener(event, () => light(null));
  const node: HTMLElement = isLeaf ? make("div", { className: "step" }, line, shown) : make("details", { className: "step", open: levels > 0 }, line, shown);
  node.append(...step.premises.map((premise) => stepView(premise, book, light, levels - 1, source)));
  return node;
}

export function derivationView({ steps, trees, lines }: Derivation, book: RuleBook, light: Light): HTMLElement[] {
  const text = (all: string[]): HTMLElement[] => (all.length > 0 ? [make("pre", {}, all.join("\n"))] : []);
  const [main, ...lemmas] = trees.map(({ title, root }) => [...(title === "" ? [] : [make("h3", {}, title)]), stepView(root, book, light, openLevels(root), null)]);
  if (!main) return [remark("There is no derivation:"), ...text(lines)];
  const view = make("div", {}, ...main);
  if (lemmas.length > 0) view.append(make("details", { className: "all" }, make("summary", {}, `The lemmas that it cites (${lemmas.length})`), ...lemmas.flat()));
  const unfold = make("button", { className: "link", onclick: () => view.querySelectorAll("details").forEach((part) => (part.open = true)) }, "Unfold all");
  return [...text(steps), remark("Each line follows from those under it. Click a rule’s name to see the rule. ", unfold), view, ...text(lines)];
}
