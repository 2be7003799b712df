import { make, remark } from "./dom";
import type { Rule, RuleBook } from "./protocol";

export function typeset(rule: Rule): HTMLElement {
  const premises = make("div", { className: "premises" }, ...rule.premises.map((premise) => make("span", {}, premise)));
  if (rule.conclusion === "") return make("figure", { className: "form" }, premises);
  const inference = make("div", {}, premises, make("div", { className: "conclusion" }, rule.conclusion));
  return make("figure", { className: "inference" }, inference, make("figcaption", {}, rule.name));
}

function bySection(prefix: string, rules: Rule[]): HTMLElement[] {
  return [...new Set(rules.map((rule) => rule.section))].flatMap((section) => [
    make("h3", {}, prefix + section),
    make("div", { className: "rules" }, ...rules.filter((rule) => rule.section === section).map(typeset)),
  ]);
}

export function rulesView(rung: string, book: RuleBook): HTMLElement[] {
  const all = bySection("", book.all);
  if (book.below === "") return all;
  return [
    remark(`What ${rung} makes of ${book.below}.`),
    ...bySection("Adds: ", book.added),
    ...bySection("Changes: ", book.changed),
    ...bySection("Drops: ", book.dropped),
    make("details", { className: "all" }, make("summary", {}, `All the rules of ${rung}`), ...all),
  ];
}
