#pragma once

#include "common/fuzz/generator.hpp"

namespace f2dot {

Sort function_sort(Generator& g, const Sort& parameter, const Sort& result);
/// A type of which nothing is known but that `witness` has it, and that `use` can take it apart.
Sort abstract_sort(std::string text, std::string witness, std::function<std::string(const std::string&)> use = {});

}  // namespace f2dot
