#pragma once

#include "calculi/f/machine.hpp"
#include "tests/example/evaluation.hpp"

namespace f2dot {

// inl [T] [], and inr [S] []
template <class Side>
struct AfterTagged : Frame<Side, &Side::content> {};

template <class M, Injection Side>
Mode step(Sums, M& m, Fuel n, Env H, const Side& t) {
  return m.then(AfterTagged<Side>{{&t, H, n}});
}

template <class M, class V, class Side>
Mode resume(Sums, M& m, const AfterTagged<Side>& k, V v) {
  return m.deliver(m.store.template close<Tagged<Side>>(m.store.bind(k.H, &k.t->content, v), *k.t));
}

// case [] of ...
struct AfterSubject : Frame<Case, &Case::subject> {};

template <class M>
Mode step(Sums, M& m, Fuel n, Env H, const Case& t) {
  return m.then(AfterSubject{{&t, H, n}});
}

template <class M, class V>
Mode resume(Sums, M& m, const AfterSubject& k, V v) {
  auto& store = m.store;
  if (auto left = as<Tagged<Inl>>(v))
    return m.eval(k.n, store.bind(k.H, k.t->x, store.content(left->env())), k.t->left);
  if (auto right = as<Tagged<Inr>>(v))
    return m.eval(k.n, store.bind(k.H, k.t->y, store.content(right->env())), k.t->right);
  return m.stuck(*k.t, why::not_tagged);
}

}  // namespace f2dot
