#pragma once

#include "common/calculus.hpp"

namespace f2dot {

/// The list of rungs: the ladder, and then the side rungs.
const Ladder& all_rungs();

/// The ladder alone, from the lowest rung up.
const Ladder& ladder();

/// Null if there is none of that name.
const Calculus* find_rung(std::string_view name);

/// The rungs of the ladder that accept all that this one does, references aside.
Ladder rungs_above(const Calculus& rung);

}  // namespace f2dot
