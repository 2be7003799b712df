// Replacing the selections in a type by their bounds, each on the side that its place calls for.
#pragma once

#include "common/check/avoidance.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot::elaborate {

/// What to put for a selection: a type on that side of it, the selection itself to keep it, or null if there is none.
using Replace = FunctionRef<Type(Type selection, Variance side)>;

/// A type on that side of `type`, or null. Parts whose variables all rank below `from` are left alone.
Type approximate(Syntax& syntax, Type type, Variance side, std::uint64_t from, Replace replace);

/// How a type varies with a part of it.
struct Polarity {
  bool is_covariant = false, is_contravariant = false;
};
/// `may_hold` says which parts are worth looking into.
Polarity polarity(Type whole, Type part, FunctionRef<bool(Type)> may_hold);

/// The side that the `i`th plain field of a type is on, when the whole is on `side`.
Variance side_of_field(Type type, std::size_t i, Variance side);

}  // namespace f2dot::elaborate
