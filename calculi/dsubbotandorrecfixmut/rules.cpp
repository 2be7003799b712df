#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::Ref{
    "Ref",
    Judgement::subtyping,
    "G |- T1 <: T2   G |- T2 <: T1",
    "G |- Ref T1 <: Ref T2",
    [](Audit& a) {
      a.subtype(a.left<f2dot::Ref>().content, a.type<f2dot::Ref>().content);
      a.subtype(a.type<f2dot::Ref>().content, a.left<f2dot::Ref>().content);
    },
};

const Rule rule::TRef{
    "TRef",
    Judgement::typing,
    "G |- t : T",
    "G |- ref t : Ref T",
    [](Audit& a) { a.typing(a.term<NewRef>().content, a.type<f2dot::Ref>().content); },
};

const Rule rule::TRead{
    "TRead",
    Judgement::typing,
    "G |- t : Ref T",
    "G |- t! : T",
    [](Audit& a) { a.typing(a.term<Read>().cell, a.syntax.type(f2dot::Ref{a.type()})); },
};

const Rule rule::TWrite{
    "TWrite",
    Judgement::typing,
    "G |- t : Ref T   G |- u : T",
    "G |- t := u : T",
    [](Audit& a) {
      a.typing(a.term<Write>().cell, a.syntax.type(f2dot::Ref{a.type()}));
      a.typing(a.term<Write>().content, a.type());
    },
};

void add_rules(Mut, RuleSet& rules) {
  add_rules(Fix{}, rules);
  rules.add(rule::Ref, rule::TRef, rule::TRead, rule::TWrite);
}

}  // namespace f2dot
