// Figure 2. `m(n, H, t)` is `eval n H t`, and each rule is given the fuel for its parts.
#pragma once

#include "calculi/stlc/primitives.hpp"
#include "calculi/stlc/rung.hpp"
#include "common/run/interpreter.hpp"

namespace f2dot {

struct Closure : Closed<Lambda> {};

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel, Env H, const Var& t) {
  return m.value_of(H, t.x);
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>&, Fuel, Env, const Const& t) {
  return t.packed;
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel, Env H, const Lambda& t) {
  return m.template close<Closure>(H, t);
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel n, Env H, const App& t) {
  F2DOT_DO(f, m(n, H, t.function));
  F2DOT_DO(v, m(n, H, t.argument));
  auto closure = as<Closure>(f);
  if (!closure) return m.stuck(t, why::not_function);
  return m(n, m.bind(closure->env(), closure->code().x, v), closure->code().body);
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel n, Env H, const Let& t) {
  F2DOT_DO(v, m(n, H, t.definition));
  return m(n, m.bind(H, t.x, v), t.body);
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel n, Env H, const If& t) {
  F2DOT_DO(v, m(n, H, t.condition));
  if (!holds<Bool>(v)) return m.stuck(t, why::not_boolean);
  return *as<Bool>(v) == Bool::yes ? m(n, H, t.yes) : m(n, H, t.no);
}

template <class V>
[[gnu::always_inline]] inline bool takes_integers(const Prim& t, V a, V b) {
  return holds<Int>(a) && holds<Int>(b) && t.op != Operator::concatenate;
}

template <class L>
[[gnu::cold, gnu::noinline]] Result<L> operate_otherwise(Store<L>& m, const Prim& t, Value<L> a, Value<L> b) {
  RuntimeValue left = m.reflect(a);
  RuntimeValue right = m.reflect(b);
  auto result = operate(m.syntax.names, t.op, left.code == nullptr ? &left.constant : nullptr,
                        right.code == nullptr ? &right.constant : nullptr);
  if (!result) return m.stuck(t, why_stuck(t.op));
  return Packed<Constant>::of(*result);
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel n, Env H, const Prim& t) {
  F2DOT_DO(a, m(n, H, t.left));
  F2DOT_DO(b, m(n, H, t.right));
  return takes_integers(t, a, b) ? operate<Result<L>>(t.op, *as<Int>(a), *as<Int>(b)) : operate_otherwise(m, t, a, b);
}

template <class L>
Result<L> eval(Stlc, Interpreter<L>& m, Fuel n, Env H, const Ascribe& t) {
  return m.for_free(n, H, t.term);
}

}  // namespace f2dot
