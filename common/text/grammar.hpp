// The recursive-descent parser: one function for each production of docs/language.md.
#pragma once

#include "common/base/stack.hpp"
#include "common/text/lexer.hpp"
#include "common/text/surface.hpp"

namespace f2dot::surface {

class Parser {
 public:
  Parser(const Source& source, Names& names) : names_(names), tokens_(tokenize(source, names)) {}

  Program program();

 private:
  struct Parameter {
    Span span;
    Name x;
    const Type* type;
    bool is_type;
  };
  using Parameters = std::vector<Parameter>;

  // Statements.
  Statement statement();
  void function_definition(Statement& statement);
  void query(Statement& statement);

  // Types.
  const Type* type();
  const Type* unnested_type();
  template <class Form>
  const Type* operands(std::string_view symbol, FunctionRef<const Type*()> operand);
  const Type* refined();
  const Type* simple();
  const Type* braces(const Type* refined);
  [[nodiscard]] bool sees_declaration() const;
  const Type* declaration();
  const Type* bounds(Span start, Name label);
  const Type* upper_bound(Span start);
  Parameters parameters();
  const Type* function_type(const Parameters& parameters, std::size_t from, const Type* result);

  // Terms.
  const Term* term();
  const Term* unnested_term();
  const Term* lambda();
  const Term* annotated_definition();
  const Term* operation(std::size_t level);
  const Term* application();
  const Term* type_application(Span start, const Term* function);
  const Term* postfix();
  [[nodiscard]] bool sees_atom() const;
  const Term* atom();
  const Term* integer(Span start, bool negative);
  const Term* parenthesised();
  const Term* record();
  const Term* object();
  Definition definition();
  const Term* function(const Parameters& parameters, std::size_t from, const Term* body);

  // Tokens.
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(std::string_view fixed, std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(TokenKind kind, std::size_t ahead = 0) const { return peek(ahead).kind == kind; }
  [[nodiscard]] bool sees_any(std::initializer_list<std::string_view> fixed, std::size_t ahead = 0) const;
  [[nodiscard]] bool starts_a_line_of_its_own() const { return peek().in_column_one && brackets_ == 0; }
  bool accept(std::string_view fixed);
  void expect(std::string_view fixed);
  Name name(TokenKind kind, std::string_view what);
  void bracketed(std::string_view open, std::string_view close, FunctionRef<void()> inside);
  void list(FunctionRef<void()> item);
  void nested(FunctionRef<void()> inside);
  [[noreturn]] void expected(std::string_view what, std::vector<std::string> hints = {}) const;

  [[nodiscard]] Span here() const { return peek().span; }
  [[nodiscard]] Span since(Span start) const { return {start.begin, tokens_[at_ - 1].span.end}; }
  template <class Form>
  const Type* make_type(Span start, Form form) {
    return &program_.types.emplace_back(Type{since(start), std::move(form)});
  }
  template <class Form>
  const Term* make_term(Span start, Form form) {
    return &program_.terms.emplace_back(Term{since(start), std::move(form)});
  }

  Names& names_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t brackets_ = 0;
  std::size_t depth_ = 0;
  Program program_;
};

}  // namespace f2dot::surface
