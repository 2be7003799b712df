// What the three engines agree on without saying it three times.
#pragma once

#include <optional>
#include <span>

#include "common/base/constant.hpp"

namespace f2dot {

namespace why {
inline constexpr std::string_view not_boolean = "the condition is neither true nor false";
inline constexpr std::string_view not_function = "the value applied is not a function";
}  // namespace why

/// The base types that an operator takes two of.
inline std::span<const std::string_view> operand_types(Operator op) {
  static constexpr std::array<std::string_view, 3> all{"Int", "Bool", "String"};
  return op == Operator::concatenate ? std::span(all).last(1) : std::span(all).first(op >= Operator::equal ? 3 : 1);
}

/// An operator other than `++`, on integers. Arithmetic wraps, and division is total.
/// The commonest come first.
template <class Result>
[[gnu::always_inline]] inline Result operate(Operator op, Int a, Int b) {
  auto bits = [](Int n) { return static_cast<std::uint64_t>(n); };
  if (op == Operator::subtract) [[likely]]
    return static_cast<Int>(bits(a) - bits(b));
  if (op == Operator::less) [[likely]]
    return static_cast<Bool>(a < b);
  if (op == Operator::add) [[likely]]
    return static_cast<Int>(bits(a) + bits(b));
  if (op == Operator::equal) return static_cast<Bool>(a == b);
  if (op == Operator::less_equal) return static_cast<Bool>(a <= b);
  if (op == Operator::greater) return static_cast<Bool>(a > b);
  if (op == Operator::greater_equal) return static_cast<Bool>(a >= b);
  if (op == Operator::not_equal) return static_cast<Bool>(a != b);
  if (op == Operator::multiply) return static_cast<Int>(bits(a) * bits(b));
  if (op == Operator::divide) return b == 0 ? Int{0} : b == -1 ? static_cast<Int>(-bits(a)) : a / b;
  return b == 0 ? a : b == -1 ? Int{0} : a % b;
}

/// Any operator on any constants; nothing if it is stuck. Strings are interned, so equal ones are one pointer.
std::optional<Constant> operate(Names& names, Operator op, const Constant* a, const Constant* b);
std::string_view why_stuck(Operator op);

}  // namespace f2dot
