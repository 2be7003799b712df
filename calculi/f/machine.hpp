#pragma once

#include "calculi/f/evaluation.hpp"
#include "calculi/stlc/machine.hpp"

namespace f2dot {

template <class M>
Mode step(SystemF, M& m, Fuel, Env H, const TypeLambda& t) {
  return m.deliver(m.store.template close<TypeFunction>(H, t));
}

// [] [T]
struct AfterTypeFunction : Frame<TypeApp, &TypeApp::function> {};

template <class M>
Mode step(SystemF, M& m, Fuel n, Env H, const TypeApp& t) {
  return m.then(AfterTypeFunction{{&t, H, n}});
}

template <class M, class V>
Mode resume(SystemF, M& m, const AfterTypeFunction& k, V f) {
  auto closure = as<TypeFunction>(f);
  if (!closure) return m.stuck(*k.t, why::not_polymorphic);
  V argument = m.store.template close<TypeClosure>(k.H, *k.t);
  return m.eval(k.n, m.store.bind(closure->env(), closure->code().x, argument), closure->code().body);
}

}  // namespace f2dot
