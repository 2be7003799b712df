// The rules for self types of Figure 1, and for `mu` with its restriction.
#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/base/stack.hpp"
#include "common/proof/match.hpp"

namespace f2dot {

// clang-format off
const Rule rule::BindX    {"BindX",     "G, z: T1 |- T1 <: T2",                "G |- {z => T1} <: {z => T2}"};
const Rule rule::Bind1    {"Bind1",     "G, z: T1 |- T1 <: T2    z not in T2", "G |- {z => T1} <: T2"};

// VarPack does not serve a lookup: packing inside a type selection is unsound.
const Rule rule::VarPack  {"VarPack",   "G |- x : T[z := x]", "G |- x : {z => T}"};
const Rule rule::VarUnpack{"VarUnpack", "G |- x : {z => T}",  "G |- x : T[z := x]", Rule::serves_lookup};
const Rule rule::TMu      {"TMu",       "G, x: T |- v : T    by TAbs, TTyp or TRec    v is a value, and x is no field of it",
                           "G |- mu x: T. v : {x => T}"};

const Rule rule::ValSelf  {"ValSelf",   "H |- v : T[z := v]", "H |- v : {z => T}"};
// clang-format on

namespace {

bool is_value(const TermNode* term, const Variable* self) {
  if (const auto* record = as<Record>(term)) {
    return std::ranges::all_of(
        record->fields, [&](const Labelled& field) { return deep([&] { return is_value(field.term.get(), self); }); });
  }
  if (const auto* var = as<Var>(term)) return var->x != self;
  return as<Const>(term) != nullptr || as<Lambda>(term) != nullptr || as<TypeValue>(term) != nullptr;
}

}  // namespace

void add_rules(Fix, RuleSet& rules) {
  using namespace rule;
  add_rules(Rec{}, rules);
  rules.add({BindX, Bind1, VarPack, VarUnpack, TMu});
  rules.add_at_run_time({ValSelf});
  rules.runs<Mu>({"eval H (mu x: T. t) = v <- eval (H, x = v) t; v"}, "",
                 {{"Mu", "", "E[mu x: T. t] --> let-store y = t[x := y] in E[y]"}});
  rules.define({
      {"mu x: T. v",
       [](Match& m) {
         const auto* t = as<Mu>(m.node.term);
         return t != nullptr && m.is("x", t->x) && m.is("T", t->type) && m.is("v", t->body);
       }},
      // With Sub at its head, the body could use the very bounds that it is meant to establish.
      {"by TAbs, TTyp or TRec",
       [](Match& m) {
         std::string_view head = m.node.premises[0]->rule->name;
         return head == TAbs.name || head == TTyp.name || head == TRec.name;
       }},
      {"v is a value, and x is no field of it", [](Match& m) { return is_value(m.term("v"), m.variable("x")); }},
  });
}

}  // namespace f2dot
