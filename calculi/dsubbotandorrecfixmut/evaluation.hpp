#pragma once

#include "calculi/dsubbotandorrecfix/evaluation.hpp"
#include "calculi/dsubbotandorrecfixmut/rung.hpp"

namespace f2dot {

/// The store is the heap: a location's environment begins with the one cell that is ever overwritten.
struct Location : Holding<NewRef> {};

template <class L>
Value<L> allocate(Store<L>& store, Env H, const NewRef& t, Value<L> content) {
  Value<L> location = store.template close<Location>(store.bind(H, &t.content, content), t);
  if (store.observer != nullptr) store.observer->stored(store.reflect(location));
  return location;
}

template <class L>
void overwrite(Store<L>& store, Location location, Value<L> content) {
  store.assign(location.env(), content);
  if (store.observer != nullptr) store.observer->stored(store.reflect(location));
}

template <class L>
Result<L> eval(WithReferences, Interpreter<L>& m, Fuel n, Env H, const NewRef& t) {
  F2DOT_DO(v, m(n, H, t.content));
  return allocate(m, H, t, v);
}

template <class L>
Result<L> eval(WithReferences, Interpreter<L>& m, Fuel n, Env H, const Read& t) {
  F2DOT_DO(cell, m(n, H, t.cell));
  if (!holds<Location>(cell)) return m.stuck(t, why::not_reference);
  return m.content(as<Location>(cell)->env());
}

template <class L>
Result<L> eval(WithReferences, Interpreter<L>& m, Fuel n, Env H, const Write& t) {
  F2DOT_DO(cell, m(n, H, t.cell));
  F2DOT_DO(v, m(n, H, t.content));
  if (!holds<Location>(cell)) return m.stuck(t, why::not_reference);
  overwrite(m, *as<Location>(cell), v);
  return v;
}

}  // namespace f2dot
