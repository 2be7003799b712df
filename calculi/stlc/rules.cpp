// Figure 2, with the evident rules for the forms that every rung has.
#include "calculi/stlc/primitives.hpp"
#include "calculi/stlc/rung.hpp"
#include "common/proof/match.hpp"

namespace f2dot {

// clang-format off
const Rule rule::TConst  {"TConst",   "c is a constant of B",                          "G |- c : B"};
const Rule rule::TOp     {"TOp",      "G |- t : B1    G |- u : B1    op takes B1 and gives B2", "G |- t op u : B2"};
const Rule rule::TIf     {"TIf",      "G |- t1 : Bool    G |- t2 : T    G |- t3 : T",  "G |- if t1 then t2 else t3 : T"};
const Rule rule::TLet    {"TLet",     "G |- t : S    G, x: S |- u : T    x not in T",  "G |- let x = t in u : T"};
const Rule rule::TAscribe{"TAscribe", "G |- t : T",                                    "G |- (t : T) : T"};
const Rule rule::TAbs    {"TAbs",     "G, x: S |- t : T",                              "G |- lambda x: S. t : S -> T"};
const Rule rule::TApp    {"TApp",     "G |- t : S -> T    G |- u : S",                 "G |- t u : T"};
// clang-format on

void add_rules(Stlc, RuleSet& rules) {
  using namespace rule;
  rules.add({Refl, rule::Var, TConst, TOp, TIf, TLet, TAscribe, TAbs, TApp});
  rules.add_at_run_time({rule::Value});
  rules.makes_value(TConst);
  rules.makes_value(TAbs);
  rules.define({
      {"c is a constant of B", [](Match& m) { return m.is("B", m.syntax.type_of(form_of<Const>(m.term("c")).value)); }},
      {"t op u",
       [](Match& m) {
         const auto* t = as<Prim>(m.term("t op u"));
         return t != nullptr && m.is("t", t->left) && m.is("u", t->right);
       }},
      {"op takes B1 and gives B2",
       [](Match& m) {
         Operator op = form_of<Prim>(m.term("t op u")).op;
         Type operand = m.type("B1");
         auto is_operand = [&](std::string_view base) { return same(operand, m.syntax.base(base)); };
         return std::ranges::any_of(operand_types(op), is_operand) &&
                m.is("B2", compares(op) ? m.syntax.base("Bool") : operand);
       }},
  });
}

}  // namespace f2dot
