#include "calculi/dot/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {
namespace {

void check_annotation(Audit& a, Type written, Type type) {
  a.require(written == nullptr || same(written, type), "the definition declares another type");
}

void check_invocation(Audit& a, bool by_variable) {
  const auto& t = a.term<Invoke>();
  check_call(a, t.receiver, t.label, t.argument, by_variable);
}

}  // namespace

// Definitions have no subsumption, so the type members that z assumes are exact: an object has good bounds.
const Rule rule::TNew{
    "TNew",
    Judgement::typing,
    "G, z: T1 & ... & Tn |- di : Ti for each i   the labels are distinct",
    "G |- new {z => d1 ... dn} : {z => T1 & ... & Tn}",
    [](Audit& a) {
      const auto& t = a.term<New>();
      const Binding& z = a.bind();
      a.require(t.self != nullptr ? t.self == z.variable : z.variable->name == unnamed_self(a.syntax),
                "the rule binds another variable than the term's");
      a.equal(z.type, a.syntax.open(a.type<Self>().body, z.variable));
      std::vector<Type> declarations = check_declarations(a, z.type, t.members.size());
      for (std::size_t i = 0; i < declarations.size(); ++i) {
        a.equal(a.typing(t.members[i].get(), Judgement::definition), declarations[i]);
      }
    },
};

const Rule rule::DMem{
    "DMem",
    Judgement::definition,
    "",
    "G |- type L = T : {type L = T..T}",
    [](Audit& a) {
      const auto& d = a.term<DefType>();
      a.equal(a.type(), a.syntax.type(Member{d.label, d.type, d.type}));
    },
};

const Rule rule::DFld{
    "DFld",
    Judgement::definition,
    "G |- t : T",
    "G |- val l = t : {l: T}",
    [](Audit& a) {
      const auto& d = a.term<DefField>();
      const auto& field = a.type<Field>();
      a.require(d.label == field.label, "the labels differ");
      check_annotation(a, d.type, field.type);
      a.typing(d.body, field.type);
    },
};

const Rule rule::DFun{
    "DFun",
    Judgement::definition,
    "G, x: S |- t : U",
    "G |- def m(x: S) = t : {def m(x: S): U}",
    [](Audit& a) {
      const auto& d = a.term<DefMethod>();
      const auto& method = a.type<f2dot::Fun>();
      a.require(d.label == method.label, "the labels differ");
      a.equal(d.parameter, method.parameter);
      a.bind(d.x, d.parameter);
      Type result = a.syntax.open(method.result, d.x);
      check_annotation(a, d.type, result);
      a.typing(d.body, result);
    },
};

const Rule rule::TConform{
    "TConform",
    Judgement::typing,
    "G |- new {z => d ...} : S   G, z: S |- z : T",
    "G |- new T {z => d ...} : S",
    [](Audit& a) {
      const auto& t = a.term<Conform>();
      a.well_formed(t.parent);
      a.typing(term_node(a.shaped<New>(t.object)), a.type());
      Term z = a.syntax.term({}, f2dot::Var{a.bind(a.type())});
      a.typing(z, t.parent);
    },
};

const Rule rule::TMethodVar{
    "TFunVar",
    Judgement::typing,
    "G |- t : {def m(x: S): U}   G |- y : S",
    "G |- t.m(y) : U[x := y]",
    [](Audit& a) { check_invocation(a, true); },
};

const Rule rule::TMethod{
    "TFun",
    Judgement::typing,
    "G |- t : {def m(x: S): U}   G |- u : S   x not in U",
    "G |- t.m(u) : U",
    [](Audit& a) { check_invocation(a, false); },
};

const Rule rule::TFldFun{
    "TFldFun",
    Judgement::typing,
    "G |- (t.m).apply(u) : T",
    "G |- t.m(u) : T",
    [](Audit& a) {
      const auto& t = a.term<Invoke>();
      const Derivation& premise = a.premise(Judgement::typing);
      const auto& call = a.shaped<Invoke>(premise.term);
      const auto& field = a.shaped<Select>(call.receiver);
      a.require(same(field.receiver.get(), t.receiver.get()) && field.label == t.label &&
                    call.label == a.syntax.apply_label && same(call.argument.get(), t.argument.get()),
                "the premise is about another term");
      a.equal(premise.type, a.type());
    },
    Rule::restates,
};

void add_rules(Dot, RuleSet& rules) {
  add_rules(Fix{}, rules);
  rules.drop(rule::TAbsDependent, rule::TFunVar, rule::TFun, rule::TTyp, rule::TRec, rule::TMu);
  rules.add(rule::TMethodVar, rule::TMethod, rule::TFldFun, rule::TNew, rule::TConform, rule::DMem, rule::DFld,
            rule::DFun);
}

}  // namespace f2dot
