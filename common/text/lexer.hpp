#pragma once

#include <vector>

#include "common/base/name.hpp"
#include "common/text/source.hpp"

namespace f2dot {

enum class TokenKind : std::uint8_t { lower, upper, integer, string, fixed, end };

struct Token {
  Span span;
  Name text;  // a name, digits, a string's content, or the ASCII spelling of a keyword or symbol
  TokenKind kind;
  std::uint32_t column;
  bool starts_line;
  bool touches_previous;
};

/// The tokens of a source, closed by one of kind `end`. Throws a Diagnostic.
std::vector<Token> tokenize(const Source& source, Names& names);

bool is_reserved(std::string_view word);
/// Whether a program could use the text as a name.
bool is_name(const std::string& text);

}  // namespace f2dot
