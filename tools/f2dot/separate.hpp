#pragma once

#include "common/calculus.hpp"

namespace f2dot {

/// `f2dot separate`: prints a program with a query that each rung proves and the other does not, if it finds one among
/// the `count` smallest.
void separate(const Calculus& one, const Calculus& other, std::uint64_t count);

}  // namespace f2dot
