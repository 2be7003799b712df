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
    bool is_field = false;
  };
  using Parameters = std::vector<Parameter>;
  /// Which of a list's parameters are also fields, in a class; or that their types may be left out.
  enum class Fields : std::uint8_t { none, marked, all, untyped };

  struct Class {
    Name name;
    const Type* trait;
    Parameters parameters = {};  // of its constructor; none if it is only a trait
    const Type* result = nullptr;
    const Term* object = nullptr;
  };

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
  std::vector<Statement> statements(FunctionRef<bool()> sees_end);
  void statement(std::vector<Statement>& all);
  void function_definition(Statement& statement);
  void define_function(Statement& statement, const Parameters& parameters, const Type* result, const Term* body);
  void class_statements(Span start, bool is_case, std::vector<Statement>& all);
  void type_definition(Statement& statement);
  void query(Statement& statement);
  const Term* block();
  const Term* block_of(Span start, std::vector<Statement> statements);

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
  const Type* before_dot(FunctionRef<const Type*()> type);
  [[nodiscard]] bool sees_selection() const;

  // parse_members.cpp
  const Type* braces(const Type* refined);
  Name self();
  [[nodiscard]] bool sees_declaration() const;
  const Type* declaration();
  Name type_label();
  [[nodiscard]] bool sees_trait() const;
  const Type* trait(Span start, Name name);
  Name type_parameter();
  std::vector<TypeParameter> type_parameters();
  std::vector<const Type*> parents();
  const Term* object(Span start, Name name);
  const Term* construction(Span start, const Type* of);
  void definition(std::vector<Definition>& all);
  Definition method(Span start, Name label, const Parameters& parameters, const Type* result, const Term* body);
  Name term_name(std::string_view what);
  Parameters parameters(Fields fields = Fields::none);
  void parameter_list(Parameters& all, Fields fields = Fields::none);
  Parameter no_parameter(Span start);
  const Type* function_type(const Parameters& parameters, std::size_t from, const Type* result);
  const Term* function(const Parameters& parameters, std::size_t from, const Term* body);

  // parse_classes.cpp
  Class class_definition(Span start, bool is_case);
  [[nodiscard]] bool sees_definition() const;
  void declare(const Definition& member, Trait& trait);
  Class with_constructor(Span start, Trait trait, New object, Parameters values);

  // parse_layout.cpp
  [[nodiscard]] bool sees_indented_definition(std::size_t ahead) const;
  [[nodiscard]] bool sees_end_of_indented() const;
  [[nodiscard]] bool sees_body() const;
  /// The members of a trait, class or object. Returns the name of self, if it has one.
  Name body(FunctionRef<void()> member);
  const Term* indented_block();
  void skip_end_marker();

  // parse_terms.cpp
  const Term* term();
  const Term* unnested_term();
  const Term* section(bool is_argument);
  const Term* any_term();
  [[nodiscard]] bool sees_arrow_function(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees_untyped_function(std::size_t ahead) const;
  Parameters arrow_parameters();
  const Term* conditional();
  const Term* lambda();
  const Term* annotated_definition();
  const Term* logical(bool is_and);
  const Term* operation(std::size_t level);
  const Term* prepended();
  const Term* prefixed();
  const Term* application();
  const Term* type_application(Span start, const Term* function);
  const Term* postfix();
  const Term* selection(Span start, const Term* receiver);
  const Term* call(Span start, const Term* function);
  [[nodiscard]] bool sees_atom() const;
  const Term* atom();
  const Term* integer(Span start, bool negative);
  std::vector<const Term*> parenthesised();
  const Term* record();

  // parse_sums.cpp
  const Type* sum_type();
  const Term* injection();
  const Term* case_analysis();

  // parse_advice.cpp
  void refuse_what_is_not_offered() const;
  [[nodiscard]] std::vector<std::string> advice() const;
  [[noreturn]] void refuse_bounds_in_term() const;
  [[noreturn]] void refuse_box_with_fields() const;
  /// For a `???` where neither a term nor a type stands.
  void refuse_gap(std::string_view what) const;
  void warn_of_minus();
  /// Marks each type name, from node `first` on, that comes before the parameter which starts at that place.
  void mark_early_uses(std::size_t first, const Map<Name, std::uint32_t>& parameters);

  // parser.cpp
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(std::string_view fixed, std::size_t ahead = 0) const;
  [[nodiscard]] bool sees(TokenKind kind, std::size_t ahead = 0) const { return peek(ahead).kind == kind; }
  [[nodiscard]] bool sees_any(std::initializer_list<std::string_view> fixed, std::size_t ahead = 0) const;
  /// A name that is spelt so, and is no variable here.
  [[nodiscard]] bool sees_word(std::string_view word, std::size_t ahead = 0) const;
  [[nodiscard]] bool is_word(const Token& token, std::string_view word) const;
  [[nodiscard]] bool is_variable(Name name) const;
  /// `trait X`, `class X`, `object m` or `import "..."`; or a modifier before a definition.
  [[nodiscard]] bool sees_soft_statement(std::size_t ahead = 0) const;
  [[nodiscard]] bool sees_modifier(std::size_t ahead) const;
  /// Modifiers mean nothing, but for `case` before a class. Returns whether that was one of them.
  bool skip_modifiers();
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
  Nodes& nodes() { return program_.nodes; }
  template <class Form>
  const Type* make_type(Span start, Form form) {
    return nodes().type(since(start), std::move(form));
  }
  template <class Form>
  const Term* make_term(Span start, Form form) {
    return nodes().term(since(start), std::move(form));
  }

  Names& names_;
  FunctionRef<bool(Name)> is_bound_before_;
  std::vector<Token> tokens_;
  std::vector<std::uint32_t> partners_;
  std::size_t at_ = 0;
  std::size_t statement_ = 0;  // where the innermost statement starts
  std::size_t margin_ = 1;     // the column in which statements start; 0 within brackets that hold none
  std::size_t depth_ = 0;
  bool dot_ends_type_ = false;  // as after `lambda x:`
  std::vector<Name> holes_;     // the placeholders whose scope has not ended yet
  std::vector<Diagnostic> warnings_;
  std::vector<Name> variables_;
  Map<Name, std::size_t> bindings_;  // how often each is among them
  Program program_;
};

}  // namespace f2dot::surface
