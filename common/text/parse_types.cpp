#include "common/text/grammar.hpp"

namespace f2dot::surface {

// Brackets count their own level, so `A -> (B -> C)` is no deeper than `A -> B -> C`.
const Type* Parser::type() {
  if (sees_any({"(", "{"}) && !sees(":", 2)) {
    return deep([&] { return unnested_type(); });
  }
  const Type* result = nullptr;
  nested([&] { result = unnested_type(); });
  return result;
}

const Type* Parser::unnested_type() {
  Span start = here();
  if (accept("forall")) {
    Name x = name(TokenKind::upper, "a type variable");
    const Type* bound = before_dot([&] { return upper_bound(start); });
    expect(".");
    return make_type(start, Forall{x, bound, type()});
  }
  if (sees("(") && sees(TokenKind::lower, 1) && sees(":", 2)) {
    Scope of_parameters(*this);
    Parameters all;
    parameter_list(all);
    if (!accept("=>")) expect("->");
    const Type* function = function_type(all, 0, type());
    return make_type(start, *as<DependentArrow>(function));
  }
  if (sees("(") && sees(")", 1) && sees_any({"=>", "->"}, 2)) {
    at_ += 3;
    const Type* unit = make_type(start, BaseType{names_.intern("Unit")});
    return make_type(start, Arrow{unit, type()});
  }
  auto meet = [&] {
    return operands<Meet>([&] { return accept("&") || accept_word("with"); }, [&] { return refined(); });
  };
  const Type* left = operands<Join>([&] { return accept("|"); }, meet);
  // (A, B) => C takes its parameters one at a time.
  const auto* several = left->span.begin == start.begin && sees("=>") ? as<TupleType>(left) : nullptr;
  if (!accept("->") && !accept("=>")) return left;
  const Type* result = type();
  if (several == nullptr) return make_type(start, Arrow{left, result});
  for (auto part = several->parts.rbegin(); part != several->parts.rend(); ++part) {
    result = make_type(start, Arrow{*part, result});
  }
  return result;
}

template <class Form>
const Type* Parser::operands(FunctionRef<bool()> accept_symbol, FunctionRef<const Type*()> operand) {
  Span start = here();
  const Type* first = operand();
  if (!accept_symbol()) return first;
  Form all{{first, operand()}};
  while (accept_symbol()) all.operands.push_back(operand());
  return make_type(start, std::move(all));
}

const Type* Parser::refined() {
  Span start = here();
  if (sees("Sum")) return sum_type();
  const Type* result = nullptr;
  if (accept("Ref")) {
    if (sees("(")) {
      result = refined();
    } else {
      nested([&] { result = refined(); });
    }
    return make_type(start, RefType{result});
  }
  result = simple();
  while (sees("{") && !starts_a_line_of_its_own()) result = braces(result);
  return result;
}

const Type* Parser::simple() {
  Span start = here();
  Name word = peek().text;
  if (accept("???")) return make_type(start, Unfilled{});
  if (accept("Top")) return make_type(start, Top{});
  if (accept("Bot")) return make_type(start, Bot{});
  if (accept("Bool") || accept("Int") || accept("String") || accept("Unit")) return make_type(start, BaseType{word});
  if (sees_selection()) {
    at_ += 2;
    return instance(start, make_type(start, Selection{word, name(TokenKind::upper, "a type member")}));
  }
  if (sees(TokenKind::upper)) return instance(start, make_type(start, TypeName{name(TokenKind::upper, "a type")}));
  if (sees("{")) return braces(nullptr);
  if (sees("(")) return parenthesised_type();
  if (!sees(TokenKind::lower)) expected("a type");
  if (sees(".", 1) && sees("type", 2)) {
    refuse({start.begin, peek(2).span.end}, "there are no singleton types",
           "write the variable's own type; or select a member from it, as in " + quote(*word + ".T"));
  }
  std::string path = *word;
  std::size_t ahead = 1;
  for (; sees(".", ahead) && sees(TokenKind::lower, ahead + 1); ahead += 2) path += "." + *peek(ahead + 1).text;
  if (sees(".", ahead) && sees(TokenKind::upper, ahead + 1)) {
    refuse({start.begin, peek(ahead + 1).span.end}, "a type selects from one variable, and not from a longer path",
           "bind the path first, " + quote("val p = " + path) + ", and write " + quote("p." + *peek(ahead + 1).text));
  }
  expected("a type", {"a type starts with an upper-case letter, or selects from one variable, as in `x.Type`"});
}

// In `forall X <: N.X` the dot is the binder's, unless a term is called N.
bool Parser::sees_selection() const {
  if (!sees(".", 1) || !sees(TokenKind::upper, 2)) return false;
  if (!sees(TokenKind::upper)) return sees(TokenKind::lower);
  return !dot_ends_type_ || (is_variable(peek().text) && peek(2).touches_previous);
}

const Type* Parser::before_dot(FunctionRef<const Type*()> type) {
  Override until_dot(dot_ends_type_, true);
  return type();
}

const Type* Parser::instance(Span start, const Type* of) {
  if (!sees("[") || starts_a_line_of_its_own()) return of;
  Instance instance{{}, of, {}};
  bracketed("[", "]", [&] {
    do {
      instance.arguments.push_back(unnested_type());
    } while (accept(","));
  });
  return make_type(start, std::move(instance));
}

const Type* Parser::parenthesised_type() {
  Span start = here();
  TupleType tuple;
  bracketed("(", ")", [&] {
    if (sees(")")) expected("a type", {"the type of `()` is `Unit`"});
    do {
      tuple.parts.push_back(unnested_type());
    } while (accept(","));
  });
  return tuple.parts.size() == 1 ? tuple.parts[0] : make_type(start, std::move(tuple));
}

const Type* Parser::bounds(Span start, Name label) {
  TypeMember member{label, nullptr, nullptr};
  if (accept("=")) {
    member.lower = unnested_type();
    member.upper = accept("..") ? unnested_type() : member.lower;
  } else if (accept(":")) {
    member.lower = unnested_type();
    expect("..");
    member.upper = unnested_type();
  } else {
    if (accept(">:")) member.lower = unnested_type();
    if (accept("<:")) member.upper = unnested_type();
  }
  return make_type(start, member);
}

const Type* Parser::upper_bound(Span start) {
  return make_type(start, TypeMember{names_.intern("Type"), nullptr, accept("<:") ? type() : nullptr});
}

}  // namespace f2dot::surface
