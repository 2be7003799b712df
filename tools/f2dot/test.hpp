#pragma once

#include "common/driver/arguments.hpp"

namespace f2dot {

/// `f2dot test`: marks files against the answers that they state.
Status test_files(const Arguments& arguments);

}  // namespace f2dot
