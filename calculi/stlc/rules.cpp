#include "calculi/stlc/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::TConst{
    "TConst",
    Judgement::typing,
    "c is a constant of the base type B",
    "G |- c : B",
    [](Audit& a) { a.equal(a.type(), a.syntax.type_of(a.term<Const>().value)); },
};

const Rule rule::TOp{
    "TOp",
    Judgement::typing,
    "G |- t1 : Int   G |- t2 : Int   B is Bool for a comparison, else Int",
    "G |- t1 op t2 : B",
    [](Audit& a) {
      const auto& t = a.term<Prim>();
      a.typing(t.left, a.syntax.base("Int"));
      a.typing(t.right, a.syntax.base("Int"));
      a.equal(a.type(), a.syntax.base(compares(t.op) ? "Bool" : "Int"));
    },
};

const Rule rule::TIf{
    "TIf",
    Judgement::typing,
    "G |- t1 : Bool   G |- t2 : T   G |- t3 : T",
    "G |- if t1 then t2 else t3 : T",
    [](Audit& a) {
      const auto& t = a.term<If>();
      a.typing(t.condition, a.syntax.base("Bool"));
      a.typing(t.yes, a.type());
      a.typing(t.no, a.type());
    },
};

// That x is not in T follows from the conclusion being well scoped, here and in every rule that binds.
const Rule rule::TLet{
    "TLet",
    Judgement::typing,
    "G |- t : S   G, x: S |- u : T   x not in T",
    "G |- let x = t in u : T",
    [](Audit& a) {
      const auto& t = a.term<Let>();
      a.bind(t.x, a.typing(t.definition));
      a.typing(t.body, a.type());
    },
};

const Rule rule::TAscribe{
    "TAscribe",
    Judgement::typing,
    "G |- t : T",
    "G |- (t : T) : T",
    [](Audit& a) {
      const auto& t = a.term<Ascribe>();
      a.equal(t.type, a.type());
      a.typing(t.term, t.type);
    },
};

const Rule rule::TAbs{
    "TAbs",
    Judgement::typing,
    "G, x: S |- t : T",
    "G |- lambda x: S. t : S -> T",
    [](Audit& a) {
      const auto& t = a.term<Lambda>();
      a.equal(t.parameter, a.type<Arrow>().parameter);
      a.bind(t.x, t.parameter);
      a.typing(t.body, a.type<Arrow>().result);
    },
};

const Rule rule::TApp{
    "TApp",
    Judgement::typing,
    "G |- t : S -> T   G |- u : S",
    "G |- t u : T",
    [](Audit& a) {
      const auto& t = a.term<App>();
      const auto& function = a.shaped<Arrow>(a.typing(t.function));
      a.typing(t.argument, function.parameter);
      a.equal(function.result, a.type());
    },
};

void add_rules(Stlc, RuleSet& rules) {
  rules.add(rule::Refl, rule::Var, rule::TConst, rule::TOp, rule::TIf, rule::TLet, rule::TAscribe, rule::TAbs,
            rule::TApp);
  rules.add_at_run_time(rule::Value);
}

}  // namespace f2dot
