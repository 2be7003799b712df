#pragma once

#include "common/driver/arguments.hpp"

namespace f2dot {

/// `ladder` has the rungs that `:rung` may move to. Any files among the arguments are loaded first.
Status repl(const Calculus& calculus, const Ladder& ladder, const Arguments& arguments);

}  // namespace f2dot
