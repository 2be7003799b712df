#pragma once

#include "calculi/dsubbotandorrec/evaluation.hpp"
#include "calculi/dsubbotandorrecfix/rung.hpp"

namespace f2dot {

// The body is a value that does not look at x, so x can be bound first and given its value afterwards.
template <class L>
Result<L> eval(Fix, Interpreter<L>& m, Fuel n, Env H, const Mu& t) {
  Env knot = m.bind(H, t.x, Unit::unit);
  ++m.knots;
  F2DOT_DO(v, m(n, knot, t.body));
  --m.knots;
  m.assign(knot, v);
  return v;
}

}  // namespace f2dot
