#pragma once

#include "common/calculus.hpp"

namespace f2dot {

/// The list of rungs, from the lowest up.
const Ladder& ladder();

/// Null if there is none of that name.
const Calculus* find_rung(std::string_view name);

/// The rungs that accept all that this one does, references aside.
Ladder rungs_above(const Calculus& rung);

}  // namespace f2dot
