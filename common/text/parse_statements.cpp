#include "common/text/grammar.hpp"

namespace f2dot::surface {

Program Parser::program() {
  program_.statements = statements();
  if (!sees(TokenKind::end)) expected("a statement");
  return std::move(program_);
}

std::vector<Statement> Parser::statements() {
  std::vector<Statement> all;
  while (!sees(TokenKind::end) && !sees("}")) {
    if (accept(";")) continue;
    Override current(statement_, at_);
    all.push_back(statement());
    if (starts_a_line_of_its_own() || sees_any({";", "val", "def", "type", "assume", "query", "}"}) ||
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

Statement Parser::statement() {
  refuse_what_is_not_offered();
  Statement s{StatementKind::term, here()};
  bool is_soft = sees_soft_statement();
  if (accept("val") || (sees(TokenKind::lower) && sees("=", 1))) {
    s.kind = StatementKind::binding;
    if (sees("(")) expected("a name", {"bind the tuple to a name, and select its parts: `p._1`, `p._2`"});
    s.name = name(TokenKind::lower, "a name");
    s.term = annotated_definition();
    if (const auto* ascription = as<Ascription>(s.term)) s.declared = ascription->type;
    bind(s.name);
  } else if (accept("def")) {
    function_definition(s);
  } else if (sees("type") || (sees(TokenKind::upper) && sees("=", 1)) || (is_soft && sees_word("trait"))) {
    type_definition(s);
  } else if (is_soft && accept_word("object")) {
    s.kind = StatementKind::binding;
    s.name = bind(name(TokenKind::lower, "a name"));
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
    bind(s.name);
  } else if (accept("query")) {
    query(s);
  } else {
    s.term = unnested_term();
  }
  s.span = since(s.span);
  return s;
}

void Parser::function_definition(Statement& s) {
  s.kind = StatementKind::binding;
  s.name = bind(name(TokenKind::lower, "a name"));
  Scope of_parameters(*this);
  Parameters all = parameters();
  if (all.empty()) expected("a parameter list", {"a binding without parameters is a `val`"});
  const Type* result = accept(":") ? type() : nullptr;
  if (!accept("=")) expected("`=`", {"a function is `def f(x: T): U = body`"});
  const Term* body = unnested_term();
  s.term = function(all, 0, result != nullptr ? make_term(body->span, Ascription{body, result}) : body);
  s.declared = function_type(all, 0, result);
  s.arity = static_cast<std::uint32_t>(all.size());
}

void Parser::type_definition(Statement& s) {
  s.kind = StatementKind::abbreviation;
  bool is_trait = sees_trait();
  if (!sees(TokenKind::upper)) ++at_;
  s.name = name(TokenKind::upper, "a type name");
  if (is_trait) return void(s.type = trait(s.span));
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
}

// The column of a block's first statement is to the block what column 1 is to a file.
const Term* Parser::block() {
  Span start = here();
  Block block;
  bracketed("{", "}", [&] {
    Scope of_block(*this);
    margin_ = peek().column;
    block.statements = statements();
  });
  for (const Statement& s : block.statements) {
    if (s.kind == StatementKind::binding || s.kind == StatementKind::abbreviation || s.kind == StatementKind::term)
      continue;
    refuse(s.span, "`assume`, `query` and `import` cannot stand in a block", "move it to the top level");
  }
  return make_term(start, std::move(block));
}

}  // namespace f2dot::surface
