#include "common/text/walk.hpp"

#include <algorithm>

#include "common/base/stack.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::surface {
namespace {

struct Mapping {
  const Rewrite& rewrite;
  bool has_changed = false;

  template <class Node>
  const Node* noted(const Node* before, const Node* after) {
    has_changed = has_changed || before != after;
    return after;
  }
  const Type* type(const Type* part) { return noted(part, rewrite.type(part)); }
  const Term* term(const Term* part) { return noted(part, rewrite.term(part)); }
};

template <class Node>
const Node* mapped(std::deque<Node>* store, const Node* node, const Rewrite& rewrite) {
  Mapping mapping{rewrite};
  Node copy = *node;
  deep([&] { visit([&](auto& form) { form.each_part(mapping); }, copy.form); });
  return mapping.has_changed ? &store->emplace_back(std::move(copy)) : node;
}

}  // namespace

const Type* map_parts(Nodes& nodes, const Type* node, const Rewrite& rewrite) {
  return mapped(&nodes.types, node, rewrite);
}

const Term* map_parts(Nodes& nodes, const Term* node, const Rewrite& rewrite) {
  return mapped(&nodes.terms, node, rewrite);
}

void each_within(const Type* node, FunctionRef<void(const Type*)> on_type) {
  on_type(node);
  auto type = [&](const Type* part) {
    each_within(part, on_type);
    return part;
  };
  auto term = [](const Term* part) { return part; };
  mapped<Type>(nullptr, node, {type, term});
}

void each_within(const Term* node, FunctionRef<void(const Type*)> on_type, FunctionRef<bool(const Term*)> on_term) {
  std::vector<std::pair<const Type*, const Term*>> pending{{nullptr, node}};  // one or the other
  auto type = [&](const Type* part) { return pending.emplace_back(part, nullptr).first; };
  auto term = [&](const Term* part) { return pending.emplace_back(nullptr, part).second; };
  while (!pending.empty()) {
    auto [next_type, next_term] = pending.back();
    pending.pop_back();
    auto others = std::ssize(pending);
    if (next_type != nullptr) each_within(next_type, on_type);
    if (next_term != nullptr && on_term(next_term)) mapped<Term>(nullptr, next_term, {type, term});
    std::reverse(pending.begin() + others, pending.end());
  }
}

std::vector<const Type*> declarations_in(const Type* body) {
  const auto* several = as<Meet>(body);
  return several != nullptr ? several->operands : std::vector{body};
}

Name label_of(const Type* declaration) {
  if (const auto* member = as<TypeMember>(declaration)) return member->label;
  if (const auto* field = as<FieldType>(declaration)) return field->label;
  const auto* method = as<MethodType>(declaration);
  return method != nullptr ? method->label : nullptr;
}

Name term_label(Names& names, Name written) {
  return unicode::starts_upper(*written) ? names.intern("_" + *written) : written;
}

}  // namespace f2dot::surface
