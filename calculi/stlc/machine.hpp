// The rules of evaluation.hpp, cut at each F2DOT_DO. What follows a cut is a frame.
#pragma once

#include "calculi/stlc/evaluation.hpp"
#include "common/run/machine.hpp"

namespace f2dot {

// A term that needs no frame: a variable, a constant, or `x op n`. This is only a shortcut; when it does
// not apply, or the fuel or an operand is wrong, the rules below take the long way.
template <class M, class V>
[[gnu::always_inline]] inline bool immediate(Stlc, M& m, Fuel n, Env H, const Term& term, V& value) {
  constexpr std::size_t prim = M::template index_of<Prim>;
  if (n < 2) [[unlikely]]
    return false;
  if (term->index != prim) return m.atom(H, term.get(), value);
  const auto& t = form_of<Prim>(term.get());
  if (t.x == nullptr) return false;
  V a = m.store.value_of(H, t.x);
  if (!holds<Int>(a)) [[unlikely]]
    return false;
  value = operate<V>(t.op, *as<Int>(a), t.n);
  return true;
}

template <class M>
Mode step(Stlc, M& m, Fuel, Env H, const Var& t) {
  return m.deliver(m.store.value_of(H, t.x));
}

template <class M>
Mode step(Stlc, M& m, Fuel, Env, const Const& t) {
  return m.deliver(t.packed);
}

template <class M>
Mode step(Stlc, M& m, Fuel, Env H, const Lambda& t) {
  return m.deliver(m.store.template close<Closure>(H, t));
}

// [] u, then f []
struct AfterFunction : Frame<App, &App::function> {};
template <class V>
struct AfterArgument : Frame<App, &App::argument> {
  V f;
};

template <class M>
Mode step(Stlc, M& m, Fuel n, Env H, const App& t) {
  return m.then(AfterFunction{{&t, H, n}});
}

template <class M, class V>
Mode resume(Stlc, M& m, const AfterFunction& k, V f) {
  return m.then(AfterArgument<V>{{k.t, k.H, k.n}, f});
}

template <class M, class V>
Mode resume(Stlc, M& m, const AfterArgument<V>& k, V v) {
  auto closure = as<Closure>(k.f);
  if (!closure) return m.stuck(*k.t, why::not_function);
  return m.eval(k.n, m.store.bind(closure->env(), closure->code().x, v), closure->code().body);
}

// let x = [] in u
struct AfterDefinition : Frame<Let, &Let::definition> {};

template <class M>
Mode step(Stlc, M& m, Fuel n, Env H, const Let& t) {
  return m.then(AfterDefinition{{&t, H, n}});
}

template <class M, class V>
Mode resume(Stlc, M& m, const AfterDefinition& k, V v) {
  return m.eval(k.n, m.store.bind(k.H, k.t->x, v), k.t->body);
}

// if [] then t else u
struct AfterCondition : Frame<If, &If::condition> {};

template <class M>
Mode step(Stlc, M& m, Fuel n, Env H, const If& t) {
  return m.then(AfterCondition{{&t, H, n}});
}

template <class M, class V>
Mode resume(Stlc, M& m, const AfterCondition& k, V v) {
  if (!holds<Bool>(v)) return m.stuck(*k.t, why::not_boolean);
  // A branch can be predicted; with `?:`, the next step would wait for the condition.
  if (*as<Bool>(v) == Bool::yes) return m.finish(k.n, k.H, k.t->yes);
  return m.finish(k.n, k.H, k.t->no);
}

// [] + u, then a + []
struct AfterLeft : Frame<Prim, &Prim::left> {};
template <class V>
struct AfterRight : Frame<Prim, &Prim::right> {
  V a;
};

template <class M>
Mode step(Stlc, M& m, Fuel n, Env H, const Prim& t) {
  return m.then(AfterLeft{{&t, H, n}});
}

template <class M, class V>
Mode resume(Stlc, M& m, const AfterLeft& k, V a) {
  return m.then(AfterRight<V>{{k.t, k.H, k.n}, a});
}

template <class M, class V>
Mode resume(Stlc, M& m, const AfterRight<V>& k, V b) {
  V a = k.a;
  if (takes_integers(*k.t, a, b)) [[likely]]
    return m.deliver(operate<V>(k.t->op, *as<Int>(a), *as<Int>(b)));
  auto result = operate_otherwise(m.store, *k.t, a, b);
  return holds<Error>(result) ? Mode::error : m.deliver(V(result.bits));
}

template <class M>
Mode step(Stlc, M& m, Fuel n, Env H, const Ascribe& t) {
  return m.eval(n + 1, H, t.term);
}

}  // namespace f2dot
