// Braces, of types, traits and objects. Each gets a self, which the elaborator drops if nothing uses it.
#include "common/resolve/resolver.hpp"
#include "common/text/unicode.hpp"
#include "common/text/walk.hpp"

namespace f2dot::resolve {

namespace s = surface;

// `self` is the name that is written, or null.
Braces& Resolver::open(Name self, bool is_object, Names::Mark mark) {
  Binding binding = binding_for(self != nullptr ? self : this_, Space::term, mark);
  if (self != nullptr) scopes_.add(binding);
  return scopes_.braces.emplace_back(Braces{binding.key, self == nullptr, is_object});
}

void Resolver::note_members(Braces& braces, const std::vector<const Type*>& declarations, bool is_free_standing) {
  for (const Type* one : declarations) {
    // In `{z => A & {type T}}` the inner braces declare members of z.
    if (const auto* inner = as<s::Braces>(one)) note_members(braces, s::declarations_in(inner->body), false);
    Name label = s::label_of(one);
    if (label == nullptr) continue;
    braces.labels.insert(label);
    shared_.labels.insert(label);
    if (is_free_standing && as<s::TypeMember>(one) != nullptr) shared_.free_standing.insert(label);
  }
}

std::vector<const Type*> Resolver::declarations(Braces& braces, const std::vector<const Type*>& written) {
  std::vector<const Type*> all;
  for (const Type* one : written) {
    braces.defining = s::label_of(one);
    braces.whole = one;
    all.push_back(type(one));
  }
  return all;
}

template <class Form>
const Type* Resolver::refinement(const Type& node, Form s) {
  s.refined = type(s.refined);
  Scopes::Nested of_braces(scopes_);
  Braces& braces = open(s.self, false);
  s.self = braces.self;
  std::vector<const Type*> written = s::declarations_in(s.body);
  note_members(braces, written, s.refined == nullptr);
  std::vector<const Type*> all = declarations(braces, written);
  s.body = all.size() == 1 ? all[0] : nodes_.type(s.body->span, s::Meet{std::move(all)});
  return nodes_.type(node.span, s);
}

const Type* Resolver::resolve(const Type& node, const s::Braces& s) { return refinement(node, s); }
const Type* Resolver::resolve(const Type& node, const s::SelfType& s) { return refinement(node, s); }

const Type* Resolver::parent(const Type* written) {
  for (const Type* one : s::declarations_in(written)) {
    const auto* name = as<s::TypeName>(as<s::Instance>(one) != nullptr ? as<s::Instance>(one)->of : one);
    const Binding* binding = name != nullptr ? scopes_.visible(name->name, Space::type) : nullptr;
    if (binding == nullptr || !binding->is_class) continue;
    remarks_.errors.push_back(
        {Status::bad_input,
         one->span,
         quote(*name->name) +
             " is a class with parameters or bodies, and cannot be extended, since code is not inherited",
         {},
         {"declare the members in a `trait`, and let each class that extends it give every body"}});
  }
  return type(written);
}

const Type* Resolver::resolve(const Type& node, const s::Trait& s) {
  remarks_.requirements.push_back({{"a trait", Role::self}, node.span});
  Scopes::Nested of_braces(scopes_);
  s::Trait trait = s;
  Braces& braces = open(s.self != nullptr ? s.self : this_, false, Names::Mark::trait);
  trait.self = braces.self;
  if (s.of_class != nullptr) braces.wins_over = definition_start_;
  note_members(braces, s.declarations, false);
  for (const s::TypeParameter& parameter : s.parameters) {
    scopes_.add({parameter.name, Space::type, parameter.name, braces.self});
    note_members(braces, {parameter.bounds}, false);
  }
  for (const Type*& one : trait.parents) one = parent(one);
  for (s::TypeParameter& parameter : trait.parameters) parameter.bounds = declarations(braces, {parameter.bounds})[0];
  trait.declarations = declarations(braces, s.declarations);
  return nodes_.type(node.span, std::move(trait));
}

// object m extends T {d}  ~>  val m = new T {m => d}
const Term* Resolver::resolve(const Term& node, const s::New& s) {
  const auto* named = as<s::TypeName>(s.parent);
  const Binding* constructor = named != nullptr ? scopes_.visible(named->name, Space::constructor) : nullptr;
  if (constructor != nullptr && s.members.empty() && s.object == nullptr && s.of_class == nullptr) {
    const Term* made = resolve(node, s::Constructor{{}, named->name});
    return nodes_.term(node.span,
                       s::Apply{made, nodes_.term(node.span, s::Literal{Unit::unit}), s::Passed::for_empty_list});
  }
  s::New object = s;
  object.parent = s.parent == nullptr || s.of_class != nullptr ? type(s.parent) : parent(s.parent);
  object.names_self = s.self != nullptr;
  Scopes::Nested of_braces(scopes_);
  std::size_t outer = s.of_class != nullptr ? definition_start_ : scopes_.bindings.size();
  Braces& braces = open(s.self != nullptr ? s.self : s.object, true);
  braces.has_this = s.self == nullptr;
  object.self = braces.self;
  if (s.object != nullptr) {
    Binding own = binding_for(s.object, Space::term);
    own.key = braces.self;
    own.has_apply =
        std::ranges::any_of(s.members, [](const s::Definition& member) { return *member.label == "apply"; });
    scopes_.add(own).braces -= 1;
  }
  if (s.of_class != nullptr || (s.object != nullptr && unicode::starts_upper(*s.object))) braces.wins_over = outer;
  for (const s::Definition& member : s.members) {
    braces.labels.insert(member.label);
    shared_.labels.insert(member.label);
    if (s.parent == nullptr && member.body == nullptr) shared_.free_standing.insert(member.label);
  }
  for (s::Definition& member : object.members) member = definition(braces, member);
  return nodes_.term(node.span, std::move(object));
}

s::Definition Resolver::definition(Braces& braces, const s::Definition& written) {
  braces.defining = written.label;
  braces.whole = written.body != nullptr ? static_cast<const void*>(written.body) : written.type;
  Override start(definition_start_, scopes_.bindings.size());
  Scopes::Nested of_parameter(scopes_);
  s::Definition member = written;
  member.each_part(*this);
  return member;
}

}  // namespace f2dot::resolve
