// The surface syntax of the sums in docs/adding-a-rung.md. Its words are keywords only on a rung that lists them.
#include "common/text/grammar.hpp"

namespace f2dot::surface {

// "Sum" simple simple
const Type* Parser::sum_type() {
  Span start = here();
  expect("Sum");
  return make_type(start, SumType{simple(), simple()});
}

// ("inl" | "inr") "[" type "]" postfix
const Term* Parser::injection() {
  Span start = here();
  Injection made{sees("inl"), nullptr, nullptr};
  expect(made.is_left ? "inl" : "inr");
  bracketed("[", "]", [&] { made.other = unnested_type(); });
  made.content = postfix();
  return make_term(start, made);
}

// "case" term "of" "inl" name "=>" term "|" "inr" name "=>" term
const Term* Parser::case_analysis() {
  auto branch = [&](std::string_view separator, std::string_view tag) {
    expect(separator);
    Span start = here();
    Scope of_variable(*this);
    expect(tag);
    Name x = bind(name(TokenKind::lower, "a name"));
    expect("=>");
    return make_term(start, Branch{x, term()});
  };
  Span start = here();
  expect("case");
  return make_term(start, Case{term(), branch("of", "inl"), branch("|", "inr")});
}

}  // namespace f2dot::surface
