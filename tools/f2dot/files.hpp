#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace f2dot {

/// The operands, with each folder replaced by the programs under it. Links are followed. What archivers and editors
/// leave behind, such as `__MACOSX` and lock files, is passed over.
std::vector<std::string> files_among(const std::vector<std::string>& operands);

/// A program's file name in lower case, without `.f2d` or `.f2d.txt`, and without the ` (1)` of a second download.
/// Nothing, if it is not named as a program.
std::optional<std::string> exercise_of(const std::filesystem::path& file);

}  // namespace f2dot
