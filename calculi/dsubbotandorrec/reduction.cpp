#include "calculi/dsubbotandorrec/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {

// E ::= ... | {l = v, ..., l = E, l = t, ...} | E.l
const Term* operand(Rec, Reducer&, std::size_t i, const Record& t) {
  return i < t.fields.size() ? &t.fields[i].term : nullptr;
}
const Term* operand(Rec, Reducer&, std::size_t i, const Select& t) { return nth(i, t.receiver); }

Reduction reduce(Rec, Reducer& r, const Record& t) { return r.allocate(t); }

// x.l  -->  v, where the store has x = {..., l = v, ...}
Reduction reduce(Rec, Reducer& r, const Select& t) {
  const auto* record = r.stored<Record>(t.receiver);
  const Term* field = record != nullptr ? record->find(t.label) : nullptr;
  if (field == nullptr) return {why::no_field, nullptr, t.label};
  return {"Select", *field};
}

void show(Rec, ValuePrinter& p, const RuntimeValue& v, const Record& t) {
  p.fields(t.fields.size(), [&](std::size_t i) {
    return std::pair{t.fields[i].label, p.engine.part(v, t.fields[i].term)};
  });
}

}  // namespace f2dot
