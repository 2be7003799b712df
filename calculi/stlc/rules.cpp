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

namespace {

// clang-format off
void add_semantics(RuleSet& rules) {
  rules.runs<Var>({"eval H x = H(x)"});
  rules.runs<Const>({"eval H c = c"});
  rules.runs<Prim>({"eval H (t op u) = v1 <- eval H t; v2 <- eval H u; v1 op v2"}, "E op t  v op E",
                   {{"Op", "c is c1 op c2", "c1 op c2 --> c"}});
  rules.runs<If>({"eval H (if t1 then t2 else t3) = v <- eval H t1; if v then eval H t2 else eval H t3"},
                 "if E then t else t",
                 {{"If", "", "if true then t2 else t3 --> t2"}, {"If", "", "if false then t2 else t3 --> t3"}});
  rules.runs<Let>({"eval H (let x = t in u) = v <- eval H t; eval (H, x = v) u"}, "let x = E in t",
                  {{"Let", "", "let x = v in t --> t[x := v]"}});
  rules.runs<Ascribe>({"eval H (t : T) = eval H t"}, "", {{"Erase", "", "(t : T) --> t"}});
  rules.runs<Lambda>({"eval H (lambda x: T. t) = <H, lambda x: T. t>"}, "",
                     {{"Alloc", "", "E[lambda x: T. t] --> let-store y = lambda x: T. t in E[y]"}});
  rules.runs<App>({"eval H (t u) = v1 <- eval H t; v2 <- eval H u; <H1, lambda x: T. t1> = v1; eval (H1, x = v2) t1"},
                  "E t  v E", {{"Beta", "y = lambda x: T. t in the store", "y v --> t[x := v]"}});
}
// clang-format on

}  // namespace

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
  add_semantics(rules);
}

}  // namespace f2dot
