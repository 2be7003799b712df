// The standard library. Its sources are in common/std/, and are built into the executables.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace f2dot {

/// The text of `std/list`, say; or nothing.
std::string_view library_source(std::string_view path);
std::vector<std::string> library_paths();
/// The path of the file that has a top-level definition of this name; or nothing.
std::string_view library_that_defines(const std::string& name);

}  // namespace f2dot
