#include "common/fuzz/edits.hpp"

#include <algorithm>

#include "common/base/constant.hpp"
#include "common/text/lexer.hpp"

namespace f2dot {
namespace {

struct Piece {
  enum Kind : std::uint8_t { name, type, constant, group, line } kind;
  std::size_t begin, end;
};

std::vector<Piece> pieces_of(const std::string& program) {
  Sources sources;
  Names names;
  const Source& source = sources.add("", program);
  std::vector<Piece> pieces;
  std::vector<std::size_t> openers;
  for (const Token& token : tokenize(source, names)) {
    std::size_t begin = token.span.begin - source.base;
    std::size_t end = token.span.end - source.base;
    std::string_view text = token.kind == TokenKind::fixed ? std::string_view(*token.text) : "";
    bool is_base = text == "Top" || text == "Bot" || std::ranges::find(constant_types, text) != constant_types.end();
    if (token.kind == TokenKind::lower) pieces.push_back({Piece::name, begin, end});
    if (token.kind == TokenKind::upper ? *token.text != "Type" : is_base) pieces.push_back({Piece::type, begin, end});
    if (token.kind == TokenKind::integer || token.kind == TokenKind::string || text == "true" || text == "false" ||
        text == "unit") {
      pieces.push_back({Piece::constant, begin, end});
    }
    if (text == "(" || text == "{") openers.push_back(begin);
    if ((text == ")" || text == "}") && !openers.empty()) {
      pieces.push_back({Piece::group, openers.back(), end});
      openers.pop_back();
    }
  }
  return pieces;
}

std::string text_of(const std::string& program, Piece piece) {
  return program.substr(piece.begin, piece.end - piece.begin);
}

std::string replaced(std::string program, Piece piece, const std::string& by) {
  return program.replace(piece.begin, piece.end - piece.begin, by);
}

// Each is shorter. The largest cuts come first.
std::vector<std::string> smaller(const std::string& program) {
  std::vector<std::string> all;
  for (std::size_t begin = 0, end = 0; (end = program.find('\n', begin)) != std::string::npos; begin = end + 1) {
    all.push_back(replaced(program, {Piece::line, begin, end + 1}, ""));
  }
  std::vector<Piece> pieces = pieces_of(program);
  for (Piece outer : pieces) {
    if (outer.kind != Piece::group) continue;
    all.push_back(text_of(program, outer) + "\n");
    for (const char* simple : {"0", "true", "Int", "Top"}) all.push_back(replaced(program, outer, simple));
    for (Piece inner : pieces) {
      if (outer.begin < inner.begin && inner.end < outer.end)
        all.push_back(replaced(program, outer, text_of(program, inner)));
    }
  }
  std::erase_if(all, [&](const std::string& candidate) { return candidate.size() >= program.size(); });
  std::ranges::stable_sort(all, {}, &std::string::size);
  return all;
}

}  // namespace

std::string mutate(const std::string& program, std::mt19937_64& random) {
  std::vector<Piece> pieces = pieces_of(program);
  Piece victim = pieces[random() % pieces.size()];
  std::erase_if(pieces, [&](Piece other) {
    bool fits =
        other.kind == victim.kind || (victim.kind != Piece::type && other.kind != Piece::type && random() % 4 == 0);
    return !fits || text_of(program, other) == text_of(program, victim);
  });
  return replaced(program, victim, pieces.empty() ? "unit" : " " + text_of(program, pieces[random() % pieces.size()]));
}

std::string shrink(std::string program, FunctionRef<bool(const std::string&)> fails) {
  while (true) {
    std::vector<std::string> candidates = smaller(program);
    auto found = std::ranges::find_if(candidates, fails);
    if (found == candidates.end()) return program;
    program = *found;
  }
}

}  // namespace f2dot
