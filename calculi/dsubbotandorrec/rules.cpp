#include "calculi/dsubbotandorrec/rung.hpp"
#include "common/base/map.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::Fld{
    "Fld",
    Judgement::subtyping,
    "G |- T1 <: T2",
    "G |- {l: T1} <: {l: T2}",
    [](Audit& a) {
      a.require(a.left<Field>().label == a.type<Field>().label, "the labels differ");
      a.subtype(a.left<Field>().type, a.type<Field>().type);
    },
};

std::vector<Type> check_declarations(Audit& a, Type type, std::size_t count) {
  if (count == 0) return a.equal(type, a.syntax.greatest), std::vector<Type>{};
  std::vector<Type> declarations = conjuncts(type, count + 1);
  Set<Name> labels;
  for (Type declaration : declarations) labels.insert(declaration->head_label);
  a.require(declarations.size() == count && labels.size() == count, "the type must declare each member once");
  return declarations;
}

const Rule rule::TRec{
    "TRec",
    Judgement::typing,
    "G |- ti : Ti for each i   the labels are distinct",
    "G |- {l1 = t1, ..., ln = tn} : {l1: T1} & ... & {ln: Tn}",
    [](Audit& a) {
      const auto& fields = a.term<Record>().fields;
      Map<Name, Type> declared;
      for (Type declaration : check_declarations(a, a.type(), fields.size())) {
        declared.emplace(declaration->head_label, a.shaped<Field>(declaration).type);
      }
      for (const Labelled& field : fields) a.typing(field.term, std::exchange(declared[field.label], nullptr));
    },
};

const Rule rule::TFld{
    "TFld",
    Judgement::typing,
    "G |- t : {l: T}",
    "G |- t.l : T",
    [](Audit& a) {
      const auto& t = a.term<Select>();
      a.typing(t.receiver, a.syntax.type(Field{t.label, a.type()}));
    },
};

void add_rules(Rec, RuleSet& rules) {
  add_rules(AndOr{}, rules);
  rules.add(rule::Fld, rule::TRec, rule::TFld);
}

}  // namespace f2dot
