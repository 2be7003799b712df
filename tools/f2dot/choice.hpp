// Which rung a command is about.
#pragma once

#include "common/driver/commands.hpp"

namespace f2dot {

/// Throws a Diagnostic if there is none.
const Calculus& rung_named(const std::string& name);

/// The program, checked on the rung of `--rung`, or else on the lowest that has its forms. That one is announced.
Checked check_on_its_rung(const Arguments& arguments, const Input& input);

}  // namespace f2dot
