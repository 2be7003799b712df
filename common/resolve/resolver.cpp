// The forms that only bind, or only have parts.
#include "common/resolve/resolver.hpp"

#include "common/base/shallow.hpp"
#include "common/base/stack.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::resolve {

namespace s = surface;

template <class Node, class Form>
const Node* Resolver::resolve(const Node& node, Form form) {
  Scopes::Nested of_binders(scopes_);
  form.each_part(*this);
  if constexpr (std::is_same_v<Node, Type>) {
    return nodes_.type(node.span, std::move(form));
  } else {
    return nodes_.term(node.span, std::move(form));
  }
}

const Type* Resolver::type(const Type* written) {
  if (written == nullptr) return nullptr;
  return deep([&] { return visit([&](const auto& form) { return resolve(*written, form); }, written->form); });
}

const Term* Resolver::term(const Term* written) {
  if (written == nullptr) return nullptr;
  auto by_form = [this](const Term* node) {
    return visit([&](const auto& form) { return resolve(*node, form); }, node->form);
  };
  // On the way down scopes only grow, so their size tells them apart.
  return shallow(key(this, scopes_.bindings.size() + scopes_.braces.size(), defining_), by_form, written);
}

Binding Resolver::binding_for(Name name, Space space, Names::Mark mark) {
  Name plain = names_.intern(*name);
  if (mark == Names::Mark::none) mark = names_.mark(name);
  if (space != Space::type && unicode::starts_upper(*name)) mark = Names::Mark::value;
  return {plain, space, names_.twin(plain, mark)};
}

void Resolver::declare(s::Declares parameter) {
  bool is_type = unicode::starts_upper(*parameter.x);
  parameter.type = is_type ? bounds_of(names_.intern(*parameter.x), parameter.type) : type(parameter.type);
  parameter.x = add(parameter.x, is_type ? Space::type : Space::term).key;
}

// X <: ... X ...  ~>  {z => Type <: ... z.Type ...}, unless an outer X is in scope.
const Type* Resolver::bounds_of(Name x, const Type* bounds) {
  const auto& written = *as<s::TypeMember>(bounds);
  if (written.lower == nullptr && written.upper == nullptr) return type(bounds);
  if (Binding* outer = scopes_.visible(x, Space::type)) {
    Override hiding(outer->hides, "whose bound this is");
    return type(bounds);
  }
  Scopes::Nested of_self(scopes_);
  Binding& self = scopes_.add({x, Space::type, written.label, names_.twin(x)});
  const Type* resolved = type(bounds);
  if (!self.is_used) return resolved;
  remarks_.requirements.push_back({{"a bound that mentions its own variable", Role::object}, bounds->span});
  return nodes_.type(bounds->span, s::SelfType{self.member_of, nullptr, resolved});
}

const Term* Resolver::resolve(const Term& node, const s::Block& s) {
  Scopes::Nested of_block(scopes_);
  return nodes_.term(node.span, s::Block{{}, statements(s.statements)});
}

// Where `_` is also a variable, only types can tell whether it is a placeholder.
const Term* Resolver::resolve(const Term& node, const s::Section& s) {
  const Binding* variable = scopes_.visible(underscore_, Space::term);
  if (variable == nullptr && owner(underscore_, nullptr) == nullptr)
    placeholders_.insert(s.holes.begin(), s.holes.end());
  return nodes_.term(node.span, s::Section{{}, s.holes, term(s.body)});
}

const Term* Resolver::resolve(const Term& node, const s::Hole& s) {
  const Term* variable = placeholders_.contains(s.x) ? nullptr : resolve(node, s::TermName{underscore_});
  return nodes_.term(node.span, s::Hole{{}, s.x, variable});
}

void Resolver::note_gap(Span span, bool is_type) {
  constexpr std::size_t most_names = 500;
  s::Gap& gap = remarks_.gaps.emplace_back(s::Gap{span, is_type, {}});
  for (auto b = scopes_.bindings.rbegin(); b != scopes_.bindings.rend() && gap.names.size() < most_names; ++b) {
    if (std::ranges::count(gap.names, b->name) == 0 && b->name != underscore_) gap.names.push_back(b->name);
  }
}

// The typer knows the hole by its place, and takes it to have whatever type is expected there.
const Term* Resolver::resolve(const Term& node, const s::Unfilled&) {
  note_gap(node.span, false);
  return nodes_.term(node.span, s::Literal{Unit::unit});
}

// A statement with such a hole is not checked, so any type can stand in.
const Type* Resolver::resolve(const Type& node, const s::Unfilled&) {
  note_gap(node.span, true);
  return nodes_.type(node.span, s::BaseType{names_.intern("Unit")});
}

}  // namespace f2dot::resolve
