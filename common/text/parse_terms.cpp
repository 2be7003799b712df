#include <charconv>

#include "common/text/grammar.hpp"

namespace f2dot::surface {

// Parentheses count their own level, so `lambda x:T. (t)` is no deeper than `lambda x:T. t`.
const Term* Parser::term() {
  if (sees("(")) {
    return deep([&] { return unnested_term(); });
  }
  const Term* result = nullptr;
  nested([&] { result = unnested_term(); });
  return result;
}

const Term* Parser::unnested_term() {
  Span start = here();
  if (sees_any({"lambda", "Lambda"})) return lambda();
  if (accept("mu")) {
    Name x = name(TokenKind::lower, "a name");
    const Type* annotation = accept(":") ? unnested_type() : nullptr;
    expect(".");
    return make_term(start, Mu{x, annotation, term()});
  }
  if (accept("let")) {
    Name x = name(TokenKind::lower, "a name");
    const Term* definition = nullptr;
    nested([&] { definition = annotated_definition(); });
    expect("in");
    return make_term(start, Let{x, definition, term()});
  }
  if (accept("if")) {
    const Term* condition = term();
    expect("then");
    const Term* yes = term();
    expect("else");
    return make_term(start, If{condition, yes, term()});
  }
  const Term* left = operation(0);
  if (accept("as")) return make_term(start, Ascription{left, unnested_type()});
  return accept(":=") ? make_term(start, Write{left, term()}) : left;
}

const Term* Parser::lambda() {
  Span start = here();
  if (accept("Lambda") || (accept("lambda") && sees(TokenKind::upper))) {
    Name x = name(TokenKind::upper, "a type variable");
    const Type* bound = upper_bound(start);
    expect(".");
    return make_term(start, TypeLambda{x, bound, term()});
  }
  Name x = name(TokenKind::lower, "a parameter");
  if (!accept(":")) expected("`:`", {"a parameter needs its type: `lambda x: Int. x`"});
  const Type* parameter = unnested_type();
  expect(".");
  return make_term(start, Lambda{x, parameter, term()});
}

// [":" type] "=" term
const Term* Parser::annotated_definition() {
  const Type* annotation = accept(":") ? unnested_type() : nullptr;
  expect("=");
  const Term* definition = unnested_term();
  return annotation != nullptr ? make_term(definition->span, Ascription{definition, annotation}) : definition;
}

// Level 0 is a comparison, which does not chain; 1 is a sum; 2 is a product.
const Term* Parser::operation(std::size_t level) {
  constexpr std::array<std::size_t, 6> levels{1, 1, 2, 0, 0, 0};
  Span start = here();
  auto operand = [&] { return level == 2 ? application() : operation(level + 1); };
  const Term* left = operand();
  for (std::size_t op = 0; op < levels.size();) {
    if (levels.at(op) != level || !accept(operator_symbols.at(op))) {
      ++op;
      continue;
    }
    left = make_term(start, Operation{static_cast<Operator>(op), left, operand()});
    if (level == 0) break;
    op = 0;
  }
  return left;
}

const Term* Parser::application() {
  Span start = here();
  const Term* result = nullptr;
  if (accept("-")) return integer(start, true);
  if (accept("ref")) {
    if (sees("(")) {
      result = application();
    } else {
      nested([&] { result = application(); });
    }
    return make_term(start, NewRef{result});
  }
  result = postfix();
  while (!starts_a_line_of_its_own() && (sees("[") || sees_atom())) {
    result = sees("[") ? type_application(start, result) : make_term(start, Apply{result, postfix()});
  }
  if (sees("!") && !starts_a_line_of_its_own()) expected("an argument", {"read a reference with `r!`, not `!r`"});
  return result;
}

const Term* Parser::type_application(Span start, const Term* function) {
  const Type* argument = nullptr;
  bracketed("[", "]", [&] { argument = unnested_type(); });
  return make_term(start, TypeApply{function, argument});
}

const Term* Parser::postfix() {
  Span start = here();
  const Term* result = atom();
  while (true) {
    if (accept(".")) {
      result = make_term(start, Select{result, name(TokenKind::lower, "a field or method")});
    } else if (!peek().touches_previous || !sees_any({"!", "(", "["})) {
      return result;
    } else if (accept("!")) {
      result = make_term(start, Read{result});
    } else {
      result = sees("[") ? type_application(start, result) : make_term(start, Apply{result, parenthesised()});
    }
  }
}

bool Parser::sees_atom() const {
  return sees(TokenKind::lower) || sees(TokenKind::integer) || sees(TokenKind::string) ||
         sees_any({"(", "{", "true", "false", "unit", "new"});
}

const Term* Parser::atom() {
  Span start = here();
  if (sees(TokenKind::lower)) return make_term(start, TermName{name(TokenKind::lower, "a name")});
  if (sees(TokenKind::integer)) return integer(start, false);
  if (sees(TokenKind::string)) return make_term(start, Literal{name(TokenKind::string, "a string")});
  if (accept("true")) return make_term(start, Literal{Bool::yes});
  if (accept("false")) return make_term(start, Literal{Bool::no});
  if (accept("unit")) return make_term(start, Literal{Unit::unit});
  if (sees("(")) return parenthesised();
  if (sees("{")) return record();
  if (sees("new")) return object();
  if (sees("!")) expected("a term", {"read a reference with `r!`, not `!r`"});
  if (sees_any({"lambda", "Lambda", "mu", "let", "if"})) expected("an operand", {"put it in parentheses"});
  if (sees(TokenKind::upper)) expected("a term", {"a type argument goes in square brackets: `f [T]`"});
  expected("a term");
}

const Term* Parser::integer(Span start, bool negative) {
  std::string digits = (negative ? "-" : "") + *name(TokenKind::integer, "an integer");
  Int value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc{}) {
    throw Diagnostic{Status::bad_input, since(start), "the integer " + quote(digits) + " does not fit in 64 bits"};
  }
  return make_term(start, Literal{value});
}

