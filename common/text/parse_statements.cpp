#include "common/text/grammar.hpp"

namespace f2dot::surface {

Program Parser::program() {
  program_.statements = statements([&] { return sees("}"); });
  if (!sees(TokenKind::end)) expected("a statement");
  return std::move(program_);
}

std::vector<Statement> Parser::statements(FunctionRef<bool()> sees_end) {
  std::vector<Statement> all;
  while (!sees(TokenKind::end) && !sees_end()) {
    if (accept(";")) continue;
    Override current(statement_, at_);
    statement(all);
    if (depth_ == 0) all.back().remarks.warnings = std::exchange(warnings_, {});
    if (starts_a_line_of_its_own() || sees_any({";", "val", "def", "type", "assume", "query"}) || sees_end() ||
        sees_soft_statement()) {
      continue;
    }
    refuse_what_is_not_offered();
    std::vector<std::string> hints;
    if (sees_any({"lambda", "Lambda", "mu", "let", "if", "ref"})) hints.emplace_back("put an argument in parentheses");
    if (sees(":"))
      hints.emplace_back("to ask whether a term has a type, put `query` first; to give it one, write `(t : T)`");
    if (sees("=")) hints.emplace_back("`==` compares; `val x = t` binds a name; `def f(x: T) = t` defines a function");
    expected("the end of the statement", hints);
  }
  return all;
}

void Parser::statement(std::vector<Statement>& all) {
  Statement s{StatementKind::term, here()};
  bool is_case = skip_modifiers();
  refuse_what_is_not_offered();
  bool is_soft = sees_soft_statement();
  if (is_soft && accept_word("class")) return class_statements(s.span, is_case, all);
  if (accept("val") || (sees(TokenKind::lower) && sees("=", 1))) {
    s.kind = StatementKind::binding;
    if (sees("(")) expected("a name", {"bind the tuple to a name, and select its parts: `p._1`, `p._2`"});
    s.name = term_name("a name");
    s.term = annotated_definition();
    if (const auto* ascription = as<Ascription>(s.term)) s.declared = ascription->type;
    bind(s.name);
  } else if (accept("def")) {
    function_definition(s);
  } else if (sees("type") || (sees(TokenKind::upper) && sees("=", 1)) || (is_soft && sees_word("trait"))) {
    type_definition(s);
  } else if (is_soft && accept_word("object")) {
    s.kind = StatementKind::binding;
    s.keyword = Keyword::object;
    s.name = bind(term_name("a name"));
    s.term = object(s.span, s.name);
  } else if (is_soft && accept_word("import")) {
    s.kind = StatementKind::import;
    s.name = name(TokenKind::string, "a path");
  } else if (accept("assume")) {
    s.kind = StatementKind::assumption;
    bool is_type = sees(TokenKind::upper);
    s.name = name(is_type ? TokenKind::upper : TokenKind::lower, "a name");
    if (!is_type) expect(":");
    s.type = is_type ? upper_bound(s.span) : unnested_type();
    if (!is_type) bind(s.name);
  } else if (accept("query")) {
    query(s);
  } else {
    s.term = unnested_term();
  }
  s.span = since(s.span);
  all.push_back(std::move(s));
}

void Parser::function_definition(Statement& s) {
  s.keyword = Keyword::def;
  s.name = bind(term_name("a name"));
  Scope of_parameters(*this);
  Parameters all = parameters();
  if (all.empty()) expected("a parameter list", {"a binding without parameters is a `val`"});
  const Type* result = accept(":") ? type() : nullptr;
  if (!accept("=")) expected("`=`", {"a function is `def f(x: T): U = body`"});
  define_function(s, all, result, unnested_term());
}

void Parser::define_function(Statement& s, const Parameters& all, const Type* result, const Term* body) {
  s.kind = StatementKind::binding;
  s.term = function(all, 0, result != nullptr ? make_term(body->span, Ascription{body, result}) : body);
  s.declared = function_type(all, 0, result);
  s.arity = static_cast<std::uint32_t>(all.size());
}

void Parser::class_statements(Span start, bool is_case, std::vector<Statement>& all) {
  Class parsed = class_definition(start, is_case);
  all.push_back({.kind = StatementKind::abbreviation, .span = since(start), .name = parsed.name, .type = parsed.trait});
  if (parsed.object == nullptr) return;
  all.push_back(
      {.kind = StatementKind::binding, .span = since(start), .name = parsed.name, .keyword = Keyword::constructor});
  define_function(all.back(), parsed.parameters, parsed.result, parsed.object);
}

void Parser::type_definition(Statement& s) {
  s.kind = StatementKind::abbreviation;
  bool is_trait = sees_trait();
  if (!sees(TokenKind::upper)) ++at_;
  s.name = name(TokenKind::upper, "a type name");
  if (is_trait) {
    s.type = trait(s.span, s.name);
    return;
  }
  for (const TypeParameter& parameter : type_parameters()) {
    const auto& member = *as<TypeMember>(parameter.bounds);
    if (member.lower != nullptr || member.upper != nullptr) {
      refuse(parameter.span, "a parameter of an abbreviation has no bounds",
             "leave them out; a `trait`'s may have them");
    }
    s.parameters.push_back(parameter.name);
  }
  if (!accept("=")) expected("`=`", {"for a type with bounds but no definition, write `assume X <: T`"});
  s.type = unnested_type();
}

// The two kinds can start alike, so try each; the attempt that got further has the better message.
void Parser::query(Statement& s) {
  s.dynamic = accept("dynamic");
  std::size_t start = at_;
  try {
    s.left = unnested_type();
    expect("<:");
    s.kind = StatementKind::subtype_query;
  } catch (const Diagnostic& as_type) {
    at_ = start;
    holes_.clear();
    s.left = nullptr;
    try {
      s.term = unnested_term();
      s.term_span = since(tokens_[start].span);
      expect(":");
      s.kind = StatementKind::typing_query;
    } catch (const Diagnostic& as_term) {
      throw as_type.span.begin > as_term.span.begin ? as_type : as_term;
    }
  }
  s.type = unnested_type();
  while (s.left != nullptr && accept("<:")) s.middles.push_back(std::exchange(s.type, unnested_type()));
}

// The column of a block's first statement is to the block what column 1 is to a file.
// In `{ x => ... }` the rest of the block is the function's body.
const Term* Parser::block() {
  Span start = here();
  Parameters of_function;
  std::vector<Statement> all;
  bracketed("{", "}", [&] {
    Scope of_block(*this);
    if (sees_untyped_function(0)) of_function = arrow_parameters();
    margin_ = peek().column;
    all = statements([&] { return sees("}"); });
  });
  return function(of_function, 0, block_of(start, std::move(all)));
}

const Term* Parser::block_of(Span start, std::vector<Statement> statements) {
  for (const Statement& s : statements) {
    if (s.kind == StatementKind::binding || s.kind == StatementKind::abbreviation || s.kind == StatementKind::term)
      continue;
    refuse(s.span, "`assume`, `query` and `import` cannot stand in a block", "move it to the top level");
  }
  return make_term(start, Block{{}, std::move(statements)});
}

}  // namespace f2dot::surface
