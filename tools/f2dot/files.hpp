#pragma once

#include <string>
#include <vector>

namespace f2dot {

/// The operands, with each folder replaced by the `.f2d` files under it. Folders named after rungs come first, in the
/// order of the ladder.
std::vector<std::string> files_among(const std::vector<std::string>& operands);

}  // namespace f2dot
