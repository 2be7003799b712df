// A class is two definitions, which share the text of its head:
//
//   class C[T](val a: A, b: B) extends P { def m(x: S): U = t }
//     ~>  trait C[T] extends P { val a: A; def m(x: S): U }
//         def C[T](a: A, b: B): C[T] = new C[T] { val a = a; def m(x: S): U = t }
#include "common/text/grammar.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::surface {

Parser::Class Parser::class_definition(Span start, bool is_case) {
  Name class_name = name(TokenKind::upper, "a class's name");
  Scope of_parameters(*this);
  Trait trait{{}, class_name, nullptr, type_parameters()};
  Parameters values;
  while (sees("(") && !starts_a_line_of_its_own()) parameter_list(values, is_case ? Fields::all : Fields::marked);
  if (accept_word("extends")) trait.parents = parents();
  New object{nullptr, nullptr, {}};
  for (const Parameter& p : values) {
    if (!p.is_field) continue;
    Name label = names_.intern(*p.x);
    trait.declarations.push_back(nodes().type(p.span, FieldType{label, p.type}));
    object.members.push_back(
        {.span = p.span, .label = label, .type = p.type, .body = nodes().term(p.span, TermName{label})});
  }
  std::size_t fields = object.members.size();
  Span bodiless;
  if (sees_body()) {
    trait.self = object.self = body([&] {
      if (!sees_definition()) {
        bodiless = here();
        return trait.declarations.push_back(declaration());
      }
      std::size_t first = object.members.size();
      definition(object.members);
      for (std::size_t i = first; i < object.members.size(); ++i) declare(object.members[i], trait);
    });
  }
  auto has_body = [](const Definition& member) { return member.body != nullptr; };
  bool has_bodies =
      std::any_of(object.members.begin() + static_cast<std::ptrdiff_t>(fields), object.members.end(), has_body);
  if (values.empty() && !has_bodies) return {class_name, make_type(start, std::move(trait))};
  if (bodiless.begin != 0) {
    refuse(bodiless, "a class that has parameters or bodies defines all of its members, since code is not inherited",
           "declare what is abstract in a `trait`, and let each class that extends it give every body");
  }
  trait.of_class = object.of_class = names_.twin(class_name);
  return with_constructor(start, std::move(trait), std::move(object), std::move(values));
}

// Whether the member that starts here has an `=`, outside all brackets.
bool Parser::sees_definition() const {
  if (sees_soft_statement()) return true;
  for (std::size_t ahead = 1; !sees(TokenKind::end, ahead); ++ahead) {
    if (sees("=", ahead)) return true;
    if (sees_any({"}", ";", ",", "val", "def", "type"}, ahead) || sees_soft_statement(ahead)) return false;
    if (sees_any({"(", "[", "{"}, ahead)) ahead += partners_[at_ + ahead];
  }
  return false;
}

void Parser::declare(const Definition& member, Trait& trait) {
  auto add = [&](auto form) { trait.declarations.push_back(nodes().type(member.span, form)); };
  if (member.body == nullptr) return add(TypeMember{member.label, member.type, member.type});
  if (member.type == nullptr || (member.x != nullptr && member.parameter == nullptr)) {
    return trait.inferred.push_back(member.label);
  }
  if (member.x == nullptr) return add(FieldType{member.label, member.type});
  Parameters first{{member.span, member.x, member.parameter, unicode::starts_upper(*member.x)}};
  add(MethodType{member.label, function_type(first, 0, member.type)});
}

Parser::Class Parser::with_constructor(Span start, Trait trait, New object, Parameters values) {
  Parameters all;
  const Type* made = make_type(start, TypeName{trait.name});
  Instance instance{{}, made, {}};
  for (const TypeParameter& p : trait.parameters) {
    TypeMember bounds = *as<TypeMember>(p.bounds);
    bounds.label = names_.intern("Type");
    Name x = all.empty() ? p.name : names_.twin(p.name, Names::Mark::continues);
    all.push_back({p.span, x, nodes().type(p.span, bounds), true});
    instance.arguments.push_back(nodes().type(p.span, TypeName{p.name}));
  }
  if (!all.empty()) made = make_type(start, std::move(instance));
  if (values.empty()) values.push_back(no_parameter(start));
  all.insert(all.end(), values.begin(), values.end());
  object.parent = made;
  Name class_name = trait.name;
  return {class_name, make_type(start, std::move(trait)), std::move(all), made, make_term(start, std::move(object))};
}

}  // namespace f2dot::surface
