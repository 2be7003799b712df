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
    const Type* bound = upper_bound(start);
    expect(".");
    return make_type(start, Forall{x, bound, type()});
  }
  if (sees("(") && sees(TokenKind::lower, 1) && sees(":", 2)) {
    DependentArrow arrow{};
    bracketed("(", ")", [&] {
      arrow.x = name(TokenKind::lower, "a name");
      expect(":");
      arrow.parameter = unnested_type();
    });
    if (!accept("=>")) expect("->");
    arrow.result = type();
    return make_type(start, arrow);
  }
  const Type* left = operands<Join>("|", [&] { return operands<Meet>("&", [&] { return refined(); }); });
  return accept("->") || accept("=>") ? make_type(start, Arrow{left, type()}) : left;
}

template <class Form>
const Type* Parser::operands(std::string_view symbol, FunctionRef<const Type*()> operand) {
  Span start = here();
  const Type* first = operand();
  if (!sees(symbol)) return first;
  Form all{{first}};
  while (accept(symbol)) all.operands.push_back(operand());
  return make_type(start, std::move(all));
}

const Type* Parser::refined() {
  Span start = here();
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
  if (accept("Top")) return make_type(start, Top{});
  if (accept("Bot")) return make_type(start, Bot{});
  if (accept("Bool") || accept("Int") || accept("String") || accept("Unit")) return make_type(start, BaseType{word});
  if (sees(TokenKind::upper)) return make_type(start, TypeName{name(TokenKind::upper, "a type")});
  if (sees(TokenKind::lower) && sees(".", 1) && sees(TokenKind::upper, 2)) {
    at_ += 2;
    return make_type(start, Selection{word, name(TokenKind::upper, "a type member")});
  }
  if (sees("{")) return braces(nullptr);
  if (sees(TokenKind::lower)) {
    expected("a type", {"a type starts with an upper-case letter, or selects from one variable, as in `x.Type`"});
  }
  if (!sees("(")) expected("a type");
  const Type* inner = nullptr;
  bracketed("(", ")", [&] { inner = unnested_type(); });
  return inner;
}

// T {D} is T & {D}, and T {z => D} is {z => T & {D}}.
const Type* Parser::braces(const Type* refined) {
  Span start = refined != nullptr ? refined->span : here();
  Name self = nullptr;
  Meet all;
  bracketed("{", "}", [&] {
    if (sees(TokenKind::lower) && sees("=>", 1)) {
      self = name(TokenKind::lower, "a name");
      expect("=>");
      if (!sees_declaration()) return all.operands.push_back(unnested_type());
    }
    list([&] { all.operands.push_back(declaration()); });
  });
  const Type* body = all.operands.empty()       ? make_type(start, Top{})
                     : all.operands.size() == 1 ? all.operands[0]
                                                : make_type(start, std::move(all));
  if (self != nullptr) return make_type(start, SelfType{self, refined, body});
  return refined != nullptr ? make_type(start, Meet{{refined, body}}) : body;
}

bool Parser::sees_declaration() const {
  if (sees(TokenKind::lower)) return sees_any({":", "(", "["}, 1);
  if (!sees(TokenKind::upper)) return sees_any({"}", "type", "val", "def"});
  return sees_any({"=", ":", ">:", "<:"}, 1) ||
         (*peek().text == "Type" && sees_any({"}", ",", ";", "type", "val", "def"}, 1));
}

const Type* Parser::declaration() {
  Span start = here();
  if (sees(TokenKind::upper) && !sees_declaration()) {
    expected("a declaration", {"a type member without bounds needs its keyword: " + quote("type " + *peek().text)});
  }
  if (accept("type") || sees(TokenKind::upper)) return bounds(start, name(TokenKind::upper, "a type member's name"));
  bool is_field = accept("val");
  if (!is_field) accept("def");
  Name label = name(TokenKind::lower, "a declaration");
  Parameters all = is_field ? Parameters{} : parameters();
  expect(":");
  const Type* result = unnested_type();
  if (all.empty()) return make_type(start, FieldType{label, result});
  return make_type(start, MethodType{label, function_type(all, 0, result)});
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

Parser::Parameters Parser::parameters() {
  Parameters all;
  while (sees_any({"(", "["})) {
    Parameter p{here(), nullptr, nullptr, sees("[")};
    bracketed(p.is_type ? "[" : "(", p.is_type ? "]" : ")", [&] {
      if (p.is_type) {
        p.x = name(TokenKind::upper, "a type parameter");
        p.type = bounds(p.span, names_.intern("Type"));
      } else if (sees(")")) {
        p.x = names_.intern("_");
        p.type = make_type(p.span, BaseType{names_.intern("Unit")});
      } else {
        p.x = name(TokenKind::lower, "a parameter");
        expect(":");
        p.type = unnested_type();
      }
      if (sees(",")) expected("one parameter", {"each parameter has its own brackets: `(a: A)(b: B)`"});
    });
    all.push_back(p);
  }
  return all;
}

const Type* Parser::function_type(const Parameters& parameters, std::size_t from, const Type* result) {
  for (std::size_t i = parameters.size(); result != nullptr && i-- > from;) {
    const Parameter& p = parameters[i];
    result = p.is_type ? make_type(p.span, Forall{p.x, p.type, result})
                       : make_type(p.span, DependentArrow{p.x, p.type, result});
  }
  return result;
}

}  // namespace f2dot::surface
