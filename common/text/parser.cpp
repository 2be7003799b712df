// The token handling that all productions share.
#include "common/text/parser.hpp"

#include <algorithm>

#include "common/base/stack.hpp"
#include "common/text/grammar.hpp"

namespace f2dot {
namespace surface {

// Brackets are paired, and each `then` with its `if`, ahead of time. So no production needs to try two readings.
Parser::Parser(const Source& source, Names& names, FunctionRef<bool(Name)> is_bound)
    : names_(names), is_bound_before_(is_bound), tokens_(tokenize(source, names)), partners_(tokens_.size()) {
  std::vector<std::size_t> open;
  auto is_in_if = [&] { return !open.empty() && *tokens_[open.back()].text == "if"; };
  auto pair = [&] { partners_[open.back()] = static_cast<std::uint32_t>(at_ - open.back()); };
  for (; !sees(TokenKind::end); ++at_) {
    if (!sees(TokenKind::fixed)) continue;
    if (sees_any({"(", "[", "{", "if"})) open.push_back(at_);
    if (sees("then") && is_in_if()) pair();
    if (sees("else") && is_in_if()) open.pop_back();
    if (!sees_any({")", "]", "}"})) continue;
    while (is_in_if()) open.pop_back();
    if (open.empty()) continue;
    pair();
    open.pop_back();
  }
  at_ = 0;
}

const Token& Parser::peek(std::size_t ahead) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }

bool Parser::sees(std::string_view fixed, std::size_t ahead) const {
  return sees(TokenKind::fixed, ahead) && *peek(ahead).text == fixed;
}

bool Parser::sees_any(std::initializer_list<std::string_view> fixed, std::size_t ahead) const {
  return std::ranges::any_of(fixed, [&](std::string_view one) { return sees(one, ahead); });
}

bool Parser::is_variable(Name name) const { return find_or(bindings_, name) != 0 || is_bound_before_(name); }

bool Parser::is_word(const Token& token, std::string_view word) const {
  return token.kind == TokenKind::lower && *token.text == word && !is_variable(token.text);
}

bool Parser::sees_word(std::string_view word, std::size_t ahead) const { return is_word(peek(ahead), word); }

bool Parser::sees_modifier(std::size_t ahead) const {
  constexpr std::array modifiers{"sealed", "final", "abstract", "override", "case"};
  return std::ranges::any_of(modifiers, [&](const char* word) { return sees_word(word, ahead); }) &&
         !peek(ahead + 1).starts_line;
}

bool Parser::sees_soft_statement(std::size_t ahead) const {
  constexpr std::size_t most_modifiers = 5;
  if (!sees(TokenKind::lower, ahead)) return false;
  std::size_t first = ahead;
  while (ahead - first < most_modifiers && sees_modifier(ahead)) ++ahead;
  if (ahead != first && sees_any({"val", "def", "type"}, ahead)) return true;
  if (sees(TokenKind::upper, ahead + 1))
    return sees_word("trait", ahead) || sees_word("class", ahead) || sees_word("object", ahead);
  return (sees(TokenKind::string, ahead + 1) && sees_word("import", ahead)) ||
         (sees(TokenKind::lower, ahead + 1) && sees_word("object", ahead));
}

bool Parser::skip_modifiers() {
  bool is_case = false;
  for (; sees_modifier(0) && sees_soft_statement(); ++at_) is_case = is_case || sees_word("case");
  return is_case;
}

bool Parser::accept_word(std::string_view word) {
  if (!sees_word(word)) return false;
  ++at_;
  return true;
}

// A twin is never the name of a keyword's token, so it is the plain name that is counted.
Name Parser::bind(Name variable) {
  ++bindings_[variables_.emplace_back(names_.intern(*variable))];
  return variable;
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
    expected(what, {"a type starts with an upper-case letter, and a parameter or a `let` with a lower-case one"});
  }
  if (sees(TokenKind::fixed) && std::isalpha(static_cast<unsigned char>(peek().text->front())) != 0)
    expected(what, {quote(*peek().text) + " is reserved"});
  expected(what);
}

void Parser::bracketed(std::string_view open, std::string_view close, FunctionRef<void()> inside) {
  Span opener = here();
  expect(open);
  Override inside_brackets(margin_, 0);
  Override no_binder(dot_ends_type_, false);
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
    if (!accept(",") && !accept(";") && !sees_any({"}", "type", "val", "def"}) && !sees(TokenKind::end) &&
        !sees_soft_statement()) {
      refuse_what_is_not_offered();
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
  refuse_gap(what);
  std::string found = sees(TokenKind::end)      ? "the end of the input"
                      : sees(TokenKind::string) ? "a string"
                                                : quote(*peek().text);
  if (std::vector<std::string> foreign = advice(); !foreign.empty()) hints = std::move(foreign);
  throw Diagnostic{
      Status::bad_input, here(), "expected " + std::string(what) + ", found " + found, {}, std::move(hints)};
}

void Parser::refuse(Span span, std::string message, std::string hint) {
  throw Diagnostic{Status::bad_input, span, std::move(message), {}, {std::move(hint)}};
}

}  // namespace surface

surface::Program parse(const Source& source, Names& names, FunctionRef<bool(Name)> is_bound) {
  return surface::Parser(source, names, is_bound).program();
}

surface::Program parse(const Source& source, Names& names) {
  return parse(source, names, [](Name) { return false; });
}

bool is_unfinished(const std::string& text, std::span<const std::string_view> keywords) {
  try {
    Sources sources;
    Names names;
    names.keywords = keywords;
    parse(sources.add("", text), names);
    return false;
  } catch (const Diagnostic& error) {
    return error.message.ends_with("the end of the input") || error.message.ends_with("is missing");
  }
}

}  // namespace f2dot
