// The matcher: whether one node of a derivation is an instance of a schema.
#pragma once

#include <array>

#include "common/proof/derivation.hpp"
#include "common/proof/schema.hpp"
#include "common/syntax/syntax.hpp"

namespace f2dot {

class Match {
 public:
  Match(Syntax& of, const Schema& schema, const Derivation& at) : syntax(of), node(at), schema_(schema) {}

  Syntax& syntax;
  const Derivation& node;

  /// The conclusion, then the premises from left to right. None of the node's may be left over.
  bool holds();
  /// After a failure: the phrase of the rule that the node does not fit, and how.
  [[nodiscard]] std::string why_not() const;

  /// Whether the type is an instance of the pattern, on its own.
  static bool fits(Syntax& syntax, const Pattern& pattern, Type type);

  // For conditions. They name a metavariable, or a phrase that stands for a term or type, as the rule spells it.

  [[nodiscard]] Type type(std::string_view name) const { return static_cast<Type>(values_.at(slot(name))); }
  [[nodiscard]] const TermNode* term(std::string_view name) const {
    return static_cast<const TermNode*>(values_.at(slot(name)));
  }
  [[nodiscard]] const Variable* variable(std::string_view name) const {
    return static_cast<const Variable*>(values_.at(slot(name)));
  }
  /// These give a metavariable its value, or compare with the one that it has.
  bool is(std::string_view name, Type type) { return assign(slot(name), Pattern::Sort::type, type); }
  bool is(std::string_view name, const Term& term) { return assign(slot(name), Pattern::Sort::term, term.get()); }
  bool is(std::string_view name, const Variable* x) { return assign(slot(name), Pattern::Sort::variable, x); }

  /// Whether the term does not mention a variable that only the rule binds.
  bool is_fresh(const Variable* x, const TermNode* term) {
    return !mentions(term, x) || fail("the term uses a variable that it does not bind");
  }
  /// The next binding that the node makes, or null if that is not one added to `context`.
  const Binding* binding(Context context);
  /// The node's next premise, if it is such a judgement, in a prefix of `context`. Otherwise null.
  Proof premise(Judgement judgement, Context context);

 private:
  [[nodiscard]] std::size_t slot(std::string_view name) const;
  [[nodiscard]] Context under(int binder) const {
    return binder < 0 ? node.context : node.binds[static_cast<std::size_t>(binder)];
  }
  bool fail(const char* how);
  bool assign(std::size_t slot, Pattern::Sort sort, const void* value);
  [[nodiscard]] bool is_of(Pattern::Sort sort, const void* value) const;
  bool match(const Pattern& pattern, const void* value);
  bool match_scope(const Pattern& pattern, const Scope& scope);
  bool match_substitution(const Pattern& pattern, Type type);
  bool match_claim(const Clause& clause, const Derivation& claim);
  bool match_premise(const Clause& clause);
  bool match_binding(const Clause& clause);

  const Schema& schema_;
  std::array<const void*, Schema::most_metavariables> values_{};
  const Pattern* substitution_ = nullptr;  // it waits until its parts have values
  Type substituted_ = nullptr;
  const Clause* substitution_at_ = nullptr;
  const Clause* at_ = nullptr;
  const char* how_ = nullptr;
  std::size_t taken_ = 0, bound_ = 0;  // of the node's premises and bindings
};

}  // namespace f2dot
