#pragma once

#include "common/text/source.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

inline constexpr std::size_t nesting_limit = 10'000;

/// Throws a Diagnostic at the first syntax error.
surface::Program parse(const Source& source, Names& names);

/// Whether the text breaks off inside a statement, so that another line may complete it.
bool is_unfinished(const std::string& text);

}  // namespace f2dot
