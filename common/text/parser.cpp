// Statements, and the token handling that all productions share.
#include "common/text/parser.hpp"

#include <algorithm>

#include "common/base/stack.hpp"
#include "common/text/grammar.hpp"

namespace f2dot {
namespace surface {

Program Parser::program() {
  while (!sees(TokenKind::end)) {
    if (accept(";")) continue;
    program_.statements.push_back(statement());
    if (!peek().in_column_one && !sees_any({";", "val", "def", "type", "assume", "query"})) {
      std::vector<std::string> hints;
      if (sees("!")) hints.emplace_back("read a reference with `r!`, not `!r`: the `!` touches what it follows");
      if (sees_any({"lambda", "Lambda", "mu", "let", "if", "ref"}))
        hints.emplace_back("put an argument in parentheses");
      expected("the end of the statement", hints);
    }
  }
  return std::move(program_);
}

Statement Parser::statement() {
  Statement s{StatementKind::term, here()};
  if (accept("val") || (sees(TokenKind::lower) && sees("=", 1))) {
    s.kind = StatementKind::binding;
    s.name = name(TokenKind::lower, "a name");
    s.term = annotated_definition();
    if (const auto* ascription = as<Ascription>(s.term)) s.declared = ascription->type;
  } else if (accept("def")) {
    function_definition(s);
  } else if (accept("type") || (sees(TokenKind::upper) && sees("=", 1))) {
    s.kind = StatementKind::abbreviation;
    s.name = name(TokenKind::upper, "a type name");
    expect("=");
    s.type = unnested_type();
  } else if (accept("assume")) {
    s.kind = StatementKind::assumption;
    bool is_type = sees(TokenKind::upper);
    s.name = name(is_type ? TokenKind::upper : TokenKind::lower, "a name");
    if (!is_type) expect(":");
    s.type = is_type ? upper_bound(s.span) : unnested_type();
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
  s.name = name(TokenKind::lower, "a name");
  Parameters all = parameters();
  if (all.empty()) expected("a parameter list", {"a binding without parameters is a `val`"});
  const Type* result = accept(":") ? type() : nullptr;
  expect("=");
  const Term* body = unnested_term();
  s.term = function(all, 0, result != nullptr ? make_term(body->span, Ascription{body, result}) : body);
  s.declared = function_type(all, 0, result);
  s.if_recursive = make_term(s.span, Mu{s.name, s.declared, function(all, 0, body)});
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

const Token& Parser::peek(std::size_t ahead) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }

bool Parser::sees(std::string_view fixed, std::size_t ahead) const {
  return sees(TokenKind::fixed, ahead) && *peek(ahead).text == fixed;
}

bool Parser::sees_any(std::initializer_list<std::string_view> fixed, std::size_t ahead) const {
  return std::ranges::any_of(fixed, [&](std::string_view one) { return sees(one, ahead); });
}

bool Parser::accept(std::string_view fixed) {
  if (!sees(fixed)) return false;
  ++at_;
  return true;
}

void Parser::expect(std::string_view fixed) {
  if (!accept(fixed)) expected(quote(fixed));
}

Name Parser::name(TokenKind kind, std::string_view what) {
  if (sees(kind)) return tokens_[at_++].text;
  if (sees(TokenKind::lower) || sees(TokenKind::upper)) {
    expected(what, {"types start with an upper-case letter; terms, fields and methods with a lower-case one"});
  }
  if (sees(TokenKind::fixed) && is_reserved(*peek().text)) expected(what, {quote(*peek().text) + " is reserved"});
  expected(what);
}

void Parser::bracketed(std::string_view open, std::string_view close, FunctionRef<void()> inside) {
  Span opener = here();
  expect(open);
  Override inside_brackets(brackets_, brackets_ + 1);
  nested(inside);
  if (sees(TokenKind::end)) {
    throw Diagnostic{Status::bad_input, opener,
                     "this " + quote(open) + " is never closed: " + quote(close) + " is missing"};
  }
  expect(close);
}

void Parser::list(FunctionRef<void()> item) {
  while (!sees("}") && !sees(TokenKind::end)) {
    item();
    if (!accept(",") && !accept(";") && !sees_any({"}", "type", "val", "def"}) && !sees(TokenKind::end)) {
      expected("`,`, `;` or `}`");
    }
  }
}

void Parser::nested(FunctionRef<void()> inside) {
  Override deeper(depth_, depth_ + 1);
  if (depth_ > nesting_limit) {
    throw Diagnostic{Status::bad_input, here(), "the nesting is deeper than the limit of 10,000 levels"};
  }
  deep(inside);
}

void Parser::expected(std::string_view what, std::vector<std::string> hints) const {
  std::string found = sees(TokenKind::end)      ? "the end of the input"
                      : sees(TokenKind::string) ? "a string"
                                                : quote(*peek().text);
  throw Diagnostic{
      Status::bad_input, here(), "expected " + std::string(what) + ", found " + found, {}, std::move(hints)};
}

}  // namespace surface

surface::Program parse(const Source& source, Names& names) { return surface::Parser(source, names).program(); }

bool is_unfinished(const std::string& text) {
  try {
    Sources sources;
    Names names;
    parse(sources.add("", text), names);
    return false;
  } catch (const Diagnostic& error) {
    return error.message.ends_with("the end of the input") || error.message.ends_with("is missing");
  }
}

}  // namespace f2dot
