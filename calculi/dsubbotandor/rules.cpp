#include "calculi/dsubbotandor/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::And11{
    "And11",
    Judgement::subtyping,
    "G |- T1 <: T",
    "G |- T1 & T2 <: T",
    [](Audit& a) { a.subtype(a.left<And>().left, a.type()); },
};

const Rule rule::And12{
    "And12",
    Judgement::subtyping,
    "G |- T2 <: T",
    "G |- T1 & T2 <: T",
    [](Audit& a) { a.subtype(a.left<And>().right, a.type()); },
};

const Rule rule::And2{
    "And2",
    Judgement::subtyping,
    "G |- T <: T1   G |- T <: T2",
    "G |- T <: T1 & T2",
    [](Audit& a) {
      a.subtype(a.left(), a.type<And>().left);
      a.subtype(a.left(), a.type<And>().right);
    },
};

const Rule rule::Or21{
    "Or21",
    Judgement::subtyping,
    "G |- T <: T1",
    "G |- T <: T1 | T2",
    [](Audit& a) { a.subtype(a.left(), a.type<Or>().left); },
};

const Rule rule::Or22{
    "Or22",
    Judgement::subtyping,
    "G |- T <: T2",
    "G |- T <: T1 | T2",
    [](Audit& a) { a.subtype(a.left(), a.type<Or>().right); },
};

const Rule rule::Or1{
    "Or1",
    Judgement::subtyping,
    "G |- T1 <: T   G |- T2 <: T",
    "G |- T1 | T2 <: T",
    [](Audit& a) {
      a.subtype(a.left<Or>().left, a.type());
      a.subtype(a.left<Or>().right, a.type());
    },
};

const Rule rule::ValAnd{
    "ValAnd",
    Judgement::value,
    "H |- v : T1   H |- v : T2",
    "H |- v : T1 & T2",
    [](Audit& a) {
      a.equal(a.other_type(), a.type<And>().left);
      a.equal(a.other_type(), a.type<And>().right);
    },
};

const Rule rule::ValOr1{
    "ValOr1",
    Judgement::value,
    "H |- v : T1",
    "H |- v : T1 | T2",
    [](Audit& a) { a.equal(a.other_type(), a.type<Or>().left); },
};

const Rule rule::ValOr2{
    "ValOr2",
    Judgement::value,
    "H |- v : T2",
    "H |- v : T1 | T2",
    [](Audit& a) { a.equal(a.other_type(), a.type<Or>().right); },
};

void add_rules(AndOr, RuleSet& rules) {
  add_rules(DsubBot{}, rules);
  rules.add(rule::And11, rule::And12, rule::And2, rule::Or21, rule::Or22, rule::Or1);
  rules.add_at_run_time(rule::ValAnd, rule::ValOr1, rule::ValOr2);
}

}  // namespace f2dot
