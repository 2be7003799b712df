// The rule checker. It checks one node at a time against its rule, searches for nothing, and shares only the
// syntax with the type checker. The rules themselves are in derivation.cpp and in each rung's rules.cpp.
#pragma once

#include <memory>
#include <optional>

#include "common/proof/derivation.hpp"
#include "common/syntax/syntax.hpp"

namespace f2dot {

struct Flaw {
  Proof node;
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

/// Remembers what it has checked, so that a shared proof is checked once.
class RuleChecker {
 public:
  explicit RuleChecker(Syntax& syntax);
  ~RuleChecker();

  std::optional<Flaw> check(Proof proof, const Claim& claim);

 private:
  friend class Audit;
  struct State;
  std::unique_ptr<State> state_;
};

/// One node under inspection. Every method throws a Flaw unless the node is as it says.
/// Premises are taken in order, and none may be left over.
class Audit {
 public:
  Audit(RuleChecker::State& state, const Derivation& node);

  Syntax& syntax;

  // The conclusion.
  [[nodiscard]] const Derivation& node() const { return node_; }
  [[nodiscard]] Type left() const { return node_.left; }
  [[nodiscard]] Type type() const { return node_.type; }
  template <class F>
  [[nodiscard]] const F& left() const {
    return shaped<F>(left());
  }
  template <class F>
  [[nodiscard]] const F& type() const {
    return shaped<F>(type());
  }
  template <class F>
  [[nodiscard]] const F& term() const {
    return shaped<F>(node_.term);
  }

  // Side conditions.
  void require(bool condition, std::string_view otherwise) const;
  void equal(Type a, Type b) const {
    require(a != nullptr && same(a, b), "two types that the rule needs equal differ");
  }
  template <class F, class Node>
  [[nodiscard]] const F& shaped(const Node& node) const {
    const F* form = as<F>(node);
    if (form == nullptr) require(false, "the rule needs the form " + std::string(F::form_name) + " here");
    return *form;
  }
  /// For a type in the term that the rest of the judgement need not mention.
  void well_formed(Type type) const;
  [[nodiscard]] const Binding& binding(const Variable* x) const;

  /// The binding that the rule adds for the premises from here on.
  const Binding& bind();
  const Variable* bind(Type type);
  void bind(const Variable* x, Type type) {
    require(bind(type) == x, "the rule binds another variable than the term's");
  }

  // Premises.
  Type supertype_of(Type left);
  void subtype(Type left, Type right) { equal(supertype_of(left), right); }
  const Derivation& premise(Judgement judgement);
  Type typing(const TermNode* term, Judgement judgement = Judgement::typing);
  Type typing(const Term& term) { return typing(term.get()); }
  void typing(const TermNode* term, Type type) { equal(typing(term), type); }
  void typing(const Term& term, Type type) { typing(term.get(), type); }
  /// A premise about the same term, in the same judgement.
  Type other_type() { return typing(node_.term, node_.judgement); }
  /// A premise `G[x] |- x :! T`.
  Type lookup(const Variable* x);

 private:
  friend class RuleChecker;
  void run();

  RuleChecker::State& state_;
  const Derivation& node_;
  Context context_;
  std::size_t taken_ = 0;
};

/// The same node, or the same variable.
bool same(const TermNode* a, const TermNode* b);

}  // namespace f2dot
