// Bodies that are marked by indentation, as in Scala 3. They start with a definition, which no term and no type does.
#include "common/base/stack.hpp"
#include "common/text/grammar.hpp"

namespace f2dot::surface {

bool Parser::sees_indented_definition(std::size_t ahead) const {
  if (!peek(ahead).starts_line || at_ + ahead == 0) return false;
  if (!sees_any({"val", "def", "type"}, ahead) && !sees_soft_statement(ahead)) return false;
  std::size_t line = at_ + ahead - 1;
  while (!tokens_[line].starts_line) --line;
  // The head of a definition may have gone on over several lines.
  bool is_in_statement = tokens_[statement_].starts_line && statement_ < at_ + ahead;
  return peek(ahead).column > std::min(tokens_[line].column, is_in_statement && margin_ != 0
                                                                 ? static_cast<std::uint32_t>(margin_)
                                                                 : UINT32_MAX);
}

bool Parser::sees_end_of_indented() const {
  return sees(TokenKind::end) || sees_any({"}", ")", "]", ",", "else"}) ||
         (peek().starts_line && peek().column < margin_);
}

bool Parser::sees_body() const { return sees("{") || (sees(":") && sees_indented_definition(1)); }

Name Parser::body(FunctionRef<void()> member) {
  Scope of_self(*this);
  Name named = nullptr;
  if (sees("{")) {
    bracketed("{", "}", [&] {
      named = self();
      list([&] { deep(member); });  // a member takes as much stack again as a bracket does
    });
    return named;
  }
  expect(":");
  Override indented(margin_, peek().column);
  nested([&] {
    while (!sees_end_of_indented()) {
      member();
      if (accept(";") || peek().starts_line || sees_end_of_indented()) continue;
      refuse_what_is_not_offered();
      expected("the end of the line");
    }
  });
  skip_end_marker();
  return named;
}

const Term* Parser::indented_block() {
  Span start = here();
  Scope of_block(*this);
  Override indented(margin_, peek().column);
  std::vector<Statement> all;
  nested([&] { all = statements([&] { return sees_end_of_indented(); }); });
  const Term* block = block_of(start, std::move(all));
  skip_end_marker();
  return block;
}

// `end Name`, on a line of its own.
void Parser::skip_end_marker() {
  bool has_name = (sees(TokenKind::lower, 1) || sees(TokenKind::upper, 1)) && !peek(1).starts_line;
  if (peek().starts_line && sees_word("end") && has_name && peek(2).starts_line) at_ += 2;
}

}  // namespace f2dot::surface
