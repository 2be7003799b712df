#pragma once

#include "calculi/dsubbotandorrecfix/machine.hpp"
#include "calculi/dsubbotandorrecfixmut/evaluation.hpp"

namespace f2dot {

// ref []
struct AfterInitial : Frame<NewRef, &NewRef::content> {};

template <class M>
Mode step(WithReferences, M& m, Fuel n, Env H, const NewRef& t) {
  return m.then(AfterInitial{{&t, H, n}});
}

template <class M, class V>
Mode resume(WithReferences, M& m, const AfterInitial& k, V v) {
  return m.deliver(allocate(m.store, k.H, *k.t, v));
}

// []!
struct AfterSource : Frame<Read, &Read::cell> {};

template <class M>
Mode step(WithReferences, M& m, Fuel n, Env H, const Read& t) {
  return m.then(AfterSource{{&t, H, n}});
}

template <class M, class V>
Mode resume(WithReferences, M& m, const AfterSource& k, V cell) {
  if (!holds<Location>(cell)) return m.stuck(*k.t, why::not_reference);
  return m.deliver(m.store.content(as<Location>(cell)->env()));
}

// [] := u, then cell := []
struct AfterTarget : Frame<Write, &Write::cell> {};
template <class V>
struct AfterContent : Frame<Write, &Write::content> {
  V cell;
};

template <class M>
Mode step(WithReferences, M& m, Fuel n, Env H, const Write& t) {
  return m.then(AfterTarget{{&t, H, n}});
}

template <class M, class V>
Mode resume(WithReferences, M& m, const AfterTarget& k, V cell) {
  return m.then(AfterContent<V>{{k.t, k.H, k.n}, cell});
}

template <class M, class V>
Mode resume(WithReferences, M& m, const AfterContent<V>& k, V v) {
  V cell = k.cell;
  if (!holds<Location>(cell)) return m.stuck(*k.t, why::not_reference);
  overwrite(m.store, *as<Location>(cell), v);
  return m.deliver(v);
}

}  // namespace f2dot
