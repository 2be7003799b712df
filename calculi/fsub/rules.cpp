#include "calculi/fsub/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::Bound{
    "Bound",
    Judgement::subtyping,
    "X <: U in G",
    "G |- X <: U",
    [](Audit& a) { a.equal(a.binding(a.left<TVar>().x.free).type, a.type()); },
};

const Rule rule::All{
    "All",
    Judgement::subtyping,
    "G |- S2 <: S1   G, X <: S2 |- T1 <: T2",
    "G |- forall X <: S1. T1 <: forall X <: S2. T2",
    [](Audit& a) {
      const auto& one = a.left<f2dot::All>();
      const auto& two = a.type<f2dot::All>();
      a.subtype(two.bound, one.bound);
      const Variable* x = a.bind(two.bound);
      a.subtype(a.syntax.open(one.body, x), a.syntax.open(two.body, x));
    },
};

const Rule rule::TTAbsBounded{
    "TTAbs",
    Judgement::typing,
    "G, X <: U |- t : T",
    "G |- Lambda X <: U. t : forall X <: U. T",
    check_type_abstraction,
};

const Rule rule::TTAppBounded{
    "TTApp",
    Judgement::typing,
    "G |- t : forall X <: U. T   G |- S <: U",
    "G |- t [S] : T[X := S]",
    [](Audit& a) {
      const auto& t = a.term<TypeApp>();
      const auto& function = a.shaped<f2dot::All>(a.typing(t.function));
      a.subtype(t.argument, function.bound);
      a.equal(a.syntax.instantiate(function.body, t.argument), a.type());
    },
};

void add_rules(Fsub, RuleSet& rules) {
  add_rules(SystemF{}, rules);
  rules.drop(rule::AllEq, rule::TTAbs, rule::TTApp);
  rules.add(rule::Trans, rule::Top, rule::Bound, rule::Arrow, rule::All, rule::Sub, rule::TTAbsBounded,
            rule::TTAppBounded);
}

}  // namespace f2dot
