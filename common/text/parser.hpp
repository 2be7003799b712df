#pragma once

#include "common/base/function_ref.hpp"
#include "common/text/source.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

inline constexpr std::size_t nesting_limit = 10'000;

/// Throws a Diagnostic at the first syntax error. `is_bound` tells the variables that earlier sources have bound,
/// since a word such as `trait` is a keyword only where no variable has that name.
surface::Program parse(const Source& source, Names& names, FunctionRef<bool(Name)> is_bound);
surface::Program parse(const Source& source, Names& names);

/// Whether the text breaks off inside a statement, so that another line may complete it.
bool is_unfinished(const std::string& text, std::span<const std::string_view> keywords = {});

}  // namespace f2dot
