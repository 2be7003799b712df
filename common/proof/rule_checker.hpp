// The rule checker. It searches for nothing, and shares only the syntax with the type checker. It checks what all
// rules take for granted, such as scoping, and has each node matched against the schema of its rule.
#pragma once

#include <optional>

#include "common/base/map.hpp"
#include "common/proof/derivation.hpp"
#include "common/syntax/syntax.hpp"

namespace f2dot {

struct Flaw {
  Proof node;  // null if the fault is the claim's
  std::string reason;
};

/// What a derivation is meant to conclude.
struct Claim {
  Judgement judgement;
  Context context;
  const TermNode* term;
  Type left, type;
  bool dynamic = false;
};

inline Claim conclusion_of(Proof p) { return {p->judgement, p->context, p->term, p->left, p->type}; }

/// Remembers what it has checked, so that a shared proof is checked once.
class RuleChecker {
 public:
  explicit RuleChecker(Syntax& syntax) : syntax_(syntax) {}

  bool is_old_file = false;

  /// Every node of the proof.
  std::optional<Flaw> check(Proof proof);
  /// Also that it proves the claim, and that a program could make that claim.
  std::optional<Flaw> check(Proof proof, const Claim& claim);

  /// Whether the outermost form is as the rung's grammar has it.
  bool is_writable(Type type);
  /// What is wrong with a context, or null.
  const char* fault_of(Context context);

 private:
  void check_all(Proof proof);
  const char* fault_of(const Derivation& node);
  const char* fault_of(const Binding& binding);
  const char* fault_of(const Claim& claim);
  bool check_rule(const Derivation& node);
  bool is_scoped(Type type, Context context);
  bool is_well_formed(Type type, Context context) { return type->reach == 0 && is_scoped(type, context); }
  bool is_own_type(const Binding& value);

  Syntax& syntax_;
  Map<Proof, bool> needs_run_time_;  // of each proof that is checked
  Set<Context> contexts_, claimable_;
  Set<Key<2>> scoped_;
};

}  // namespace f2dot
