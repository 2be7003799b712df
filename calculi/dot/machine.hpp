#pragma once

#include "calculi/dot/evaluation.hpp"
#include "calculi/dsubbotandorrecfix/machine.hpp"

namespace f2dot {

template <class M>
Mode step(Dot, M& m, Fuel, Env H, const New& t) {
  return m.deliver(make_object(m.store, H, t));
}

template <class M>
Mode step(Dot, M& m, Fuel n, Env H, const Conform& t) {
  return m.eval(n + 1, H, t.object);
}

// [].l
struct AfterObject : Frame<Select, &Select::receiver> {};

template <class M>
Mode step(Dot, M& m, Fuel n, Env H, const Select& t) {
  return m.then(AfterObject{{&t, H, n}});
}

template <class M, class V>
Mode resume(Dot, M& m, const AfterObject& k, V o) {
  const auto* field = member_of<DefField>(o, k.t->label);
  if (field == nullptr) return m.stuck(*k.t, why::no_field, k.t->label);
  return m.eval(k.n, as<Object>(o)->env(), field->body);
}

// [].m(u); then [].apply(u) if m is a field; then o.m([])
struct AfterCallee : Frame<Invoke, &Invoke::receiver> {};
struct AfterCalledField : Frame<Invoke, &Invoke::receiver> {};
struct AfterMethodArgument : Frame<Invoke, &Invoke::argument> {
  const DefMethod* method;  // null: the call is stuck, on the label below
  const void* env_or_label;
};

template <class M>
Mode step(Dot, M& m, Fuel n, Env H, const Invoke& t) {
  return m.then(AfterCallee{{&t, H, n}});
}

template <class M, class V>
[[gnu::always_inline]] inline Mode invoke(M& m, const Frame<Invoke, &Invoke::receiver>& k, V o, Name label) {
  if (const auto* method = member_of<DefMethod>(o, label)) {
    return m.then(AfterMethodArgument{{k.t, k.H, k.n}, method, as<Object>(o)->env()});
  }
  const auto* field = member_of<DefField>(o, label);
  if (field == nullptr) return m.push(AfterMethodArgument{{k.t, k.H, k.n}, nullptr, label}, k.n, k.H, k.t->argument);
  Fuel rest = label == m.store.syntax.apply_label ? k.n - 1 : k.n;
  return m.push(AfterCalledField{{k.t, k.H, rest}}, k.n - 1, as<Object>(o)->env(), field->body);
}

template <class M, class V>
Mode resume(Dot, M& m, const AfterCallee& k, V o) {
  return invoke(m, k, o, k.t->label);
}

template <class M, class V>
Mode resume(Dot, M& m, const AfterCalledField& k, V f) {
  return invoke(m, k, f, m.store.syntax.apply_label);
}

template <class M, class V>
Mode resume(Dot, M& m, const AfterMethodArgument& k, V v) {
  if (k.method == nullptr) return m.stuck(*k.t, why::no_method, static_cast<Name>(k.env_or_label));
  return m.eval(k.n, m.store.bind(static_cast<Env>(k.env_or_label), k.method->x, v), k.method->body);
}

template <class M>
Mode step(Dot, M&, Fuel, Env, const Definition auto&) {
  not_a_term();
}

}  // namespace f2dot
