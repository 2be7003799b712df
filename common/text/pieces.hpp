// A text's statements, found by their layout alone. So it works on a text that has holes or syntax errors.
#pragma once

#include <span>

#include "common/text/lexer.hpp"

namespace f2dot {

using Piece = std::span<const Token>;

/// A statement starts in the first column, or after a `;` on its first line, outside all brackets.
std::vector<Piece> pieces_of(const std::vector<Token>& tokens);

/// 1 for an opening bracket, -1 for a closing one, and otherwise 0.
int nesting_of(const Token& token);

}  // namespace f2dot
