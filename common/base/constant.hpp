#pragma once

#include <array>
#include <boost/variant2/variant.hpp>
#include <cstdint>
#include <string>

#include "common/base/name.hpp"

namespace f2dot {

// Each is one whole word, so that a value travels in two registers.
using Int = std::int64_t;
enum class Bool : std::int64_t { no, yes };
enum class Unit : std::int64_t { unit };
using String = Name;

using Constant = boost::variant2::variant<Int, Bool, Unit, String>;

/// The name of each alternative's type.
inline constexpr std::array<std::string_view, 4> constant_types{"Int", "Bool", "Unit", "String"};

enum class Operator : std::uint8_t {
  add,
  subtract,
  multiply,
  divide,
  remainder,
  concatenate,
  less,
  less_equal,
  greater,
  greater_equal,
  equal,
  not_equal
};
inline constexpr std::array<std::string_view, 12> operator_symbols{"+", "-",  "*", "/",  "%",  "++",
                                                                   "<", "<=", ">", ">=", "==", "!="};

inline bool compares(Operator op) { return op >= Operator::less; }
inline bool multiplies(Operator op) { return op >= Operator::multiply && op <= Operator::remainder; }

/// The constant as a program writes it.
std::string spell(const Constant& constant);

}  // namespace f2dot
