#pragma once

#include "calculi/dsubbotandorrec/machine.hpp"
#include "calculi/dsubbotandorrecfix/evaluation.hpp"

namespace f2dot {

// mu x. [], where H begins with x
struct AfterKnot : Frame<Mu, &Mu::body> {};

template <class M>
Mode step(Fix, M& m, Fuel n, Env H, const Mu& t) {
  ++m.store.knots;
  return m.then(AfterKnot{{&t, m.store.bind(H, t.x, Unit::unit), n}});
}

template <class M, class V>
Mode resume(Fix, M& m, const AfterKnot& k, V v) {
  --m.store.knots;
  m.store.assign(k.H, v);
  return m.deliver(v);
}

}  // namespace f2dot
