// What to tell someone who writes Scala, ML or Haskell that this language does not have.
#include "common/text/grammar.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::surface {

// Each of these is an error under the ordinary reading too, only with a worse message.
void Parser::refuse_what_is_not_offered() const {
  if (!sees(TokenKind::lower)) return;
  bool before_class = sees_word("class", 1) && sees(TokenKind::upper, 2);
  if ((sees_word("class") || sees_word("enum") || sees_word("data")) && sees(TokenKind::upper, 1)) {
    refuse(here(), "there is no " + quote(*peek().text),
           "write a `trait` for the type and a function that makes an object: "
           "`def point(n: Int): Point = new Point { val x = n }`");
  }
  if (before_class && (sees_word("case") || sees_word("abstract") || sees_word("final") || sees_word("sealed"))) {
    refuse(peek(1).span, "there is no `class`",
           "write a `trait` for the type, and a function that makes an object of it");
  }
  if (sees_word("var") && sees(TokenKind::lower, 1) && sees_any({"=", ":"}, 2)) {
    refuse(here(), "there is no `var`",
           "use `val`; on dsubbotandorrecfixmut a reference can change: `val r = ref 0; r := r! + 1`");
  }
  if (sees_word("match") && (sees("{", 1) || sees_word("case", 1) || sees_word("with", 2))) {
    refuse(here(), "there is no `match`",
           "use `if`, or give the type a method with a function for each case, as `fold` does in std/option");
  }
  if (sees_word("object") && sees(TokenKind::upper, 1)) {
    refuse(peek(1).span, "an object is a value, so its name starts with a lower-case letter",
           "only types are upper-case");
  }
  if (sees_word("import") && !sees(TokenKind::string, 1) && !sees_any({"=", ":", "(", "["}, 1) &&
      !peek(1).starts_line) {
    refuse(here(), "`import` takes a path in quotes", "as in `import \"std/list\"`");
  }
  bool before_definition =
      !peek(1).starts_line && (sees_any({"val", "def", "type"}, 1) || sees_word("trait", 1) || sees_word("object", 1));
  for (const char* modifier :
       {"override", "private", "protected", "final", "sealed", "abstract", "lazy", "implicit", "case"}) {
    if (before_definition && sees_word(modifier)) refuse(here(), "there is no " + quote(modifier), "leave it out");
  }
}

// Why an upper-case word may be where a term should start.
std::string Parser::type_for_a_term() const {
  const std::string& word = *peek().text;
  if (word == "True" || word == "False") return "the Booleans are `true` and `false`";
  if (word == "Some" || word == "None") return "after `import \"std/option\"`, write `some[Int](1)` and `none`";
  if (word == "Left" || word == "Right")
    return "after `import \"std/either\"`, write `left[Int](1)` and `right[Int](1)`";
  if (word == "Nil" || word == "Cons" || (word == "List" && sees("(", 1))) {
    return "after `import \"std/list\"`, write `cons[Int](1, nil)`";
  }
  if (sees_any({"(", "{"}, 1)) return "an object of a type is made with `new`: " + quote("new " + word + " { ... }");
  return "this is a type; a type argument goes in square brackets, as in " + quote("f[" + word + "]");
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
      {"case", "there is no pattern matching; use `if`, or a method such as `fold` in std/option"},
      {"match", "there is no pattern matching; use `if`, or a method such as `fold` in std/option"},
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
  if (sees(":") && sees(":", 1)) return {"there is no `::`; after `import \"std/list\"`, write `cons[Int](x, xs)`"};
  if (sees(TokenKind::integer) && at_ >= 2 && tokens_[at_ - 2].kind == TokenKind::integer &&
      *tokens_[at_ - 1].text == ".") {
    return {"the only numbers are integers"};
  }
  return {};
}

}  // namespace f2dot::surface
