#include "calculi/f/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {
namespace {

// The type that a variable of H stands for.
Type closure_of(Audit& a, const TVar& variable) {
  const Binding& x = a.binding(variable.x.free);
  a.require(x.origin == Origin::value, "the type variable is abstract");
  return x.type;
}

}  // namespace

bool is_writable(SystemF, const Syntax&, const TVar& t) { return t.x.free == nullptr || is_type_variable(t.x.free); }

bool is_writable(SystemF, const Syntax& syntax, const All& t) {
  return (t.bound == nullptr) == (syntax.greatest == nullptr);
}

void check_type_abstraction(Audit& a) {
  const auto& t = a.term<TypeLambda>();
  a.require(is_type_variable(t.x) && same(t.bound, a.type<All>().bound), "the term and the type bind differently");
  a.bind(t.x, t.bound);
  a.typing(t.body, a.syntax.open(a.type<All>().body, t.x));
}

const Rule rule::TTAbs{
    "TTAbs", Judgement::typing, "G, X |- t : T", "G |- Lambda X. t : forall X. T", check_type_abstraction,
};

const Rule rule::TTApp{
    "TTApp",
    Judgement::typing,
    "G |- t : forall X. T",
    "G |- t [S] : T[X := S]",
    [](Audit& a) {
      const auto& t = a.term<TypeApp>();
      a.well_formed(t.argument);
      a.equal(a.syntax.instantiate(a.shaped<All>(a.typing(t.function)).body, t.argument), a.type());
    },
};

// Statically, F compares types for equality. At run time a variable equals the type in its closure, and the rules
// below carry that equality through the other forms.

const Rule rule::Closure1{
    "Closure1",
    Judgement::subtyping,
    "H(X) = <H', T>",
    "J |- H X <: H' T",
    [](Audit& a) { a.equal(closure_of(a, a.left<TVar>()), a.type()); },
};

const Rule rule::Closure2{
    "Closure2",
    Judgement::subtyping,
    "H(X) = <H', T>",
    "J |- H' T <: H X",
    [](Audit& a) { a.equal(closure_of(a, a.type<TVar>()), a.left()); },
};

const Rule rule::Arrow{
    "Arrow",
    Judgement::subtyping,
    "G |- S2 <: S1   G |- T1 <: T2",
    "G |- S1 -> T1 <: S2 -> T2",
    [](Audit& a) {
      const auto& one = a.left<f2dot::Arrow>();
      const auto& two = a.type<f2dot::Arrow>();
      a.subtype(two.parameter, one.parameter);
      a.subtype(one.result, two.result);
    },
};

const Rule rule::AllEq{
    "All",
    Judgement::subtyping,
    "G, X |- T1 <: T2",
    "G |- forall X. T1 <: forall X. T2",
    [](Audit& a) {
      const Variable* x = a.bind(nullptr);
      a.subtype(a.syntax.open(a.left<All>().body, x), a.syntax.open(a.type<All>().body, x));
    },
};

void add_rules(SystemF, RuleSet& rules) {
  add_rules(Stlc{}, rules);
  rules.add(rule::TTAbs, rule::TTApp);
  rules.add_at_run_time(rule::Sub, rule::Trans, rule::Arrow, rule::AllEq, rule::Closure1, rule::Closure2);
}

}  // namespace f2dot
