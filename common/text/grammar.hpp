// The recursive-descent parser: one function for each production of docs/language.md.
#pragma once

#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/text/lexer.hpp"
#include "common/text/surface.hpp"

namespace f2dot::surface {

class Parser {
 public:
  Parser(const Source& source, Names& names, FunctionRef<bool(Name)> is_bound);

  Program program();

 private:
  struct Parameter {
    Span span;
    Name x;
    const Type* type;
    bool is_type;
  };
  using Parameters = std::vector<Parameter>;

  /// The variables that are bound while it lives go out of scope with it.
  class Scope {
   public:
    explicit Scope(Parser& parser) : parser_(parser), outer_(parser.variables_.size()) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() {
      for (auto& all = parser_.variables_; all.size() > outer_; all.pop_back()) --parser_.bindings_[all.back()];
    }

   private:
    Parser& parser_;
    std::size_t outer_;
  };

  // parse_statements.cpp
  std::vector<Statement> statements();
  Statement statement();
  void function_definition(Statement& statement);
  void type_definition(Statement& statement);
  void query(Statement& statement);
  const Term* block();

  // parse_types.cpp
  const Type* type();
  const Type* unnested_type();
  template <class Form>
  const Type* operands(FunctionRef<bool()> accept_symbol, FunctionRef<const Type*()> operand);
  const Type* refined();
  const Type* simple();
  const Type* instance(Span start, const Type* of);
  const Type* parenthesised_type();
  const Type* bounds(Span start, Name label);
  const Type* upper_bound(Span start);

  // parse_members.cpp
  const Type* braces(const Type* refined);
  Name self();
  [[nodiscard]] bool sees_declaration() const;
  const Type* declaration();
  Name type_label();
  [[nodiscard]] bool sees_trait() const;
  const Type* trait(Span start);
  Name type_parameter();
  std::vector<TypeParameter> type_parameters();
  std::vector<const Type*> parents();
  const Term* object(Span start, Name name);
  Definition definition();
  Parameters parameters();
  void parameter_list(Parameters& all);
  const Type* function_type(const Parameters& parameters, std::size_t from, const Type* result);
  const Term* function(const Parameters& parameters, std::size_t from, const Term* body);

  // parse_terms.cpp
  const Term* term();
  const Term* unnested_term();
  const Term* conditional();
  const Term* lambda();
  const Term* annotated_definition();
  const Term* logical(bool is_and);
  const Term* operation(std::size_t level);
  const Term* prefixed();
  const Term* application();
  const Term* type_application(Span start, const Term* function);
  const Term* postfix();
  [[nodiscard]] bool sees_atom() const;
  const Term* atom();
  const Term* integer(Span start, bool negative);
  std::vector<const Term*> parenthesised();
  const Term* record();

  // parse_advice.cpp
  void refuse_what_is_not_offered() const;
  [[nodiscard]] std::vector<std::string> advice() const;
  [[nodiscard]] std::string type_for_a_term() const;

  // parser.cpp
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(std::string_view fixed, std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(TokenKind kind, std::size_t ahead = 0) const { return peek(ahead).kind == kind; }
  [[nodiscard]] bool sees_any(std::initializer_list<std::string_view> fixed, std::size_t ahead = 0) const;
  /// A name that is spelt so, and is no variable here.
  [[nodiscard]] bool sees_word(std::string_view word, std::size_t ahead = 0) const;
  [[nodiscard]] bool is_word(const Token& token, std::string_view word) const;
  /// `trait X`, `object m` or `import "..."`.
  [[nodiscard]] bool sees_soft_statement() const;
  [[nodiscard]] bool starts_a_line_of_its_own() const { return peek().starts_line && peek().column <= margin_; }
  /// How far ahead the partner of the bracket or the `then` of the `if` is; 0 if it has none.
  [[nodiscard]] std::size_t partner() const { return partners_[std::min(at_, tokens_.size() - 1)]; }
  bool accept(std::string_view fixed);
  bool accept_word(std::string_view word);
  void expect(std::string_view fixed);
  Name name(TokenKind kind, std::string_view what);
  Name bind(Name variable);
  void bracketed(std::string_view open, std::string_view close, FunctionRef<void()> inside);
  void list(FunctionRef<void()> item);
  void nested(FunctionRef<void()> inside);
  [[noreturn]] void expected(std::string_view what, std::vector<std::string> hints = {}) const;
  [[noreturn]] static void refuse(Span span, std::string message, std::string hint);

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
  FunctionRef<bool(Name)> is_bound_before_;
  std::vector<Token> tokens_;
  std::vector<std::uint32_t> partners_;
  std::size_t at_ = 0;
  std::size_t statement_ = 0;  // where the innermost statement starts
  std::size_t margin_ = 1;     // the column in which statements start; 0 within brackets that hold none
  std::size_t depth_ = 0;
  std::vector<Name> variables_;
  Map<Name, std::size_t> bindings_;  // how often each is among them
  Program program_;
};

}  // namespace f2dot::surface
