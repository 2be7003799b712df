// Braces, of types and of objects. Those that name no self get one if something uses it.
//
//   {type T; v: T}  ~>  {this => type T; v: this.T}
//   object m extends T {d}  ~>  val m = new T {m => d}
#include "common/sugar/expander.hpp"

namespace f2dot::sugar {

namespace s = surface;

// `self` is the name that is written, or null.
Expander::Braces& Expander::open(Members* members, Name self, bool is_object) {
  Name key = names_.twin(self != nullptr ? self : this_);
  if (self != nullptr) bind(self, members).key = key;
  members->self = key;
  return braces_.emplace_back(Braces{members, key, self == nullptr, is_object});
}

// They may have been read before the variable that `refined` selects from was bound.
Members* Expander::members_in_scope(const Type& braces, const Type* refined) {
  Members* members = members_of(&braces);
  const auto* instance = refined != nullptr ? as<s::Instance>(refined) : nullptr;
  const Type* named = instance != nullptr ? instance->of : refined;
  if (named != nullptr && as<s::Selection>(named) != nullptr) gather(named, *members);
  return members;
}

// The body of the braces that were opened last.
const Type* Expander::declarations(const Type* body) {
  Braces& braces = braces_.back();
  const auto* several = as<s::Meet>(body);
  std::vector<const Type*> all = several != nullptr ? several->operands : std::vector{body};
  auto label_and_type = [](const Type* one) -> std::pair<Name, const Type*> {
    if (const auto* t = as<s::TypeMember>(one)) return {t->label, t->upper};
    if (const auto* t = as<s::FieldType>(one)) return {t->label, t->type};
    if (const auto* t = as<s::MethodType>(one)) return {t->label, t->function};
    return {};
  };
  for (const Type* one : all) {
    auto [label, declared] = label_and_type(one);
    if (Members* members = members_of(declared)) declare_member(*braces.members, label).parents.push_back({members});
  }
  for (const Type*& one : all) {
    braces.defining = label_and_type(one).first;
    braces.definition = one;
    one = type(one);
  }
  return several != nullptr ? make_type(body->span, s::Meet{std::move(all)}) : all[0];
}

const Type* Expander::sugar(const Type& node, const s::Braces& s) {
  Members* members = members_in_scope(node, s.refined);
  const Type* refined = type(s.refined);
  Scope of_braces(*this);
  Braces& braces = open(members, nullptr, false);
  const Type* body = declarations(s.body);
  return braces.is_used ? make_type(node.span, s::SelfType{braces.self, refined, body})
                        : make_type(node.span, s::Braces{refined, body});
}

const Type* Expander::sugar(const Type& node, const s::SelfType& s) {
  Members* members = members_in_scope(node, s.refined);
  const Type* refined = type(s.refined);
  Scope of_braces(*this);
  Name self = open(members, s.self, false).self;
  return make_type(node.span, s::SelfType{self, refined, declarations(s.body)});
}

const Term* Expander::sugar(const Term& node, const s::New& s) {
  Members& members = members_.emplace_back();
  if (Members* inherited = members_of(s.parent)) members.parents.push_back({inherited});
  s::New object{type(s.parent), nullptr, {}};
  for (const s::Definition& member : s.members) declare_member(members, member.label);

  Scope of_braces(*this);
  Braces& braces = open(&members, s.self != nullptr ? s.self : s.object, true);
  if (s.object != nullptr && s.self != nullptr) bind(s.object, &members).key = braces.self;
  braces.has_this = s.self == nullptr;
  for (const s::Definition& member : s.members) {
    if (Members* declared = members_of(member.type)) members.own[member.label]->parents.push_back({declared});
  }
  define_given(object, braces, node.span);
  for (const s::Definition& member : s.members) {
    braces.defining = member.label;
    braces.definition = member.type;
    object.members.push_back(definition(member));
    if (member.type == nullptr && members_of_term_ != nullptr)
      members.own[member.label]->parents.push_back({members_of_term_});
  }
  // A self that the program does not name is called `this`, and is left out if nothing uses it.
  bool is_used = braces.is_used || s.self != nullptr || (s.object != nullptr && visible(s.object)->is_used);
  object.self = is_used ? braces.self : nullptr;
  object.names_self = s.self != nullptr;
  members_of_term_ = &members;
  return make_term(node.span, std::move(object));
}

s::Definition Expander::definition(const s::Definition& written) {
  s::Definition member = written;
  Scope of_parameter(*this);
  if (member.parameter != nullptr) member.x = parameter(member.x, member.parameter);
  member.type = type(member.type);
  if (member.body != nullptr) member.body = term(member.body);
  return member;
}

}  // namespace f2dot::sugar
