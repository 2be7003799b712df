#pragma once

#include <span>

#include "common/proof/context.hpp"
#include "common/proof/rule.hpp"

namespace f2dot {

struct Derivation;
/// Shared and immutable. Null is "no proof".
using Proof = const Derivation*;

/// What a rule binds, as the search passes it.
using Binds = std::initializer_list<Context>;

/// A premise may be proved in any prefix of the context that its rule asks for. That is the weakening rule.
struct Derivation {
  const Rule* rule;
  Judgement judgement;
  Context context;
  const TermNode* term;  // null in subtyping
  Type left;             // null except in subtyping
  Type type;
  std::span<const Proof> premises;
  std::span<const Context> binds = {};  // for each variable that the rule binds, the context that ends in it

  /// The first of those, or null.
  [[nodiscard]] Context inner() const { return binds.empty() ? nullptr : binds[0]; }
};

/// The variable that a lookup or a value typing is about.
inline const Variable* subject(Proof proof) { return form_of<Var>(proof->term).x; }

/// Each node once, premises before conclusions.
std::vector<Proof> bottom_up(std::span<const Proof> roots);

}  // namespace f2dot
