#include "common/report/verified_line.hpp"

#include "common/report/outline.hpp"

namespace f2dot {

// Every variable of a term is the subject of some node, and every type in a term is a part of some node's term.
std::vector<const Binding*> bindings_used(const Claim& claim, Proof proof) {
  std::vector<const Binding*> used;
  std::vector<Type> pending;
  Set<const void*> seen;
  auto note_type = [&](Type type) {
    if (type != nullptr && type->innermost != nullptr && seen.insert(type).second) pending.push_back(type);
  };
  auto note_variable = [&](const Variable* x) {
    const Binding* binding = seen.insert(x).second ? find(claim.context, x) : nullptr;
    if (binding == nullptr) return;
    used.push_back(binding);
    note_type(binding->type);
  };
  for (Proof node : claim.context != nullptr ? bottom_up({&proof, 1}) : std::vector<Proof>{}) {
    note_type(node->left);
    note_type(node->type);
    if (node->term == nullptr) continue;
    if (const auto* var = as<Var>(node->term)) note_variable(var->x);
    each_child(
        node->term, [](const Term&) {}, note_type);
  }
  while (!pending.empty()) {
    Type next = pending.back();
    pending.pop_back();
    each_child(next, note_type, note_variable);
  }
  std::ranges::sort(used, {}, &Binding::length);
  return used;
}

std::string show_verified(const Syntax& syntax, const Claim& claim, const std::vector<const Binding*>& bindings) {
  // Shared parts can make a small file stand for a type too large to write out.
  constexpr std::size_t longest = 1'000'000;
  Printer p(syntax, {.exact = true, .limit = longest});
  std::string text = p.show([&] {
    p << (claim.dynamic ? "dynamic " : "");
    for (const Binding* const& binding : bindings) {
      syntax.calculus.print_binding(p, *binding);
      p << (&binding != &bindings.back() ? ", " : " |- ");
    }
    print_claim(p, claim);
  });
  bool is_cut = p.is_full() || unicode::length(text) > longest;
  return is_cut ? "// the judgement is longer than 1,000,000 characters" : text;
}

}  // namespace f2dot
