#pragma once

#include "calculi/d/evaluation.hpp"
#include "calculi/dsubbotandorrec/rung.hpp"

namespace f2dot {

/// Its environment goes on with a binding for each field, under the address of the field's term.
struct RecordValue : Holding<Record> {};

/// The cell that holds a field, or null.
template <class V>
const Cell* field_of(Heap& heap, V value, Name label) {
  auto record = as<RecordValue>(value);
  const Term* field = record ? record->code().find(label) : nullptr;
  return field != nullptr ? heap.find(record->env(), field) : nullptr;
}

template <class L>
Result<L> eval(Rec, Interpreter<L>& m, Fuel n, Env H, const Record& t) {
  Env fields = H;
  for (const Labelled& field : t.fields) {
    F2DOT_DO(v, m(n, H, field.term));
    fields = m.bind(fields, &field.term, v);
  }
  return m.template close<RecordValue>(fields, t);
}

template <class L>
Result<L> eval(Rec, Interpreter<L>& m, Fuel n, Env H, const Select& t) {
  F2DOT_DO(v, m(n, H, t.receiver));
  const Cell* field = field_of(m.heap, v, t.label);
  if (field == nullptr) return m.stuck(t, why::no_field, t.label);
  return m.content(field);
}

}  // namespace f2dot
