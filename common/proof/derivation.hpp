#pragma once

#include <span>

#include "common/proof/context.hpp"

namespace f2dot {

class Audit;

enum class Judgement : std::uint8_t {
  subtyping,   // G |- S <: T
  typing,      // G |- t : T
  lookup,      // G |- x :! T, the typing of a variable that a selection may use
  definition,  // G |- d : T, for a member of an object
  value,       // H |- v : T
};

/// A declarative rule: how it is shown, and how the rule checker checks a use of it.
struct Rule {
  std::string_view name;
  Judgement judgement;
  std::string_view premises;  // separated by two or more spaces; side conditions among them
  std::string_view conclusion;
  void (*check)(Audit&);
  enum Trait : std::uint8_t {
    plain,
    serves_lookup,  // it may conclude a lookup as well as a typing
    restates,       // its last premise is about another way to write the same term
  } trait = plain;
};

struct Derivation;
/// Shared and immutable. Null is "no proof".
using Proof = const Derivation*;

/// A premise may be proved in any prefix of the context that its rule asks for. That is the weakening rule.
struct Derivation {
  const Rule* rule;
  Judgement judgement;
  Context context;
  Context inner;         // the context with the variable that the rule binds, if it binds one
  const TermNode* term;  // null in subtyping
  Type left;             // null except in subtyping
  Type type;
  std::span<const Proof> premises;
};

/// The variable that a lookup or a value typing is about.
inline const Variable* subject(Proof proof) { return form_of<Var>(proof->term).x; }

/// The rules that every rung has.
namespace rule {
extern const Rule Refl, Trans, Var, Sub, Value;
}

/// Each node once, premises before conclusions.
std::vector<Proof> bottom_up(std::span<const Proof> roots);

}  // namespace f2dot
