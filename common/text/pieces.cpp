#include "common/text/pieces.hpp"

#include <algorithm>

namespace f2dot {
namespace {

bool is_among(const Token& token, std::initializer_list<std::string_view> fixed) {
  return token.kind == TokenKind::fixed && std::ranges::find(fixed, *token.text) != fixed.end();
}

bool may_start(const Token& token) {
  return token.kind != TokenKind::fixed ||
         is_among(token, {"val", "def", "type", "assume", "query", "(", "{", "new", "lambda", "Lambda", "mu", "let",
                          "if", "true", "false", "unit", "ref", "!", "???"});
}

bool may_end(const Token& token) {
  return token.kind != TokenKind::fixed || is_among(token, {")", "]", "}", "!", "???", "true", "false", "unit", "Top",
                                                            "Bot", "Bool", "Int", "String", "Unit"});
}

}  // namespace

int nesting_of(const Token& token) {
  return is_among(token, {"(", "[", "{"}) ? 1 : is_among(token, {")", "]", "}"}) ? -1 : 0;
}

std::vector<Piece> pieces_of(const std::vector<Token>& tokens) {
  std::vector<Piece> all;
  std::size_t start = 0;
  int depth = 0;
  bool is_on_first_line = true;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    bool starts_line = i != start && token.starts_line;
    bool is_separator = depth <= 0 && is_on_first_line && is_among(token, {";"});
    // A definition in the first column ends whatever was left unfinished.
    bool is_next =
        starts_line && token.column == 1 && depth <= 0 &&
        (is_among(token, {"val", "def", "type", "assume", "query"}) || (may_start(token) && may_end(tokens[i - 1])));
    is_on_first_line = is_on_first_line && !starts_line;
    if (is_separator || is_next || token.kind == TokenKind::end) {
      if (i != start) all.emplace_back(tokens.data() + start, i - start);
      start = is_separator ? i + 1 : i;
      depth = 0;
      is_on_first_line = true;
    }
    depth += nesting_of(token);
  }
  return all;
}

}  // namespace f2dot
