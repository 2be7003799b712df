#include <algorithm>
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

const Term* Parser::unnested_term() { return section(false); }

// As in Scala, the scope of a `_` is the nearest whole term around it that is more than the `_` itself.
const Term* Parser::section(bool is_argument) {
  std::size_t outer = holes_.size();
  const Term* body = any_term();
  bool is_bare = as<Hole>(body) != nullptr;
  if (holes_.size() == outer || (is_bare && is_argument)) return body;
  std::vector<Name> own(holes_.begin() + static_cast<std::ptrdiff_t>(outer), holes_.end());
  holes_.resize(outer);
  return is_bare ? body : nodes().term(body->span, Section{{}, std::move(own), body});
}

bool Parser::sees_arrow_function(std::size_t ahead) const {
  std::size_t length = sees("(", ahead) ? partners_[at_ + ahead] : 0;
  return (length != 0 || sees(TokenKind::lower, ahead)) && sees("=>", ahead + length + 1);
}

bool Parser::sees_untyped_function(std::size_t ahead) const {
  return sees_arrow_function(ahead) && (!sees("(", ahead) || sees_any({",", ")"}, ahead + 2));
}

Parser::Parameters Parser::arrow_parameters() {
  Parameters all;
  if (sees("(")) {
    parameter_list(all, Fields::untyped);
  } else {
    all.push_back({here(), bind(name(TokenKind::lower, "a parameter")), nullptr, false});
  }
  expect("=>");
  return all;
}

const Term* Parser::any_term() {
  Span start = here();
  Scope of_binder(*this);
  if (sees_indented_definition(0)) return indented_block();
  if (sees_any({"lambda", "Lambda"})) return lambda();
  if (sees("if")) return conditional();
  if (sees("case")) return case_analysis();
  if (sees_any({"inl", "inr"})) return injection();
  if (sees_arrow_function()) {
    Parameters all = arrow_parameters();
    return function(all, 0, term());
  }
  if (accept("mu")) {
    Name x = bind(name(TokenKind::lower, "a name"));
    const Type* annotation = accept(":") ? before_dot([&] { return unnested_type(); }) : nullptr;
    expect(".");
    return make_term(start, Mu{x, annotation, term()});
  }
  if (accept("let")) {
    Name x = name(TokenKind::lower, "a name");
    if (!sees_any({":", "="}))
      expected("`=`", {"`let` binds a name; for a function, write `let f = (x: Int) => ... in ...`"});
    const Term* definition = nullptr;
    nested([&] { definition = annotated_definition(); });
    if (!accept("in")) expected("`in`", {"a binding that lasts is a `val`: `val x = 1`"});
    bind(x);
    return make_term(start, Let{x, definition, term()});
  }
  const Term* left = logical(false);
  if (accept("as")) return make_term(start, Ascription{left, unnested_type()});
  return accept(":=") ? make_term(start, Write{left, term()}) : left;
}

// `if c then a else b`; or with no `then`, `if (c) a else b`.
const Term* Parser::conditional() {
  Span start = here();
  bool is_scala = partner() == 0 && sees("(", 1);
  expect("if");
  const Term* condition = nullptr;
  if (is_scala) {
    bracketed("(", ")", [&] { condition = unnested_term(); });
  } else {
    condition = term();
    if (!accept("then")) expected("`then`", {"write `if c then a else b`, or `if (c) a else b`"});
  }
  const Term* yes = term();
  if (!accept("else")) expected("`else`", {"an `if` has a value, so it needs both branches; `else ()` does nothing"});
  return make_term(start, If{condition, yes, term()});
}

