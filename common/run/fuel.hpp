// The fuel monad of Figure 2. Evaluation is a total function, since it counts down, and it has three outcomes:
//
//   Timeout        the fuel ran out; more might do
//   Done Error     the term is stuck, which soundness rules out
//   Done (Val v)   a value
#pragma once

#include "common/run/engine.hpp"
#include "common/run/values.hpp"

namespace f2dot {

struct Timeout {};
struct Error {};

/// Timeout | Done (Error | Val v), as one flat choice. A value converts to a result: that is the monad's `return`.
template <class L>
using Result = Packed<mp::mp_push_back<ValueVariant<L>, Timeout, Error>>;

template <class L>
bool is_value(Result<L> result) {
  return result.bits.kind < mp::mp_size<ValueVariant<L>>::value;
}

/// The monad's bind, `x <- result`: `x` is the value, and a Timeout or an Error is returned at once.
// NOLINTBEGIN(bugprone-macro-parentheses): `x` is a name to declare
#define F2DOT_DO(x, result)                    \
  const Result<L> x##_result = (result);       \
  if (!is_value<L>(x##_result)) [[unlikely]] { \
    return x##_result;                         \
  }                                            \
  const Value<L> x(x##_result.bits)
// NOLINTEND(bugprone-macro-parentheses)

/// eval 0 = Timeout, and eval (n + 1) = rule n. Each part of a term gets all of `n`, so fuel is depth.
template <class L, class Rule>
Result<L> spend(Fuel n, const Rule& rule) {
  if (n == 0) return Timeout{};
  return rule(n - 1);
}

}  // namespace f2dot
