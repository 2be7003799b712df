// Figure 3 without its bounds. Statically, F compares types for equality.
#include "calculi/f/rung.hpp"

namespace f2dot {

// clang-format off
const Rule rule::TTAbs{"TTAbs", "G, X |- t : T",        "G |- Lambda X. t : forall X. T"};
const Rule rule::TTApp{"TTApp", "G |- t : forall X. T", "G |- t [S] : T[X := S]"};

// At run time a variable equals the type in its closure, and the other rules carry that equality through the forms.
const Rule rule::Closure1{"Closure1", "X = T in H",                       "G |- X <: T"};
const Rule rule::Closure2{"Closure2", "X = T in H",                       "G |- T <: X"};
const Rule rule::Arrow   {"Arrow",    "G |- S2 <: S1    G |- T1 <: T2",   "G |- S1 -> T1 <: S2 -> T2"};
const Rule rule::All     {"All",      "G, X |- T1 <: T2",                 "G |- (forall X. T1) <: (forall X. T2)"};
// clang-format on

namespace {

// clang-format off
void add_semantics(RuleSet& rules) {
  rules.runs<TypeLambda>({"eval H (Lambda X. t) = <H, Lambda X. t>"}, "",
                         {{"Alloc", "", "E[Lambda X. t] --> let-store y = Lambda X. t in E[y]"}});
  rules.runs<TypeApp>({"eval H (t [T]) = v <- eval H t; <H1, Lambda X. t1> = v; eval (H1, X = <H, T>) t1"}, "E [T]",
                      {{"TypeBeta", "y = Lambda X. t in the store", "E[y [T]] --> let-store Y = T in E[t[X := Y]]"}});
}
// clang-format on

}  // namespace

void add_rules(SystemF, RuleSet& rules) {
  add_rules(Stlc{}, rules);
  rules.add({rule::TTAbs, rule::TTApp});
  rules.add_at_run_time({rule::Sub, rule::Trans, rule::Arrow, rule::All, rule::Closure1, rule::Closure2});
  rules.add_case({"Closure1", "X = S in H    G |- S <: T", "G |- X <: T"}, RuleSet::Use::by_pushback);
  rules.add_case({"Closure2", "X = T in H    G |- S <: T", "G |- S <: X"}, RuleSet::Use::by_pushback);
  rules.makes_value(rule::TTAbs);
  add_semantics(rules);
}

}  // namespace f2dot
