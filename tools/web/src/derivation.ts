// A derivation as a tree that folds. Each line follows from those under it, by the rule that it names.
import { make, remark } from "./dom";
import type { Derivation, RuleBook, Step } from "./protocol";
import { typeset } from "./rules";

const openLevels = 4;

function stepView(step: Step, book: RuleBook, depth: number): HTMLElement {
  const shown = make("div", { className: "rules shown", hidden: true });
  const name = make(step.isLemma ? "span" : "button", { className: "rule" }, step.rule);
  const line = [name, make("span", { className: "judgement" }, step.judgement)];
  const node = step.premises.length === 0
    ? make("div", { className: "step" }, make("div", { className: "leaf" }, ...line), shown)
    : make("details", { className: "step", open: depth < openLevels }, make("summary", {}, ...line), shown);
  node.append(...step.premises.map((premise) => stepView(premise, book, depth + 1)));
  if (step.isLemma) return node;
  name.title = "Show this rule";
  name.onclick = (event): void => {
    event.preventDefault();
    const rules = book.all.filter((rule) => rule.name === step.rule && rule.conclusion !== "");
    const before = rules.filter((rule) => !rule.section.startsWith("At run time"));
    shown.replaceChildren(...(before.length > 0 ? before : rules).map(typeset));
    shown.hidden = !shown.hidden;
    if (node instanceof HTMLDetailsElement) node.open = true;
  };
  return node;
}

export function derivationView({ trees, lines }: Derivation, book: RuleBook): HTMLElement[] {
  const notes = lines.length > 0 ? [make("pre", {}, lines.join("\n"))] : [];
  if (trees.length === 0) return [remark("There is no derivation:"), ...notes];
  return [
    remark("Each line follows from the lines indented under it. Click a rule’s name to see the rule."),
    ...trees.flatMap(({ title, root }) => [...(title === "" ? [] : [make("h3", {}, title)]), stepView(root, book, 0)]),
    ...notes,
  ];
}
