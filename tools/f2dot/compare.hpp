#pragma once

#include "common/driver/arguments.hpp"

namespace f2dot {

/// Runs files, and the `.f2d` files in folders, on every rung.
Status compare(const Arguments& arguments);

}  // namespace f2dot
