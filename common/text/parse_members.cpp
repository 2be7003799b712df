// What stands in the braces of types, traits and objects; and parameter lists.
#include "common/text/grammar.hpp"
#include "common/text/unicode.hpp"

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
  if (sees(TokenKind::lower) && sees(":", 1) && (*peek().text == "self" || *peek().text == "this")) {
    std::size_t ahead = 2;
    while (!peek(ahead).starts_line && !sees_any({"=>", "}", ",", ";"}, ahead)) ahead += 1 + partners_[at_ + ahead];
    bool is_member_next = sees_any({"}", "val", "def", "type"}, ahead + 1) || sees_soft_statement(ahead + 1);
    if (sees("=>", ahead) && is_member_next) {
      refuse({here().begin, peek(ahead).span.end}, "self has no type of its own to be given",
             "make that type a parent, with `extends`, and leave this out");
    }
  }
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
  skip_modifiers();
  refuse_what_is_not_offered();
  if (sees_trait() || (sees_word("class") && sees(TokenKind::upper, 1))) {
    ++at_;
    Name label = name(TokenKind::upper, "a type member's name");
    const Type* meant = trait(start, label);
    return make_type(start, TypeMember{label, meant, meant});
  }
  if (sees(TokenKind::upper) && !sees_declaration()) {
    expected("a declaration", {"a type member without bounds needs its keyword: " + quote("type " + *peek().text)});
  }
  if (accept("type") || sees(TokenKind::upper)) return bounds(start, type_label());
  bool is_field = accept("val");
  bool is_def = !is_field && accept("def");
  Name label = term_label(names_, term_name("a declaration"));
  Scope of_parameters(*this);
  Parameters all = is_field ? Parameters{} : parameters();
  if (!is_def && all.empty() && !sees(":") && !(is_field && sees("="))) expected("`:`");
  const Type* result = accept(":") ? unnested_type() : make_type(start, BaseType{names_.intern("Unit")});
  if (sees("=")) {
    refuse(here(), "a trait or a type only declares its members, so " + quote(*label) + " cannot have a body here",
           "code is not inherited: give the body in each class or object, or write a function that takes the object");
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

const Type* Parser::trait(Span start, Name name) {
  Trait trait{{}, name, nullptr, type_parameters()};
  if (sees("(") && !starts_a_line_of_its_own()) {
    refuse(here(), "a trait takes no parameters but types",
           "declare them as members, in its braces; or make it a `class`");
  }
  if (accept_word("extends")) trait.parents = parents();
  if (sees_body()) trait.self = body([&] { trait.declarations.push_back(declaration()); });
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
  Map<Name, std::uint32_t> places;
  std::size_t first = nodes().types.size();
  bracketed("[", "]", [&] {
    do {
      Span start = here();
      char variance = accept("+") ? '+' : accept("-") ? '-' : '=';
      Name parameter = type_parameter();
      if (!places.emplace(parameter, start.begin).second)
        refuse(since(start), quote(*parameter) + " is a parameter twice", "rename one");
      const Type* within = bounds(start, parameter);
      all.push_back({since(start), parameter, variance, within});
    } while (accept(","));
  });
  mark_early_uses(first, places);
  return all;
}

std::vector<const Type*> Parser::parents() {
  std::vector<const Type*> all;
  do {
    all.push_back(simple());
  } while (accept_word("with") || accept("&"));
  if (sees("(") && peek().touches_previous) {
    refuse(here(), "a parent takes no arguments, since code is not inherited",
           "make the parent a `trait` that declares those members, and define them here");
  }
  return all;
}

// What follows `new`, or `object m`.
const Term* Parser::object(Span start, Name name) {
  New object{nullptr, nullptr, {}, name};
  if (name == nullptr && !sees("{")) {
    std::size_t after = sees_selection() ? 3 : 1;
    if (sees("[", after)) after += 1 + partners_[at_ + after];
    if ((sees(TokenKind::upper) || sees_selection()) && sees("(", after) && peek(after).touches_previous)
      return construction(start, simple());
  }
  if (name != nullptr ? accept_word("extends") : !sees("{")) {
    Span first = here();
    std::vector<const Type*> all = parents();
    object.parent = all.size() == 1 ? all[0] : make_type(first, Meet{std::move(all)});
  }
  bool needs_body = object.parent == nullptr && (name == nullptr || !unicode::starts_upper(*name));
  if (sees_body() || needs_body) {
    if (!sees_body()) expect("{");
    object.self = body([&] { definition(object.members); });
  }
  return make_term(start, std::move(object));
}

// new C[T](a)  ~>  C[T](a), where C is the constructor even if an object has its name.
const Term* Parser::construction(Span start, const Type* of) {
  const auto* instance = as<Instance>(of);
  const Type* named = instance != nullptr ? instance->of : of;
  Span head{start.begin, named->span.end};
  const Term* made = nullptr;
  if (const auto* path = as<Selection>(named)) {
    made = nodes().term(head, Select{nodes().term(named->span, TermName{path->x}), term_label(names_, path->label)});
  } else {
    made = nodes().term(head, Constructor{{}, as<TypeName>(named)->name});
  }
  for (const Type* argument : instance != nullptr ? instance->arguments : std::vector<const Type*>{})
    made = make_term(start, TypeApply{made, argument});
  made = call(start, made);
  if (sees("{") && !peek().starts_line) {
    refuse(here(), "a class cannot be extended, since code is not inherited",
           "make an object of a `trait`, with no arguments, and define all of its members");
  }
  return made;
}

void Parser::definition(std::vector<Definition>& all) {
  Definition member{here(), nullptr};
  bool is_case = skip_modifiers();
  refuse_what_is_not_offered();
  if (sees_soft_statement() && accept_word("class")) {
    Class parsed = class_definition(member.span, is_case);
    all.push_back({.span = since(member.span), .label = parsed.name, .type = parsed.trait});
    if (parsed.object != nullptr)
      all.push_back(
          method(member.span, term_label(names_, parsed.name), parsed.parameters, parsed.result, parsed.object));
    return;
  }
  if (sees_trait()) {
    ++at_;
    member.label = name(TokenKind::upper, "a type member's name");
    member.type = trait(member.span, member.label);
  } else if (sees_soft_statement() && accept_word("object")) {
    Name written = term_name("a name");
    member.label = term_label(names_, written);
    member.body = object(member.span, written);
  } else if (accept("type") || sees(TokenKind::upper)) {
    member.label = type_label();
    if (!accept("=")) expected("`=`", {"an object defines a type member exactly; bounds belong in its type"});
    member.type = unnested_type();
  } else {
    bool is_field = accept("val");
    if (!is_field) accept("def");
    Name label = term_label(names_, term_name("a definition"));
    Scope of_parameters(*this);
    Parameters given = is_field ? Parameters{} : parameters(Fields::untyped);
    const Type* result = accept(":") ? unnested_type() : nullptr;
    if (!accept("="))
      expected("`=`", {"an object holds only definitions, each with a body: `val a = 1`, `def m(x: Int) = x`"});
    member = method(member.span, label, given, result, unnested_term());
  }
  member.span = since(member.span);
  all.push_back(member);
}

// A result type cannot be part of the member's type until the parameters before it have theirs.
Definition Parser::method(Span start, Name label, const Parameters& all, const Type* result, const Term* body) {
  Definition member{since(start), label};
  bool is_typed = all.empty() || std::all_of(all.begin() + 1, all.end(), [](const Parameter& p) { return p.type; });
  member.type = is_typed ? function_type(all, 1, result) : nullptr;
  member.body =
      function(all, 1, is_typed || result == nullptr ? body : make_term(body->span, Ascription{body, result}));
  if (!all.empty()) {
    member.x = all[0].x;
    member.parameter = all[0].type;
  }
  return member;
}

Name Parser::term_name(std::string_view what) {
  return name(sees(TokenKind::upper) ? TokenKind::upper : TokenKind::lower, what);
}

Parser::Parameter Parser::no_parameter(Span start) {
  return {start, names_.intern("_"), make_type(start, BaseType{names_.intern("Unit")}), false};
}

Parser::Parameters Parser::parameters(Fields fields) {
  Parameters all;
  while (sees_any({"(", "["})) parameter_list(all, fields);
  return all;
}

void Parser::parameter_list(Parameters& all, Fields fields) {
  Span start = here();
  bool is_type = sees("[");
  Map<Name, std::uint32_t> places;
  std::size_t first = nodes().types.size();
  bracketed(is_type ? "[" : "(", is_type ? "]" : ")", [&] {
    if (sees(")")) return all.push_back(no_parameter(start));
    for (bool is_first = true; is_first || accept(","); is_first = false) {
      Parameter p{is_first ? start : here(), nullptr, nullptr, is_type};
      if (is_type && sees_any({"+", "-"})) expected("a type parameter", {"only a trait's parameters have a variance"});
      if (fields == Fields::marked || fields == Fields::all) {
        skip_modifiers();
        p.is_field = accept("val") || fields == Fields::all;
      }
      refuse_what_is_not_offered();
      p.x = is_type ? type_parameter() : name(TokenKind::lower, "a parameter");
      if (is_type) {
        places.emplace(p.x, p.span.begin);
        p.type = bounds(p.span, names_.intern("Type"));
      } else if (accept(":")) {
        if (sees("=>"))
          refuse(here(), "there are no by-name parameters", "take a function of no arguments, with `() =>` here");
        p.type = unnested_type();
      } else if (fields != Fields::untyped) {
        refuse(tokens_[at_ - 1].span, "the parameter " + quote(*p.x) + " needs its type",
               "nothing is expected of this definition, so write a colon and a type after " + quote(*p.x));
      }
      if (!is_type && sees("="))
        refuse(here(), "a parameter has no default", "leave it out, and pass the value in each call");
      if (!is_first) p.x = names_.twin(p.x, Names::Mark::continues);
      all.push_back(p);
      if (!is_type) bind(p.x);
    }
  });
  mark_early_uses(first, places);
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
