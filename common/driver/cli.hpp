#pragma once

#include "common/calculus.hpp"

namespace f2dot {

/// The whole of `f2dot-RUNG`.
int run_rung(const Calculus& calculus, int argc, char** argv);

}  // namespace f2dot