const Term* Parser::lambda() {
  Span start = here();
  if (accept("Lambda") || (accept("lambda") && sees(TokenKind::upper))) {
    Name x = name(TokenKind::upper, "a type variable");
    const Type* bound = before_dot([&] { return upper_bound(start); });
    expect(".");
    return make_term(start, TypeLambda{x, bound, term()});
  }
  Name x = bind(name(TokenKind::lower, "a parameter"));
  if (!accept(":"))
    expected("`:`", {"after `lambda` a parameter needs its type; " + quote(*x + " => ...") +
                     " takes it from the type expected"});
  const Type* parameter = before_dot([&] { return unnested_type(); });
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

const Term* Parser::logical(bool is_and) {
  Span start = here();
  auto operand = [&] { return is_and ? operation(0) : logical(true); };
  const Term* left = operand();
  while (accept(is_and ? "&&" : "||")) left = make_term(start, Logical{{}, is_and, left, operand()});
  return left;
}

// Level 0 is a comparison, which does not chain; 1 is a sum; 2 is a product.
const Term* Parser::operation(std::size_t level) {
  Span start = here();
  auto operand = [&] { return level == 0 ? prepended() : level == 1 ? operation(2) : prefixed(); };
  const Term* left = operand();
  for (bool is_first = true; sees(TokenKind::fixed); is_first = false) {
    const auto* symbol = std::ranges::find(operator_symbols, *peek().text);
    auto op = static_cast<Operator>(symbol - operator_symbols.begin());
    if (symbol == operator_symbols.end() || level != (compares(op) ? 0U : multiplies(op) ? 2U : 1U)) break;
    if (level == 0 && !is_first)
      refuse(here(), "comparisons do not chain", "write `a < b && b < c`, or use parentheses");
    if (op == Operator::subtract) warn_of_minus();
    ++at_;
    left = make_term(start, Operation{op, left, operand()});
  }
  return left;
}

// a :: b :: rest  ~>  cons(a, cons(b, rest))
const Term* Parser::prepended() {
  std::vector<const Term*> elements{operation(1)};
  while (accept("::")) elements.push_back(operation(1));
  const Term* rest = elements.back();
  for (std::size_t i = elements.size() - 1; i-- > 0;) {
    Span start = elements[i]->span;
    const Term* cons = nodes().term({start.begin, start.begin}, FromLibrary{{}, "std/list", "cons"});
    rest = make_term(start, Apply{nodes().term(start, Apply{cons, elements[i], Passed::first_in_list}), rest,
                                  Passed::later_in_list});
  }
  return rest;
}

const Term* Parser::prefixed() {
  Span start = here();
  if (sees("-") && sees(TokenKind::integer, 1)) {
    ++at_;
    return integer(start, true);
  }
  if (!sees_any({"-", "!"})) return application();
  Prefix prefix{{}, tokens_[at_++].text->front(), nullptr};
  nested([&] { prefix.operand = prefixed(); });
  return make_term(start, prefix);
}

const Term* Parser::application() {
  Span start = here();
  const Term* result = nullptr;
  if (accept("ref")) {
    if (sees("(")) {
      result = application();
    } else {
      nested([&] { result = prefixed(); });
    }
    return make_term(start, NewRef{result});
  }
  result = postfix();
  while (!starts_a_line_of_its_own() && (sees("[") || sees_atom())) {
    refuse_what_is_not_offered();
    Passed passed = sees("{") && sees_arrow_function(1) ? Passed::first_in_list : Passed::beside;
    result = sees("[") ? type_application(start, result) : make_term(start, Apply{result, postfix(), passed});
  }
  if (sees("!") && !starts_a_line_of_its_own()) {
    expected("an argument",
             {"put a negation in parentheses, `f (!b)`; read a reference with a `!` that touches it, `r!`"});
  }
  return result;
}

const Term* Parser::type_application(Span start, const Term* function) {
  std::vector<const Type*> arguments;
  bracketed("[", "]", [&] {
    do {
      arguments.push_back(unnested_type());
    } while (accept(","));
  });
  for (const Type* argument : arguments) function = make_term(start, TypeApply{function, argument});
  return function;
}

const Term* Parser::postfix() {
  Span start = here();
  const Term* result = atom();
  while (true) {
    bool sees_function =
        sees("{") && !peek().starts_line && (sees_untyped_function(1) || sees_word("_", 1)) && !sees("=", 2);
    if (accept(".")) {
      result = selection(start, result);
    } else if (sees_function) {
      result = make_term(start, Apply{result, block(), Passed::first_in_list});
    } else if (!peek().touches_previous || !sees_any({"!", "(", "["})) {
      return result;
    } else if (accept("!")) {
      result = make_term(start, Read{result});
    } else {
      result = sees("[") ? type_application(start, result) : call(start, result);
    }
  }
}

const Term* Parser::selection(Span start, const Term* receiver) {
  if (sees(TokenKind::upper) && (*peek().text == "Type" || sees("<:", 1))) {
    expected("a field or method",
             {"this selects a type, and a term is needed here; a question about types starts with `query`"});
  }
  if (accept("forall")) return make_term(start, Select{receiver, names_.intern("forAll")});  // std/list-methods
  return make_term(start, Select{receiver, term_label(names_, term_name("a field or method"))});
}

const Term* Parser::call(Span start, const Term* function) {
  Passed passed = sees(")", 1) ? Passed::for_empty_list : Passed::first_in_list;
  for (const Term* argument : parenthesised())
    function = make_term(start, Apply{function, argument, std::exchange(passed, Passed::later_in_list)});
  return function;
}

bool Parser::sees_atom() const {
  return (sees(TokenKind::lower) && !sees_soft_statement()) || (sees(TokenKind::upper) && !sees("=", 1)) ||
         sees(TokenKind::integer) || sees(TokenKind::string) || sees_any({"(", "{", "true", "false", "unit", "new"}) ||
         (sees("???") && !peek().touches_previous);
}

const Term* Parser::atom() {
  Span start = here();
  if (sees(TokenKind::lower) && *peek().text == "_") {
    holes_.push_back(names_.twin(name(TokenKind::lower, "a name")));
    return make_term(start, Hole{{}, holes_.back()});
  }
  if (sees(TokenKind::lower) || sees(TokenKind::upper)) return make_term(start, TermName{term_name("a name")});
  if (sees(TokenKind::integer)) return integer(start, false);
  if (sees(TokenKind::string)) return make_term(start, Literal{name(TokenKind::string, "a string")});
  if (accept("???")) return make_term(start, Unfilled{});
  if (accept("true")) return make_term(start, Literal{Bool::yes});
  if (accept("false")) return make_term(start, Literal{Bool::no});
  if (accept("unit")) return make_term(start, Literal{Unit::unit});
  if (sees("(")) {
    std::vector<const Term*> parts = parenthesised();
    return parts.size() == 1 ? parts[0] : make_term(start, Tuple{{}, std::move(parts)});
  }
  if (sees("{")) {
    bool is_type_value = sees(TokenKind::upper, 1) && *peek(1).text == "Type";
    return is_type_value || sees("}", 1) || (sees(TokenKind::lower, 1) && sees_any({"=", ":"}, 2)) ? record() : block();
  }
  if (accept("new")) return object(start, nullptr);
  if (sees_any({"lambda", "Lambda", "mu", "let", "if"})) expected("an operand", {"put it in parentheses"});
  if (sees("[")) expected("a term", {"a list is written `List(1, 2)`"});
  if (sees_any({"Top", "Bot", "Bool", "Int", "String", "Unit", "forall", "Ref"})) {
    expected("a term", {"this is a type; a type argument goes in square brackets, after its function",
                        "from d up, a type may also be passed as a value, in a box: " +
                            quote("{Type = " + (sees_any({"forall", "Ref"}) ? "..." : *peek().text) + "}")});
  }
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

// The parts between the commas. `()` is `unit`.
std::vector<const Term*> Parser::parenthesised() {
  Span start = here();
  struct Part {
    Span start;
    std::vector<const Term*> sequence = {};
    const Type* annotation = nullptr;
  };
  std::vector<Part> parts;
  bracketed("(", ")", [&] {
    if (sees(")")) return;
    do {
      Part& part = parts.emplace_back(Part{here()});
      do {
        part.sequence.push_back(section(true));
      } while (accept(";"));
      if (accept(":")) part.annotation = unnested_type();
    } while (accept(","));
  });
  if (parts.empty()) return {make_term(start, Literal{Unit::unit})};
  std::vector<const Term*> terms;
  for (auto& [own_start, sequence, annotation] : parts) {
    Span from = parts.size() == 1 ? start : own_start;
    const Term* result = sequence.back();
    for (std::size_t i = sequence.size() - 1; i-- > 0;) result = make_term(from, Let{nullptr, sequence[i], result});
    terms.push_back(annotation != nullptr ? make_term(from, Ascription{result, annotation}) : result);
  }
  return terms;
}

const Term* Parser::record() {
  Span start = here();
  const Type* content = nullptr;
  Record record;
  bracketed("{", "}", [&] {
    if (sees(TokenKind::upper) && *peek().text == "Type") {
      ++at_;
      if (!accept("=")) refuse_bounds_in_term();
      content = unnested_type();
      if (sees_any({"..", "<:"})) refuse_bounds_in_term();
      if (sees_any({",", ";"})) refuse_box_with_fields();
      return;
    }
    list([&] {
      if (sees(TokenKind::upper) && *peek().text == "Type") refuse_box_with_fields();
      Definition field{here(), name(TokenKind::lower, "a field")};
      if (!accept("="))
        expected("`=`",
                 {"a record is `{a = 1, b = 2}`, and its type is `{a: Int, b: Int}`; in a block, write `val a = 1`"});
      field.body = unnested_term();
      record.fields.push_back(field);
    });
  });
  return content != nullptr ? make_term(start, TypeValue{content}) : make_term(start, std::move(record));
}

}  // namespace f2dot::surface
