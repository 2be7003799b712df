#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/base/stack.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {
namespace {

// G, z: T, where T may mention z.
const Binding& bind_self(Audit& a, const Self& type) {
  const Binding& z = a.bind();
  a.equal(z.type, a.syntax.open(type.body, z.variable));
  return z;
}

bool is_value(const Term& term, const Variable* self) {
  if (const auto* record = as<Record>(term)) {
    return std::ranges::all_of(record->fields,
                               [&](const Labelled& field) { return deep([&] { return is_value(field.term, self); }); });
  }
  if (const auto* var = as<Var>(term)) return var->x != self;
  return as<Const>(term) != nullptr || as<Lambda>(term) != nullptr || as<TypeValue>(term) != nullptr;
}

}  // namespace

const Rule rule::BindX{
    "BindX",
    Judgement::subtyping,
    "G, z: T1 |- T1 <: T2",
    "G |- {z => T1} <: {z => T2}",
    [](Audit& a) {
      const Binding& z = bind_self(a, a.left<Self>());
      a.subtype(z.type, a.syntax.open(a.type<Self>().body, z.variable));
    },
};

const Rule rule::Bind1{
    "Bind1",
    Judgement::subtyping,
    "G, z: T1 |- T1 <: T2   z not in T2",
    "G |- {z => T1} <: T2",
    [](Audit& a) { a.subtype(bind_self(a, a.left<Self>()).type, a.type()); },
};

// It does not serve a lookup: packing inside a type selection is unsound.
const Rule rule::VarPack{
    "VarPack",
    Judgement::typing,
    "G |- x : T[z := x]",
    "G |- x : {z => T}",
    [](Audit& a) { a.equal(a.other_type(), a.syntax.open(a.type<Self>().body, a.term<f2dot::Var>().x)); },
};

const Rule rule::VarUnpack{
    "VarUnpack",
    Judgement::typing,
    "G |- x : {z => T}",
    "G |- x : T[z := x]",
    [](Audit& a) { a.equal(a.syntax.open(a.shaped<Self>(a.other_type()).body, a.term<f2dot::Var>().x), a.type()); },
    Rule::serves_lookup,
};

const Rule rule::TMu{
    "TMu",
    Judgement::typing,
    "G, x: T |- v : T by TAbs, TTyp or TRec   v is a value",
    "G |- mu x: T. v : {x => T}",
    [](Audit& a) {
      const auto& t = a.term<Mu>();
      const Binding& x = bind_self(a, a.type<Self>());
      a.require(x.variable == t.x && same(x.type, t.type), "the rule binds another variable than the term's");
      a.require(is_value(t.body, t.x), "the body is not a value");
      a.typing(t.body, x.type);
      const Rule* head = a.node().premises[0]->rule;
      a.require(head == &TAbsDependent || head == &TTyp || head == &TRec, "the body is subsumed at its head");
    },
};

const Rule rule::ValSelf{
    "ValSelf",
    Judgement::value,
    "H, z = v |- v : T",
    "H |- v : {z => T}",
    [](Audit& a) { a.equal(a.other_type(), a.syntax.open(a.type<Self>().body, a.term<f2dot::Var>().x)); },
};

void add_rules(Fix, RuleSet& rules) {
  add_rules(Rec{}, rules);
  rules.add(rule::BindX, rule::Bind1, rule::VarPack, rule::VarUnpack, rule::TMu);
  rules.add_at_run_time(rule::ValSelf);
}

}  // namespace f2dot
