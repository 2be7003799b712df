#pragma once

#include <deque>
#include <initializer_list>

#include "common/base/arena.hpp"
#include "common/base/map.hpp"
#include "common/proof/derivation.hpp"
#include "common/syntax/syntax.hpp"

namespace f2dot {

struct Goal {
  Context context;
  Type left, right;
};

/// Makes and owns contexts and derivations. Equal contexts are one context, so that goals can be remembered.
class Deriver {
 public:
  explicit Deriver(Syntax& of) : syntax(of) {}

  Syntax& syntax;

  Context extend(Context context, const Variable* x, Type type, Origin origin = Origin::term);
  /// A variable that can follow the context.
  const Variable* fresh(Context context, Name name);
  /// Extends the context with a fresh variable of this type.
  Context suppose(Context context, Name name, Type type, Origin origin = Origin::subtyping);
  /// Extends the context with `z: T`, where `T` is the scope's body opened with `z` itself.
  Context suppose_self(Context context, const Scope& self);

  /// Terms that a derivation is about must last as long as it does.
  const TermNode* keep(Term term) { return terms_.emplace_back(std::move(term)).get(); }
  const TermNode* var(const Variable* x);

  Proof derive(Derivation node);
  Proof subtyping(const Rule& rule, const Goal& goal, std::initializer_list<Proof> premises = {}, Binds binds = {});
  Proof refl(Context context, Type type) { return subtyping(rule::Refl, {context, type, type}); }
  /// These two leave out a step that is Refl.
  Proof trans(Context context, Proof first, Proof second);
  Proof sub(Context context, Proof typing, Proof subtyping);
  /// A lookup, restated as a typing of `term`, which is its variable.
  Proof as_typing(Proof lookup, const TermNode* term);

 protected:
  void forget_contexts();
  /// Only the contexts of the top level outlive this.
  void free_derivations();

  std::size_t bytes_derived = 0;

 private:
  Arena arena_, top_level_arena_;
  std::deque<Term> terms_;
  Map<Key<4>, Context> contexts_;
  Map<const Variable*, const TermNode*> vars_;
  Map<Proof, Proof> typings_;
};

}  // namespace f2dot
