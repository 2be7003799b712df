// What stands in the braces of types, traits and objects; and parameter lists.
#include "common/text/grammar.hpp"

namespace f2dot::surface {

// T {z => D} is {z => T & {D}}.
const Type* Parser::braces(const Type* refined) {
  Span start = refined != nullptr ? refined->span : here();
  Name named = nullptr;
  Meet all;
  bracketed("{", "}", [&] {
    Scope of_self(*this);
    named = self();
    if (named != nullptr && !sees_declaration()) return all.operands.push_back(unnested_type());
    list([&] { all.operands.push_back(declaration()); });
  });
  const Type* body = all.operands.empty()       ? make_type(start, Top{})
                     : all.operands.size() == 1 ? all.operands[0]
                                                : make_type(start, std::move(all));
  return named != nullptr ? make_type(start, SelfType{named, refined, body}) : make_type(start, Braces{refined, body});
}

Name Parser::self() {
  if (!sees(TokenKind::lower) || !sees("=>", 1)) return nullptr;
  Name named = bind(peek().text);
  at_ += 2;
  return named;
}

bool Parser::sees_declaration() const {
  if (sees(TokenKind::lower)) return sees_any({":", "(", "["}, 1) || sees_soft_statement();
  if (!sees(TokenKind::upper)) return sees_any({"}", "type", "val", "def"});
  return sees_any({"=", ":", ">:", "<:"}, 1) ||
         (*peek().text == "Type" && sees_any({"}", ",", ";", "type", "val", "def"}, 1));
}

const Type* Parser::declaration() {
  Span start = here();
  refuse_what_is_not_offered();
  if (sees_trait()) {
    ++at_;
    Name label = name(TokenKind::upper, "a type member's name");
    const Type* meant = trait(start);
    return make_type(start, TypeMember{label, meant, meant});
  }
  if (sees(TokenKind::upper) && !sees_declaration()) {
    expected("a declaration", {"a type member without bounds needs its keyword: " + quote("type " + *peek().text)});
  }
  if (accept("type") || sees(TokenKind::upper)) return bounds(start, type_label());
  bool is_field = accept("val");
  bool is_def = !is_field && accept("def");
  Name label = name(TokenKind::lower, "a declaration");
  Scope of_parameters(*this);
  Parameters all = is_field ? Parameters{} : parameters();
  if (!is_def && all.empty() && !sees(":") && !(is_field && sees("="))) expected("`:`");
  const Type* result = accept(":") ? unnested_type() : make_type(start, BaseType{names_.intern("Unit")});
  if (sees("=")) {
    refuse(here(), "a trait or a type only declares its members, so " + quote(*label) + " cannot have a body here",
           "give the body in each object, as in `new T { def m(x: Int) = ... }`, or write a function that takes the "
           "object");
  }
  if (all.empty()) return make_type(start, FieldType{label, result});
  return make_type(start, MethodType{label, function_type(all, 0, result)});
}

Name Parser::type_label() {
  Name label = name(TokenKind::upper, "a type member's name");
  if (sees("[")) {
    refuse(here(), "a type member has no parameters, since there are no higher-kinded types",
           "make it a `trait`, whose parameters are its members; or move the abbreviation out of the braces");
  }
  return label;
}

// `trait X`, or `type X` with a body or parents where its `=` would be.
bool Parser::sees_trait() const {
  if (!sees(TokenKind::upper, 1)) return false;
  std::size_t after = sees("[", 2) ? 3 + partners_[at_ + 2] : 2;
  return sees_word("trait") || (sees("type") && (sees("{", after) || sees_word("extends", after)));
}

const Type* Parser::trait(Span start) {
  Trait trait{{}, nullptr, type_parameters(), {}, {}};
  if (sees("(") && !starts_a_line_of_its_own()) {
    refuse(here(), "a trait takes no parameters but types", "declare them as members: `trait Point { val x: Int }`");
  }
  if (accept_word("extends")) trait.parents = parents();
  if (sees("{")) {
    bracketed("{", "}", [&] {
      Scope of_self(*this);
      trait.self = self();
      list([&] { trait.declarations.push_back(declaration()); });
    });
  }
  return make_type(start, std::move(trait));
}

Name Parser::type_parameter() {
  Name parameter = name(TokenKind::upper, "a type parameter");
  if (sees("[")) {
    refuse(here(), "a type parameter has no parameters, since there are no higher-kinded types",
           "take a plain type, such as a trait with its member left open, and refine it: `F & {type Elem = A}`");
  }
  if (sees(":") && sees(TokenKind::upper, 1)) {
    refuse(here(), "there are no context bounds, since there are no implicits",
           "take the evidence as a parameter: " + quote("(evidence: " + *peek(1).text + "[" + *parameter + "])"));
  }
  return parameter;
}

std::vector<TypeParameter> Parser::type_parameters() {
  std::vector<TypeParameter> all;
  if (!sees("[")) return all;
  Set<Name> seen;
  bracketed("[", "]", [&] {
    do {
      Span start = here();
      char variance = accept("+") ? '+' : accept("-") ? '-' : '=';
      Name parameter = type_parameter();
      if (!seen.insert(parameter).second)
        refuse(since(start), quote(*parameter) + " is a parameter twice", "rename one");
      const Type* within = bounds(start, parameter);
      all.push_back({since(start), parameter, variance, within});
    } while (accept(","));
  });
  return all;
}

std::vector<const Type*> Parser::parents() {
  std::vector<const Type*> all;
  do {
    all.push_back(simple());
  } while (accept_word("with") || accept("&"));
  if (sees("(") && peek().touches_previous) {
    refuse(here(), "there are no constructors, so a type takes no arguments in parentheses",
           "define the members in braces: `new Point { val x = 1 }`");
  }
  return all;
}

// What follows `new`, or `object m`.
const Term* Parser::object(Span start, Name name) {
  New object{nullptr, nullptr, {}, name};
  if (name != nullptr ? accept_word("extends") : !sees("{")) {
    Span first = here();
    std::vector<const Type*> all = parents();
    object.parent = all.size() == 1 ? all[0] : make_type(first, Meet{std::move(all)});
  }
  if (sees("{") || object.parent == nullptr) {
    bracketed("{", "}", [&] {
      Scope of_self(*this);
      object.self = self();
      list([&] { object.members.push_back(definition()); });
    });
  }
  return make_term(start, std::move(object));
}

Definition Parser::definition() {
  refuse_what_is_not_offered();
  Definition member{here(), nullptr};
  if (sees_trait()) {
    ++at_;
    member.label = name(TokenKind::upper, "a type member's name");
    member.type = trait(member.span);
  } else if (sees_soft_statement() && accept_word("object")) {
    member.label = name(TokenKind::lower, "a name");
    member.body = object(member.span, member.label);
  } else if (accept("type") || sees(TokenKind::upper)) {
    member.label = type_label();
    if (!accept("=")) expected("`=`", {"an object defines a type member exactly; bounds belong in its type"});
    member.type = unnested_type();
  } else {
    bool is_field = accept("val");
    if (!is_field) accept("def");
    member.label = name(TokenKind::lower, "a definition");
    Scope of_parameters(*this);
    Parameters all = is_field ? Parameters{} : parameters();
    member.type = function_type(all, 1, accept(":") ? unnested_type() : nullptr);
    if (!accept("="))
      expected("`=`", {"an object holds only definitions, each with a body: `val a = 1`, `def m(x: Int) = x`"});
    member.body = function(all, 1, unnested_term());
    if (!all.empty()) {
      member.x = all[0].x;
      member.parameter = all[0].type;
    }
  }
  member.span = since(member.span);
  return member;
}

Parser::Parameters Parser::parameters() {
  Parameters all;
  while (sees_any({"(", "["})) parameter_list(all);
  return all;
}

void Parser::parameter_list(Parameters& all) {
  Span start = here();
  bool is_type = sees("[");
  bracketed(is_type ? "[" : "(", is_type ? "]" : ")", [&] {
    if (sees(")"))
      return all.push_back({start, names_.intern("_"), make_type(start, BaseType{names_.intern("Unit")}), false});
    for (bool is_first = true; is_first || accept(","); is_first = false) {
      Parameter p{is_first ? start : here(), nullptr, nullptr, is_type};
      if (is_type && sees_any({"+", "-"})) expected("a type parameter", {"only a trait's parameters have a variance"});
      p.x = is_type ? type_parameter() : name(TokenKind::lower, "a parameter");
      if (!is_type && !accept(":")) {
        refuse(tokens_[at_ - 1].span, "the parameter " + quote(*p.x) + " needs its type",
               "write it as in " + quote("(" + *p.x + ": Int)"));
      }
      p.type = is_type ? bounds(p.span, names_.intern("Type")) : unnested_type();
      if (!is_first) p.x = names_.twin(p.x, Names::Mark::continues);
      all.push_back(p);
      bind(p.x);
    }
  });
}

const Type* Parser::function_type(const Parameters& parameters, std::size_t from, const Type* result) {
  for (std::size_t i = parameters.size(); result != nullptr && i-- > from;) {
    const Parameter& p = parameters[i];
    result = p.is_type ? make_type(p.span, Forall{p.x, p.type, result})
                       : make_type(p.span, DependentArrow{p.x, p.type, result});
  }
  return result;
}

const Term* Parser::function(const Parameters& parameters, std::size_t from, const Term* body) {
  for (std::size_t i = parameters.size(); i-- > from;) {
    const Parameter& p = parameters[i];
    body = p.is_type ? make_term(p.span, TypeLambda{p.x, p.type, body}) : make_term(p.span, Lambda{p.x, p.type, body});
  }
  return body;
}

}  // namespace f2dot::surface
