#pragma once

#include "calculi/d/machine.hpp"
#include "calculi/dsubbotandorrec/evaluation.hpp"

namespace f2dot {

// {l1 = v1, ..., l = [], ...}
struct AfterField {
  const Record* t;
  Env H;
  Fuel n;
  Env fields;
  std::size_t i;

  [[nodiscard]] const Term& hole() const { return t->fields[i].term; }
};

// In line, or the machine's registers would need an address.
template <class M>
[[gnu::always_inline]] inline Mode next_field(M& m, const AfterField& k) {
  if (k.i == k.t->fields.size()) return m.deliver(m.store.template close<RecordValue>(k.fields, *k.t));
  return m.push(k, k.n, k.H, k.hole());
}

template <class M>
Mode step(Rec, M& m, Fuel n, Env H, const Record& t) {
  return next_field(m, {&t, H, n, H, 0});
}

template <class M, class V>
Mode resume(Rec, M& m, const AfterField& k, V v) {
  return next_field(m, {k.t, k.H, k.n, m.store.bind(k.fields, &k.hole(), v), k.i + 1});
}

// [].l
struct AfterRecord : Frame<Select, &Select::receiver> {};

template <class M>
Mode step(Rec, M& m, Fuel n, Env H, const Select& t) {
  return m.then(AfterRecord{{&t, H, n}});
}

template <class M, class V>
Mode resume(Rec, M& m, const AfterRecord& k, V v) {
  const Cell* field = field_of(m.store.heap, v, k.t->label);
  if (field == nullptr) return m.stuck(*k.t, why::no_field, k.t->label);
  return m.deliver(m.store.content(field));
}

}  // namespace f2dot