const Term* Parser::parenthesised() {
  Span start = here();
  std::vector<const Term*> sequence;
  const Type* annotation = nullptr;
  bracketed("(", ")", [&] {
    if (sees(")")) return;
    do {
      sequence.push_back(unnested_term());
    } while (accept(";"));
    if (accept(":")) annotation = unnested_type();
    if (sees(",")) expected("`)`", {"each argument has its own parentheses: `f(a)(b)`"});
  });
  if (sequence.empty()) return make_term(start, Literal{Unit::unit});
  const Term* result = sequence.back();
  for (std::size_t i = sequence.size() - 1; i-- > 0;) result = make_term(start, Let{nullptr, sequence[i], result});
  return annotation != nullptr ? make_term(start, Ascription{result, annotation}) : result;
}

const Term* Parser::record() {
  Span start = here();
  const Type* content = nullptr;
  Record record;
  bracketed("{", "}", [&] {
    if (sees(TokenKind::upper) && *peek().text == "Type") {
      ++at_;
      expect("=");
      content = unnested_type();
      return;
    }
    list([&] {
      Definition field{here(), name(TokenKind::lower, "a field")};
      expect("=");
      field.body = unnested_term();
      record.fields.push_back(field);
    });
  });
  return content != nullptr ? make_term(start, TypeValue{content}) : make_term(start, std::move(record));
}

const Term* Parser::object() {
  Span start = here();
  expect("new");
  New object{sees("{") ? nullptr : simple(), nullptr, {}};
  bracketed("{", "}", [&] {
    if (sees(TokenKind::lower) && sees("=>", 1)) {
      object.self = name(TokenKind::lower, "a name");
      expect("=>");
    }
    list([&] { object.members.push_back(definition()); });
  });
  return make_term(start, std::move(object));
}

Definition Parser::definition() {
  Definition member{here(), nullptr};
  if (accept("type") || sees(TokenKind::upper)) {
    member.label = name(TokenKind::upper, "a type member's name");
    if (!accept("=")) expected("`=`", {"an object defines a type member exactly; bounds belong in its type"});
    member.type = unnested_type();
  } else {
    bool is_field = accept("val");
    if (!is_field) accept("def");
    member.label = name(TokenKind::lower, "a definition");
    Parameters all = is_field ? Parameters{} : parameters();
    member.type = function_type(all, 1, accept(":") ? unnested_type() : nullptr);
    expect("=");
    member.body = function(all, 1, unnested_term());
    if (!all.empty()) {
      member.x = all[0].x;
      member.parameter = all[0].type;
    }
  }
  member.span = since(member.span);
  return member;
}

const Term* Parser::function(const Parameters& parameters, std::size_t from, const Term* body) {
  for (std::size_t i = parameters.size(); i-- > from;) {
    const Parameter& p = parameters[i];
    body = p.is_type ? make_term(p.span, TypeLambda{p.x, p.type, body}) : make_term(p.span, Lambda{p.x, p.type, body});
  }
  return body;
}

}  // namespace f2dot::surface
