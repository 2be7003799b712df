// Figure 1. The lattice, Fld, TFld and the rules for self types are inherited as they stand.
#include "calculi/dot/rung.hpp"
#include "common/proof/match.hpp"

namespace f2dot {

// clang-format off
// Definitions have no subsumption, so the type members that z assumes are exact: an object has good bounds.
const Rule rule::TNew{"TNew", "G, z: T |- di : Ti for each i    T is T1 & ... & Tn, with distinct labels",
                      "G |- new {z => d1 ... dn} : {z => T}"};
const Rule rule::DMem{"DMem", "",                 "G |- type L = T : {type L = T..T}"};
const Rule rule::DFld{"DFld", "G |- t : T",       "G |- val l: T = t : {l: T}"};
const Rule rule::DFun{"DFun", "G, x: S |- t : U", "G |- def m(x: S): U = t : {def m(x: S): U}"};

// These two are not the paper's. docs/calculi.md gives the reasons.
const Rule rule::TFldFun {"TFldFun",  "G |- t.m.apply(u) : T", "G |- t.m(u) : T", Rule::restates};
const Rule rule::TConform{"TConform", "G |- new {z => d ...} : S    G, y: S |- y : T", "G |- new T {z => d ...} : S & T"};

namespace {

// The rules of the rungs below, now that labels vary.
void add_labels(RuleSet& rules) {
  rules.add({
      {"Fun",     "G |- S2 <: S1    G, x: S2 |- U1 <: U2", "G |- {def m(x: S1): U1} <: {def m(x: S2): U2}"},
      {"Mem",     "G |- S2 <: S1    G |- U1 <: U2",        "G |- {type L = S1..U1} <: {type L = S2..U2}"},
      {"Sel1",    "G[x] |- x :! {type L = S..U}",          "G |- x.L <: U"},
      {"Sel2",    "G[x] |- x :! {type L = S..U}",          "G |- S <: x.L"},
      {"TFunVar", "G |- t : {def m(x: S): U}    G |- y : S",               "G |- t.m(y) : U[x := y]"},
      {"TFun",    "G |- t : {def m(x: S): U}    G |- u : S    x not in U", "G |- t.m(u) : U"},
  });
  rules.add_at_run_time({{"ValSel", "H |- v : S    G |- S <: x.L", "H |- v : x.L"}});
}
// clang-format on

bool is_object_type(const Syntax& syntax, Type type) {
  auto all = as<Self>(type) != nullptr ? declarations_of(syntax, as<Self>(type)->body.body) : std::nullopt;
  return all && std::ranges::all_of(*all, [](Type one) {
           const auto* member = as<Member>(one);
           return member != nullptr ? member->is_exact() : as<Field>(one) != nullptr || as<Fun>(one) != nullptr;
         });
}

// A self that the term does not bind is in scope for the derivation, but not for the bodies.
bool each_member_is_defined(Match& m) {
  const auto& object = form_of<New>(m.node.term);
  const Binding* z = m.binding(m.node.context);
  if (z == nullptr || (object.self != nullptr && object.self != z->variable) ||
      !same(z->type, m.syntax.open(form_of<Self>(m.node.type).body, z->variable))) {
    return false;
  }
  return std::ranges::all_of(object.members, [&](const Term& member) {
    Proof defined = m.premise(Judgement::definition, z);
    return defined != nullptr && defined->term == member.get() &&
           (object.self != nullptr || defined->context != z || m.is_fresh(z->variable, member.get()));
  });
}

bool is_type_of_the_members(Match& m) {
  auto all = declarations_of(m.syntax, m.node.inner()->type);
  return all && std::equal(all->begin(), all->end(), m.node.premises.begin(), m.node.premises.end(),
                           [](Type one, Proof defined) { return same(one, defined->type); });
}

// clang-format off
void add_semantics(RuleSet& rules) {
  rules.runs<New>({"eval H (new {z => d ...}) = <H, new {z => d ...}>"}, "",
                  {{"Alloc", "", "E[new {z => d ...}] --> let-store y = new {z => d ...} in E[y]"}});
  rules.runs<Conform>({"eval H (new T t) = eval H t"}, "", {{"Erase", "", "new T t --> t"}});
  rules.runs<Select>({"eval H (t.l) = v <- eval H t; <H1, new {z => val l = t1 ...}> = v; eval (H1, z = v) t1"}, "E.l",
                     {{"Select", "y = new {z => val l = t ...} in the store", "y.l --> t[z := y]"}});
  rules.runs<Invoke>(
      {"eval H (t.m(u)) = v1 <- eval H t; if m is a field of v1 then eval H (v1.m.apply(u)); v2 <- eval H u; "
       "<H1, new {z => def m(x: S) = t1 ...}> = v1; eval (H1, z = v1, x = v2) t1"},
      "E.m(t)  v.m(E)",
      {{"CallField", "y = new {z => val m = t ...} in the store", "y.m(u) --> y.m.apply(u)"},
       {"Call", "y = new {z => def m(x: S) = t ...} in the store", "y.m(v) --> t[z := y][x := v]"}});
}
// clang-format on

}  // namespace

void add_rules(Dot, RuleSet& rules) {
  using namespace rule;
  add_rules(Fix{}, rules);
  add_labels(rules);
  rules.drop({TAbs, TTyp, TRec, TMu});
  rules.add({TFldFun, TNew, TConform, DMem, DFld, DFun});
  // A result type may be left out.
  rules.add_case({"DFld", "G |- t : T", "G |- val l = t : {l: T}"});
  rules.add_case({"DFun", "G, x: S |- t : U", "G |- def m(x: S) = t : {def m(x: S): U}"});
  rules.add_case(
      {"TConform", "G |- new {z => d ...} : S    G, y: S |- y : T    y not in T", "G |- new T {z => d ...} : S"},
      RuleSet::Use::in_old_files);
  rules.makes_value(TNew, is_object_type);
  rules.define({
      {"new {z => d1 ... dn}", [](Match& m) { return as<New>(m.node.term) != nullptr; }},
      {"G, z: T |- di : Ti for each i", each_member_is_defined},
      {"T is T1 & ... & Tn, with distinct labels", is_type_of_the_members},
      {"new {z => d ...}", [](Match& m) { return as<New>(m.term("new {z => d ...}")) != nullptr; }},
      {"new T {z => d ...}",
       [](Match& m) {
         const auto* t = as<Conform>(m.node.term);
         return t != nullptr && m.is("T", t->parent) && m.is("new {z => d ...}", t->object);
       }},
  });
  add_semantics(rules);
}

}  // namespace f2dot
