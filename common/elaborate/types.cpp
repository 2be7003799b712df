// The walk over types. A form that is no sugar has its parts elaborated, and is then lowered by the rung.
#include "common/elaborate/types.hpp"

#include "common/base/stack.hpp"
#include "common/resolve/library.hpp"
#include "common/resolve/resolver.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// The walk of surface::walk_part.
struct TypeParts {
  Elaboration& e;
  Local* scope;

  const s::Type* type(const s::Type* part) { return e.known(part->span, elaborate::type(e, scope, part)); }
  void declare(s::Declares parameter) {
    bool is_type = unicode::starts_upper(*parameter.x);
    parameter.type = is_type ? bounds(e, scope, parameter.type) : type(parameter.type);
    Type declared = is_type ? e.lowering.bound(parameter.type) : e.lowering.type(parameter.type);
    scope = e.scopes.bind(scope, parameter.x, declared);
  }
};

template <class Form>
Type form(Elaboration& e, Local* scope, const s::Type& node, Form s) {
  if constexpr (std::is_base_of_v<s::Sugar, Form>) {
    throw std::logic_error("sugar was not expanded");
  } else {
    TypeParts parts{e, scope};
    s.each_part(parts);
    s::Type explicit_form{node.span, std::move(s)};
    Type made = e.lowering.type(&explicit_form);
    if constexpr (std::is_same_v<Form, s::Meet>) separate_clashes(e, node.span, made);
    return made;
  }
}

Type form(Elaboration& e, Local* scope, const s::Type& node, const s::Braces&) { return refinement(e, scope, node); }
Type form(Elaboration& e, Local* scope, const s::Type& node, const s::SelfType&) { return refinement(e, scope, node); }
Type form(Elaboration& e, Local* scope, const s::Type& node, const s::Trait& s) { return trait(e, scope, node, s); }
Type form(Elaboration& e, Local* scope, const s::Type& node, const s::Instance& s) {
  return instance(e, scope, node, s);
}
Type form(Elaboration& e, Local* scope, const s::Type& node, const s::BareName& s) {
  return bare_name(e, scope, node, s);
}

Type form(Elaboration& e, Local*, const s::Type& node, const s::TypeName& s) {
  const Meaning* meaning = e.lowering.meaning(s.name);
  if (e.abbreviations.contains(s.name) || (meaning != nullptr && !meaning->parameters.empty())) {
    e.error(node.span, quote(*s.name) + " needs its type arguments",
            {"put them after it in square brackets; only a trait can leave them open"});
    return e.syntax.base("Unit");
  }
  return e.lowering.type(&node);
}

Type form(Elaboration& e, Local*, const s::Type& node, s::Selection s) {
  if (const Meaning* meaning = e.lowering.meaning(s.x); meaning != nullptr && meaning->variable != nullptr) {
    e.scopes.used.insert(meaning->variable);
    s.label = label_on(e, meaning->variable, s.label);
  }
  s::Type explicit_form{node.span, s};
  return e.lowering.type(&explicit_form);
}

// The latest variable that has a member of this name.
const Variable* holder_of(Elaboration& e, Name label) {
  constexpr std::size_t most = 200;
  std::size_t tried = 0;
  for (Context b = e.context; b != nullptr && tried++ < most; b = b->parent) {
    const Meaning* in_scope = e.top_level.find(b->variable->name, e.position);
    bool is_value = e.syntax.names.mark(b->variable->name) == Names::Mark::value;
    if (b->type == nullptr ||
        (!is_value && (in_scope == nullptr || in_scope->variable != b->variable || is_type_variable(b->variable))))
      continue;
    bool has_it = false;
    e.search.within_budget([&] {
      for (const Facet& view : e.search.views(b, b->variable))
        has_it = has_it || (view.type->head_label == label && !parts_of(view.type).empty());
    });
    if (has_it) return b->variable;
  }
  return nullptr;
}

}  // namespace

Type type(Elaboration& e, Local* scope, const s::Type* written) {
  if (written == nullptr) return nullptr;
  e.lowering.require(*written);
  return deep([&] { return visit([&](const auto& s) { return form(e, scope, *written, s); }, written->form); });
}

const s::Type* bounds(Elaboration& e, Local* scope, const s::Type* written) {
  TypeParts parts{e, scope};
  const auto* plain = as<s::TypeMember>(written);
  if (plain == nullptr) return parts.type(written);
  s::TypeMember made = *plain;
  // A rung that has no bounds says so before it looks at them.
  const s::Type* any = e.known(written->span, e.syntax.base("Unit"));
  s::Type blank{written->span,
                s::TypeMember{made.label, made.lower != nullptr ? any : nullptr,
                              made.upper == nullptr      ? nullptr
                              : made.upper == made.lower ? any
                                                         : e.known(written->span, e.syntax.base("Unit"))}};
  e.lowering.bound(&blank);
  made.each_part(parts);
  return e.nodes.type(written->span, made);
}

Meaning abbreviation(Elaboration& e, Local* scope, const std::vector<Name>& parameters, const s::Type* body) {
  Meaning meaning;
  for (Name parameter : parameters) {
    meaning.parameters.push_back(e.syntax.parameter(parameter, meaning.parameters.size()));
    e.lowering.define(parameter, {0, nullptr, meaning.parameters.back()});
  }
  meaning.abbreviation = type(e, scope, body);
  return meaning;
}

void unbound(Elaboration& e, Span span, Name name, Name suggestion) {
  constexpr std::size_t most_hints = 10;
  std::vector<std::string> hints;
  // The label of a trait's parameter is more likely a type parameter that was not declared.
  bool may_be_member = e.errors.size() < most_hints && !e.knowledge.parameter_labels.contains(name);
  if (const Variable* holder = may_be_member ? holder_of(e, name) : nullptr) {
    hints.push_back("outside its object's braces a member is named through the object: " +
                    quote(*holder->name + "." + *name));
  } else if (suggestion != nullptr) {
    hints.push_back(*suggestion);
  }
  e.error(span, "unbound name " + quote(*name), std::move(hints));
}

Type meet_of(Elaboration& e, std::span<const Type> all) {
  if (all.empty()) return e.syntax.greatest;
  return balanced(all, [&](Type a, Type b) { return e.syntax.type(Role::meet, {a, b}); });
}

Type member(Elaboration& e, Name label, Type lower, Type upper) {
  return make_type(e.syntax, Role::bounds,
                   {label, {lower != nullptr ? lower : e.syntax.least, upper != nullptr ? upper : e.syntax.greatest}});
}

}  // namespace f2dot::elaborate
