// Reading the members off a type's text. Only the outermost braces are read at once; the members of each member follow
// when those braces are opened, and its siblings are in scope.
#include "common/base/stack.hpp"
#include "common/sugar/expander.hpp"

namespace f2dot::sugar {

namespace s = surface;

std::vector<const Members*> Members::lineage() const {
  std::vector<const Members*> all{this};
  Set<const Members*> seen{this};
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const Parent& parent : all[i]->parents) {
      if (seen.insert(parent.members).second) all.push_back(parent.members);
    }
  }
  return all;
}

Members::Found Members::find(Name label) {
  if (Members* member = find_or(own, label)) return {member, this};
  if (parents.empty()) return {};
  std::vector<const Members*> pending{this};
  Set<const Members*> seen{this};
  for (std::size_t i = 0; i < pending.size(); ++i) {
    const Members& next = *pending[i];
    if (Members* member = find_or(next.own, label)) return inherited_[label] = {member, &next};
    if (Found known = find_or(next.inherited_, label); known.member != nullptr) return inherited_[label] = known;
    for (const Parent& parent : next.parents) {
      if (seen.insert(parent.members).second) pending.push_back(parent.members);
    }
  }
  return {};
}

const Members& Members::unaliased() const {
  constexpr int most_names = 100;  // they may be a cycle
  const Members* at = this;
  for (int i = 0; i < most_names && at->parameters.empty() && at->own.empty() && at->given.empty() &&
                  at->self == nullptr && at->parents.size() == 1;
       ++i) {
    at = at->parents[0].members;
  }
  return *at;
}

Members* Expander::members_of(const Type* written) {
  // A function has the members of its result.
  for (bool is_function = true; written != nullptr && is_function;) {
    const Type* result = nullptr;
    if (const auto* t = as<s::Arrow>(written)) result = t->result;
    if (const auto* t = as<s::DependentArrow>(written)) result = t->result;
    if (const auto* t = as<s::Forall>(written)) result = t->body;
    if ((is_function = result != nullptr)) written = result;
  }
  if (written == nullptr || as<s::BaseType>(written) != nullptr || as<s::Top>(written) != nullptr) return nullptr;
  if (as<s::TypeName>(written) != nullptr) {
    if (Parent named = named_parent(written); named.variable == nullptr) return named.members;
  }
  if (Members* known = find_or(members_of_, written)) return known;
  Members& members = members_.emplace_back();
  members_of_[written] = &members;
  gather(written, members);
  return &members;
}

Parent Expander::named_parent(const Type* written) {
  auto selected = [](Members* from, Name variable, Name label) {
    Members::Found found = from != nullptr ? from->find(label) : Members::Found{};
    return found.member != nullptr ? Parent{found.member, found.owner->self, variable} : Parent{};
  };
  if (const auto* t = as<s::TypeName>(written)) {
    auto [binding, braces] = find(t->name, written);
    if (braces != nullptr) return selected(braces->members, braces->self, t->name);
    return {binding != nullptr ? binding->members : nullptr};
  }
  const auto* t = as<s::Selection>(written);
  if (t == nullptr) return {};
  if (const Binding* binding = visible(t->x)) return selected(binding->members, binding->key, t->label);
  const Braces* braces = t->x == this_ ? find_this(t->label, written) : nullptr;
  return braces != nullptr ? selected(braces->members, braces->self, t->label) : Parent{};
}

Members& Expander::declare_member(Members& owner, Name label) {
  labels_.insert(label);
  Members*& member = owner.own[label];
  if (member == nullptr) member = &members_.emplace_back();
  return *member;
}

void Expander::gather(const Type* written, Members& into) {
  auto within = [&](const Type* part) {
    if (part != nullptr) deep([&] { gather(part, into); });
  };
  auto inherit = [&](const Type* part) {
    if (Members* members = deep([&] { return members_of(part); })) into.parents.push_back({members});
  };
  // Braces have members of their own, which they fill in when they are opened.
  auto part = [&](const Type* one) {
    bool is_declaration =
        as<s::TypeMember>(one) != nullptr || as<s::FieldType>(one) != nullptr || as<s::MethodType>(one) != nullptr;
    is_declaration || as<s::Meet>(one) != nullptr ? within(one) : inherit(one);
  };
  if (const auto* t = as<s::TypeMember>(written)) declare_member(into, t->label);
  if (const auto* t = as<s::FieldType>(written)) declare_member(into, t->label);
  if (const auto* t = as<s::MethodType>(written)) declare_member(into, t->label);
  if (const auto* t = as<s::Meet>(written)) std::ranges::for_each(t->operands, part);
  if (const auto* t = as<s::Braces>(written)) inherit(t->refined), part(t->body);
  if (const auto* t = as<s::SelfType>(written)) inherit(t->refined), part(t->body);
  if (const auto* t = as<s::Trait>(written)) {
    into.parameters = t->parameters;
    for (const s::TypeParameter& parameter : t->parameters) declare_member(into, parameter.name);
    std::ranges::for_each(t->parents, inherit);
    std::ranges::for_each(t->declarations, within);
    note_forwards(*t, into);
  }
  const auto* instance = as<s::Instance>(written);
  if (Parent named = named_parent(instance != nullptr ? instance->of : written); named.members != nullptr) {
    into.parents.push_back(named);
  }
}

}  // namespace f2dot::sugar
