// `explain --format coq` and `core --format coq`.
#pragma once

#include "common/driver/commands.hpp"

namespace f2dot {

/// Checks the program on `rung`, and writes what `dot` makes of it.
Status export_to_coq(const Checked& program, const Arguments& arguments, const Input& input);

}  // namespace f2dot
