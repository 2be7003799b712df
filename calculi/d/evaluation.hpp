#pragma once

#include "calculi/d/rung.hpp"
#include "calculi/stlc/evaluation.hpp"

namespace f2dot {

/// ⟨H, T⟩, now a value like any other.
struct TypeBox : Closed<TypeValue> {};

template <class L>
Result<L> eval(D, Interpreter<L>& m, Fuel, Env H, const TypeValue& t) {
  return m.template close<TypeBox>(H, t);
}

}  // namespace f2dot
