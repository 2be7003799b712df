// What the three engines agree on without saying it three times.
#pragma once

#include "common/base/constant.hpp"

namespace f2dot {

namespace why {
inline constexpr std::string_view not_integers = "an operand is not an integer";
inline constexpr std::string_view not_boolean = "the condition is neither true nor false";
inline constexpr std::string_view not_function = "the value applied is not a function";
}  // namespace why

/// Arithmetic wraps.
template <class Result>
[[gnu::always_inline]] inline Result operate(Operator op, Int a, Int b) {
  auto bits = [](Int n) { return static_cast<std::uint64_t>(n); };
  if (op == Operator::add) return static_cast<Int>(bits(a) + bits(b));
  if (op == Operator::subtract) return static_cast<Int>(bits(a) - bits(b));
  if (op == Operator::multiply) return static_cast<Int>(bits(a) * bits(b));
  return static_cast<Bool>(op == Operator::less ? a < b : op == Operator::less_equal ? a <= b : a == b);
}

}  // namespace f2dot
