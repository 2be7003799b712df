// Fld and TFld of Figure 1, and the rule for records, which has a premise for each field.
#include "calculi/dsubbotandorrec/rung.hpp"
#include "common/base/map.hpp"
#include "common/proof/match.hpp"

namespace f2dot {

const Rule rule::Fld{"Fld", "G |- T1 <: T2", "G |- {l: T1} <: {l: T2}"};
const Rule rule::TFld{"TFld", "G |- t : {l: T}", "G |- t.l : T"};
const Rule rule::TRec{"TRec", "G |- ti : Ti for each i    the labels are distinct",
                      "G |- {l1 = t1, ..., ln = tn} : {l1: T1} & ... & {ln: Tn}"};

std::optional<std::vector<Type>> declarations_of(const Syntax& syntax, Type type) {
  if (same(type, syntax.greatest)) return std::vector<Type>{};
  Set<Name> labels;
  std::vector<Type> all;
  for (std::vector<Type> pending{type}; !pending.empty();) {
    Type next = pending.back();
    pending.pop_back();
    if (const auto* both = as<And>(next)) {
      pending.insert(pending.end(), {both->right, both->left});
    } else if (next->head_label == nullptr || !labels.insert(next->head_label).second) {
      return std::nullopt;
    } else {
      all.push_back(next);
    }
  }
  return all;
}

namespace {

bool is_record_type(const Syntax& syntax, Type type) {
  auto all = declarations_of(syntax, type);
  return all && std::ranges::all_of(*all, [](Type one) { return as<Field>(one) != nullptr; });
}

// The type may list the fields in any order.
bool each_field_is_typed(Match& m) {
  Map<Name, Type> declared;
  auto declarations = declarations_of(m.syntax, m.node.type);
  for (Type field : *declarations) declared[field->head_label] = form_of<Field>(field).type;
  const std::vector<Labelled>& fields = form_of<Record>(m.node.term).fields;
  return declared.size() == fields.size() && std::ranges::all_of(fields, [&](const Labelled& field) {
           Proof typing = m.premise(Judgement::typing, m.node.context);
           return typing != nullptr && same(typing->term, field.term.get()) &&
                  same(typing->type, find_or(declared, field.label));
         });
}

// A record's own are checked here; those of a type, by `declarations_of`.
bool has_distinct_labels(Match& m) {
  Set<Name> labels;
  return std::ranges::all_of(form_of<Record>(m.node.term).fields,
                             [&](const Labelled& field) { return labels.insert(field.label).second; });
}

// clang-format off
void add_semantics(RuleSet& rules) {
  rules.runs<Record>({"eval H {l1 = t1, ..., ln = tn} = vi <- eval H ti for each i; {l1 = v1, ..., ln = vn}"},
                     "{l = v, ..., l = E, l = t, ...}",
                     {{"Alloc", "", "E[{l = v, ...}] --> let-store y = {l = v, ...} in E[y]"}});
  rules.runs<Select>({"eval H (t.l) = v <- eval H t; {l = v1, ...} = v; v1"}, "E.l",
                     {{"Select", "y = {l = v, ...} in the store", "y.l --> v"}});
}
// clang-format on

}  // namespace

void add_rules(Rec, RuleSet& rules) {
  add_rules(AndOr{}, rules);
  rules.add({rule::Fld, rule::TRec, rule::TFld});
  rules.makes_value(rule::TRec, is_record_type);
  rules.define({
      {"{l1 = t1, ..., ln = tn}", [](Match& m) { return as<Record>(m.node.term) != nullptr; }},
      {"{l1: T1} & ... & {ln: Tn}", [](Match& m) { return is_record_type(m.syntax, m.node.type); }},
      {"G |- ti : Ti for each i", each_field_is_typed},
      {"the labels are distinct", has_distinct_labels},
  });
  add_semantics(rules);
}

}  // namespace f2dot
