#include "common/text/lexer.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"

namespace f2dot {
namespace {

constexpr auto keywords = std::to_array<std::string_view>(
    {"val",   "def",  "type", "assume", "query", "dynamic", "lambda", "Lambda", "forall", "All",
     "mu",    "let",  "in",   "if",     "then",  "else",    "new",    "ref",    "as",     "true",
     "false", "unit", "Top",  "Bot",    "Bool",  "Int",     "String", "Unit",   "Ref"});

// Longer symbols first.
constexpr auto symbols = std::to_array<std::string_view>(
    {"???", "->", "=>", "<:", ">:", "<=", ">=", "==", "!=", ":=", "..", "&&", "||", "++", "::", "(", ")", "[",
     "]",   "{",  "}",  ".",  ",",  ";",  ":",  "=",  "<",  ">",  "+",  "-",  "*",  "/",  "%",  "&", "|", "!"});

constexpr auto synonyms = std::to_array<std::pair<char32_t, std::string_view>>({
    {U'\\', "lambda"},
    {U'λ', "lambda"},
    {U'Λ', "Lambda"},
    {U'∀', "forall"},
    {U'μ', "mu"},
    {U'µ', "mu"},
    {U'→', "->"},
    {U'⇒', "=>"},
    {U'⊤', "Top"},
    {U'⊥', "Bot"},
    {U'∧', "&"},
    {U'∨', "|"},
});

bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }

class Lexer {
 public:
  Lexer(const Source& source, Names& names) : text_(source.text), base_(source.base), names_(names) {}

  std::vector<Token> all() {
    std::vector<Token> tokens;
    std::size_t previous_end = 0;
    std::size_t counted = 0;
    std::uint32_t column = 1;
    while (skip_blanks(), at_ < text_.size()) {
      start_ = at_;
      bool starts_line = tokens.empty();
      for (; counted < start_; ++counted) {
        starts_line = starts_line || text_[counted] == '\n';
        column = text_[counted] == '\n' ? 1 : column + (unicode::starts_character(text_[counted]) ? 1 : 0);
      }
      auto [kind, text] = token();
      tokens.push_back({span(), text, kind, column, starts_line, start_ == previous_end});
      previous_end = at_;
    }
    start_ = at_ = previous_end;
    tokens.push_back({span(), names_.intern(""), TokenKind::end, 0, true, false});
    return tokens;
  }

 private:
  using Lexeme = std::pair<TokenKind, Name>;

  [[nodiscard]] Span span() const {
    return {static_cast<std::uint32_t>(base_ + start_), static_cast<std::uint32_t>(base_ + at_)};
  }
  [[noreturn]] void fail(std::string message, std::vector<std::string> hints = {}) const {
    throw Diagnostic{Status::bad_input, span(), std::move(message), {}, std::move(hints)};
  }
  [[nodiscard]] bool sees(std::string_view text) const { return text_.substr(at_).starts_with(text); }

  template <class Test>
  void skip_while(Test test) {
    for (std::size_t next = at_; next < text_.size() && test(unicode::next(text_, next));) at_ = next;
  }

  void skip_blanks() {
    while (skip_while(unicode::is_space), sees("//") || sees("/*")) {
      start_ = at_;
      at_ += 2;
      if (text_[start_ + 1] == '/') {
        at_ = std::min(text_.find('\n', at_), text_.size());
      } else if (std::size_t close = text_.find("*/", at_); close != std::string_view::npos) {
        at_ = close + 2;
      } else {
        fail("this comment is never closed: `*/` is missing");
      }
    }
  }

  Lexeme token() {
    char32_t c = unicode::next(text_, at_);
    for (auto [character, meaning] : synonyms) {
      if (c == character) return {TokenKind::fixed, names_.intern(meaning)};
    }
    if (c == '"') return string();
    if (c == '_' || unicode::is_letter(c)) return name(c);
    if (is_digit(c)) {
      skip_while(is_digit);
      return {TokenKind::integer, names_.intern(text_.substr(start_, at_ - start_))};
    }
    for (std::string_view symbol : symbols) {
      if (!text_.substr(start_).starts_with(symbol)) continue;
      if (symbol == "!=" && text_.substr(start_).starts_with("!==")) continue;  // `r!==1` reads r
      at_ = start_ + symbol.size();
      return {TokenKind::fixed, names_.intern(symbol)};
    }
    unexpected(c);
  }

  [[noreturn]] void unexpected(char32_t c) const {
    bool visible = c > ' ' && (c < 0x7F || c > 0xA0);
    std::string shown =
        visible ? quote(unicode::encode(c)) + " (" + unicode::code_point(c) + ")" : unicode::code_point(c);
    if (std::string advice = unicode::look_alike(c); !advice.empty()) fail("the character " + shown + " is " + advice);
    if (c == '\'')
      fail("unexpected character " + shown, {"a string goes in double quotes, and a type variable is upper-case: `A`"});
    if (c == '#')
      fail("unexpected character " + shown,
           {"a comment starts with `//`; there is no `T#L`, so take a variable `x: T` and write `x.L`"});
    if (c == '@')
      fail("unexpected character " + shown, {"there are no annotations; a program is its statements, in order"});
    fail("unexpected character " + shown);
  }

  Lexeme name(char32_t first) {
    skip_while([](char32_t c) {
      return c == '_' || c == '\'' || is_digit(c) || unicode::is_letter(c) || unicode::is_accent(c);
    });
    std::string_view word = text_.substr(start_, at_ - start_);
    if (is_reserved(word) || std::ranges::count(names_.keywords, word) != 0)
      return {TokenKind::fixed, names_.intern(word == "All" ? "forall" : word)};
    return {unicode::is_upper(first) ? TokenKind::upper : TokenKind::lower, names_.intern(word)};
  }

  Lexeme string() {
    std::string content;
    while (!sees("\"")) {
      if (at_ == text_.size() || sees("\n")) {
        bool curly = content.find("”") != std::string::npos;
        fail("this string is not closed on its line",
             {curly ? "`”` (U+201D) is a curly quote; type `\"` instead" : "write a line break as `\\n`"});
      }
      char c = text_[at_++];
      content += c == '\\' ? escape() : c;
    }
    ++at_;
    return {TokenKind::string, names_.intern(content)};
  }

  char escape() {
    for (auto [written, meant] : {std::pair{"\"", '"'}, {"\\", '\\'}, {"n", '\n'}, {"t", '\t'}}) {
      if (sees(written)) return ++at_, meant;
    }
    start_ = at_ - 1;
    fail("unknown escape in a string", {R"(the escapes are `\"`, `\\`, `\n` and `\t`)"});
  }

  std::string_view text_;
  std::uint32_t base_;
  Names& names_;
  std::size_t start_ = 0;
  std::size_t at_ = 0;
};

}  // namespace

std::vector<Token> tokenize(const Source& source, Names& names) { return Lexer(source, names).all(); }

bool is_name(const std::string& text) {
  try {
    Names names;
    Token first = tokenize({"", text, 1, {0}}, names)[0];
    return first.kind <= TokenKind::upper && *first.text == text;
  } catch (const Diagnostic&) {
    return false;
  }
}

bool is_reserved(std::string_view word) { return std::ranges::find(keywords, word) != keywords.end(); }

}  // namespace f2dot
