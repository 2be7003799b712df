#pragma once

#include "calculi/f/rung.hpp"
#include "calculi/stlc/evaluation.hpp"

namespace f2dot {

struct TypeFunction : Closed<TypeLambda> {};

/// ⟨H, T⟩: a type argument is never substituted. It is passed with the environment that it was written in.
struct TypeClosure : Closed<TypeApp, Keeps::nothing> {
  [[nodiscard]] Type own_type() const { return code().argument; }
};

template <class L>
Result<L> eval(SystemF, Interpreter<L>& m, Fuel, Env H, const TypeLambda& t) {
  return m.template close<TypeFunction>(H, t);
}

template <class L>
Result<L> eval(SystemF, Interpreter<L>& m, Fuel n, Env H, const TypeApp& t) {
  F2DOT_DO(f, m(n, H, t.function));
  auto closure = as<TypeFunction>(f);
  if (!closure) return m.stuck(t, why::not_polymorphic);
  return m(n, m.bind(closure->env(), closure->code().x, m.template close<TypeClosure>(H, t)), closure->code().body);
}

}  // namespace f2dot
