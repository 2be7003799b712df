// What to tell someone who writes Scala, ML or Haskell that this language does not have.
#include "common/text/grammar.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::surface {

namespace {

constexpr const char* no_patterns =
    "nothing can test a value's type at run time. Give the trait a method, and let each class define its own case, as "
    "`fold` does in std/option; a number or a string can be tested with `if` and `==`";

}  // namespace

// Each of these is an error under the ordinary reading too, only with a worse message.
void Parser::refuse_what_is_not_offered() const {
  if (!sees(TokenKind::lower)) return;
  if ((sees_word("enum") || sees_word("data")) && sees(TokenKind::upper, 1)) {
    refuse(here(), "there is no " + quote(*peek().text),
           "write a `trait`, and for each case a `case class` or a `case object` that extends it");
  }
  if ((sees_word("given") || sees_word("using")) && !peek(1).starts_line &&
      (sees(TokenKind::upper, 1) || (sees(TokenKind::lower, 1) && sees(":", 2)))) {
    refuse(here(), "there are no givens", "write a plain `val` or parameter, and pass it in each call");
  }
  std::size_t var = sees_word("private") || sees_word("protected") ? 1 : 0;
  if (sees_word("var", var) && sees(TokenKind::lower, var + 1) && sees_any({"=", ":"}, var + 2)) {
    refuse(peek(var).span, "there is no `var`",
           "use `val`; a reference can change, on the rungs that have them: `val r = ref 0; r := r! + 1`");
  }
  if (sees_word("match") && (sees("{", 1) || sees_word("case", 1) || sees_word("with", 2))) {
    refuse(here(), "there is no `match`", no_patterns);
  }
  if (sees_word("import") && !sees(TokenKind::string, 1) && !sees_any({"=", ":", "(", "["}, 1) &&
      !peek(1).starts_line) {
    refuse(here(), "`import` takes a path in quotes", "as in `import \"std/list\"`");
  }
  bool before_definition = !peek(1).starts_line && (sees_any({"val", "def", "type"}, 1) || sees_soft_statement(1));
  for (const char* modifier : {"private", "protected", "lazy", "implicit"}) {
    if (before_definition && sees_word(modifier)) refuse(here(), "there is no " + quote(modifier), "leave it out");
  }
}

void Parser::refuse_bounds_in_term() const {
  refuse(here(), "a type value holds one exact type, as in `{Type = Int}`; only its type can have bounds",
         "to hide what it holds, give it such a type: `({Type = Int} : {Type <: Int})`");
}

void Parser::refuse_box_with_fields() const {
  refuse(here(), "a value holds a type or it has fields; only an object can do both",
         "on dot, write `new {type Type = Int; val zero = 0}`; below it, put the type in a field: `{t = {Type = Int}, "
         "zero = 0}`");
}

// A hole may also have been misread as a term or a type, just before the place where the parser fails.
void Parser::refuse_gap(std::string_view what) const {
  bool is_before = at_ != 0 && tokens_[at_ - 1].kind == TokenKind::fixed && *tokens_[at_ - 1].text == "???";
  if (!sees("???") && !is_before) return;
  bool says_what = !is_before && (what.starts_with("a ") || what.starts_with("an "));
  Diagnostic gap{Status::bad_input, is_before ? tokens_[at_ - 1].span : here(),
                 "this hole has yet to be filled" + (says_what ? ", with " + std::string(what) : "")};
  gap.is_hole = true;
  constexpr std::size_t most = 12;
  std::string names;
  for (std::size_t i = variables_.size() - std::min(variables_.size(), most); i < variables_.size(); ++i)
    names += (names.empty() ? "in scope: " : ", ") + quote(*variables_[i]);
  if (!names.empty()) gap.notes.push_back(names);
  throw std::move(gap);
}

void Parser::warn_of_minus() {
  if (!peek().starts_line || !peek(1).touches_previous) return;
  warnings_.push_back({Status::success,
                       here(),
                       "this line goes on with the one before, as a subtraction",
                       {},
                       {"to start a statement, end the line before with `;`; to subtract, put a space after the `-`"}});
}

void Parser::mark_early_uses(std::size_t first, const Map<Name, std::uint32_t>& parameters) {
  for (std::size_t i = first; parameters.size() > 1 && i < nodes().types.size(); ++i) {
    Type& node = nodes().types[i];
    auto* use = get_if<TypeName>(&node.form);
    if (use != nullptr && node.span.begin < find_or(parameters, use->name)) use->is_early = true;
  }
}

// For a syntax error: a word earlier on its line that another language would have understood.
std::vector<std::string> Parser::advice() const {
  constexpr const char* function = "a function is written `(x: Int) => x + 1`, or `lambda x: Int. x + 1`";
  constexpr const char* loop = "there are no loops; write a recursive `def`";
  constexpr const char* recursion = "a recursive function is `def f(n: Int): Int = ...`, or `mu f: Int -> Int. ...`";
  constexpr std::array<std::pair<const char*, const char*>, 10> foreign{{
      {"fun", function},
      {"fn", function},
      {"function", function},
      {"while", loop},
      {"for", loop},
      {"rec", recursion},
      {"letrec", recursion},
      {"case", no_patterns},
      {"match", no_patterns},
      {"forSome", "an existential type is a type member left open: bare `List` for `List[T] forSome {type T}`"},
  }};
  constexpr std::size_t furthest = 24;
  std::size_t last = std::min(at_, tokens_.size() - 1);
  for (std::size_t i = last + 1; i-- > 0 && last - i < furthest;) {
    for (auto [word, hint] : foreign) {
      if (is_word(tokens_[i], word)) return {hint};
    }
    if (tokens_[i].starts_line && i != last) break;
  }
  if (at_ != 0 && tokens_[at_ - 1].kind == TokenKind::fixed && *tokens_[at_ - 1].text == "def" &&
      sees_any({"+", "-", "*", "/", "%", "++", "<", "<=", ">", ">=", "==", "!=", "&&", "||", "::"})) {
    return {"a method cannot be an operator; name it with a word, and call it with a dot"};
  }
  if (sees("=") && at_ >= 2 && tokens_[at_ - 1].kind == TokenKind::lower && tokens_[at_ - 2].kind == TokenKind::fixed &&
      (*tokens_[at_ - 2].text == "(" || *tokens_[at_ - 2].text == ",")) {
    return {"arguments have no names; give them in the order of the parameters. To compare two values, write `==`"};
  }
  bool has_subtyping = false;
  for (std::size_t i = statement_; i < tokens_.size() && (i == statement_ || !tokens_[i].starts_line);
       i += 1 + partners_[i]) {
    if (tokens_[i].kind != TokenKind::fixed) continue;
    const std::string& symbol = *tokens_[i].text;
    if (is_reserved(symbol) && !unicode::starts_upper(symbol) && symbol != "forall") break;
    if (symbol == ";" || symbol == "Lambda" || (has_subtyping = symbol == "<:")) break;
  }
  if (has_subtyping && tokens_[statement_].kind != TokenKind::end && !is_word(tokens_[statement_], "trait")) {
    return {"to ask whether one type is below another, put `query` first"};
  }
  if (sees(TokenKind::integer) && at_ >= 2 && tokens_[at_ - 2].kind == TokenKind::integer &&
      *tokens_[at_ - 1].text == ".") {
    return {"the only numbers are integers"};
  }
  return {};
}

}  // namespace f2dot::surface
