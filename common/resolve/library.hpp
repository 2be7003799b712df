// The standard library. Its sources are in common/std/, and are built into the executables.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace f2dot {

/// The text of `std/list`, say; or nothing.
std::string_view library_source(std::string_view path);
/// Those that a program would import.
std::vector<std::string> library_paths();
/// Whether the file has a top-level definition of this name.
bool library_defines(std::string_view path, const std::string& name);
/// The path of a file to import for that name; or nothing.
std::string_view library_that_defines(const std::string& name);

/// A name of Scala's that means something of the library's, if nothing else binds it.
struct PreludeName {
  std::string_view written, path, name;
};
const PreludeName* in_prelude(std::string_view written, bool is_type);
/// What the `List` of `List(a, b)` stands for. The library has no such function, so the sugar spells the list out.
inline constexpr std::string_view list_of_arguments = "List";

}  // namespace f2dot
