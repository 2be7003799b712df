#pragma once

#include <cstdint>

namespace f2dot {

/// All that shared code knows of a rung's forms. A form may declare `static constexpr Role role`.
enum class Role : std::uint8_t {
  plain,
  definition,     // a member of an object, which is not evaluated on its own
  has_receiver,   // its first subterm runs first, and the Recv rule may name it
  ascription,     // (t : T)
  object,         // new {z => d ...}
  greatest,       // Top
  least,          // Bot
  meet,           // &
  join,           // |
  bounds,         // a type member: its parts are a lower and an upper bound
  selection,      // x.L
  function,       // a parameter's type, and a result that may depend on it
  quantifier,     // a bound, and a body under a type variable
  type_variable,  // X, where that is not encoded as a selection
  field,          // {l: T}
  self,           // {z => T}
  reference,      // Ref T
};

}  // namespace f2dot
