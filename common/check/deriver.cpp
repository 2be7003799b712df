#include "common/check/deriver.hpp"

#include <algorithm>

#include "common/base/stack.hpp"

namespace f2dot {
namespace {

Type canonical(Type type) { return type != nullptr ? type->canonical : nullptr; }

enum Supposed : std::uint8_t { of_type = 4, of_self = 8 };

}  // namespace

Context Deriver::extend(Context context, const Variable* x, Type type, Origin origin) {
  auto make = [&] {
    auto& arena = x->kind == Variable::Kind::global ? top_level_arena_ : arena_;
    return new (arena.allocate(sizeof(Binding))) Binding(context, x, type, origin);
  };
  if (origin != Origin::term || x->kind == Variable::Kind::global) return make();  // these are bound once anyway
  Context& known = contexts_[key(context, x, canonical(type), 0U)];
  return known != nullptr ? known : known = make();
}

void Deriver::forget_contexts() {
  reset(contexts_);
  reset(vars_);
  reset(typings_);
}

void Deriver::free_derivations() {
  arena_ = {};
  terms_.clear();
}

const Variable* Deriver::fresh(Context context, Name name) {
  return syntax.variable({name, (context != nullptr ? context->variable->rank : 0) + 1});
}

Context Deriver::suppose(Context context, Name name, Type type, Origin origin) {
  auto identity = key(context, name, canonical(type), of_type + static_cast<std::uintptr_t>(origin));
  if (Context known = find_or(contexts_, identity)) return known;
  Context made = extend(context, fresh(context, name), type, origin);
  return contexts_[identity] = made;
}

Context Deriver::suppose_self(Context context, const Scope& self) {
  auto identity = key(context, self.name, self.body->canonical, std::uintptr_t{of_self});
  if (Context known = find_or(contexts_, identity)) return known;
  const Variable* z = fresh(context, self.name);
  Context made = extend(context, z, syntax.open(self, z), Origin::subtyping);
  return contexts_[identity] = made;
}

const TermNode* Deriver::var(const Variable* x) {
  const TermNode*& known = vars_[x];
  return known != nullptr ? known : known = keep(syntax.term({}, Var{x}));
}

Proof Deriver::derive(Derivation node) {
  auto keep_list = [&]<class T>(std::span<const T>& list) {
    bytes_derived += list.size_bytes();
    if (list.empty()) return;
    auto* kept = static_cast<T*>(arena_.allocate(list.size_bytes()));
    std::ranges::copy(list, kept);
    list = {kept, list.size()};
  };
  bytes_derived += sizeof node;
  keep_list(node.premises);
  keep_list(node.binds);
  return arena_.copy(node);
}

Proof Deriver::subtyping(const Rule& rule, const Goal& goal, std::initializer_list<Proof> premises, Binds binds) {
  return derive({&rule, Judgement::subtyping, goal.context, nullptr, goal.left, goal.right, premises, binds});
}

Proof Deriver::trans(Context context, Proof first, Proof second) {
  if (first == nullptr || second == nullptr) return first != nullptr ? first : second;
  if (first->rule == &rule::Refl) return second;
  if (second->rule == &rule::Refl) return first;
  return subtyping(rule::Trans, {context, first->left, second->type}, {first, second});
}

Proof Deriver::sub(Context context, Proof typing, Proof subtyping) {
  if (subtyping->rule == &rule::Refl) return typing;
  std::array premises{typing, subtyping};
  return derive({&rule::Sub, typing->judgement, context, typing->term, nullptr, subtyping->type, premises});
}

Proof Deriver::as_typing(Proof lookup, const TermNode* term) {
  Proof typing = lookup->judgement == Judgement::typing ? lookup : find_or(typings_, lookup);
  if (typing == nullptr) {
    std::vector premises(lookup->premises.begin(), lookup->premises.end());
    if (!premises.empty()) premises[0] = deep([&] { return as_typing(premises[0], lookup->term); });
    typing = derive({lookup->rule, Judgement::typing, lookup->context, lookup->term, nullptr, lookup->type, premises});
    typings_.emplace(lookup, typing);
  }
  if (term == typing->term) return typing;
  Derivation placed = *typing;  // the same, at the place in the source
  placed.term = term;
  return derive(placed);
}

}  // namespace f2dot
