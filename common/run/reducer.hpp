// The small-step engine: rewriting by substitution, with a store that only grows. A value is a constant or a store
// name, so nothing else is ever substituted. The rung's `operand` and `reduce` rules say where and how to rewrite.
#pragma once

#include <deque>

#include "common/base/map.hpp"
#include "common/run/engine.hpp"
#include "common/rung.hpp"

namespace f2dot {

/// What a redex becomes. With no term it is stuck, and `rule` says why.
struct Reduction {
  std::string_view rule;  // empty: the step is bookkeeping, and is not counted
  Term term = nullptr;
  Name missing = nullptr;  // the label that it is stuck on, if any
};

class Reducer final : public Engine {
 public:
  explicit Reducer(Syntax& of) : syntax(of) {}

  Syntax& syntax;

  Outcome run(const Term& term, Fuel fuel, const Variable* x) override;
  [[nodiscard]] std::size_t cells() const override { return store_.size(); }
  std::optional<RuntimeValue> lookup(Environment, const Variable* x) override;
  RuntimeValue part(const RuntimeValue&, const Term& part) override { return reflect(part); }

  // For the rules.

  /// let-store x = term in x
  Term allocate(Term term, Type own, Name type_variable = nullptr);
  template <class F>
  Reduction allocate(const F& form) {
    return {"Alloc", allocate(term_node(form), term_node(form)->own)};
  }
  /// As `allocate`, for a value that is nothing but its own type. Outside a trace, equal ones share a name.
  Term allocate_type(Term term, Type own, Name type_variable = nullptr);
  void overwrite(const Term& name, Term term);
  /// What the store has for a value, if it is a name for a term of this form.
  template <class F>
  const F* stored(const Term& value) const {
    const auto* name = as<Var>(value);
    return name != nullptr ? as<F>(store_[name->x->slot].term) : nullptr;
  }
  template <class Kind>
  static const Kind* constant(const Term& value) {
    const auto* literal = as<Const>(value);
    return literal != nullptr ? get_if<Kind>(&literal->value) : nullptr;
  }
  /// body[x := value]. A null `x` changes nothing.
  Term substitute(const Term& body, const Variable* x, const Term& value);
  RuntimeValue reflect(const Term& value);

 private:
  /// One layer of the evaluation context: a term, and which of its operands is being reduced.
  struct Layer {
    Term term;
    std::size_t operand;
    bool is_copy;
  };
  struct Substitution {
    std::uint64_t from;  // the lowest rank that it replaces
    std::uint64_t bits;
    FunctionRef<const Term*(const Variable*)> value_of;
  };

  Term substitute(const Term& term, const Substitution& substitution);
  Type substitute(Type type, const Substitution& substitution);
  const Variable* name_of(const Term& value);
  void plug(Layer& layer, Term operand);
  void report(std::string_view rule, std::vector<Layer> context, const Term& redex);

  std::deque<StoreEntry> store_;
  Map<Key<2>, Term> type_names_;
  Set<const TermNode*> is_type_name_;
  Map<Key<3>, std::pair<Term, Term>> instances_;  // a body, kept so that its address stays its own, and the result
  std::vector<Term> globals_;
  std::array<const Variable*, constant_types.size()> constant_names_{};
  std::vector<const StoreEntry*> changes_;  // for a trace
};

// Variables have been substituted away, and constants are values: neither is a redex.
inline Reduction reduce(Any, Reducer&, const Var& t) { return {"", term_node(t)}; }
inline Reduction reduce(Any, Reducer&, const Const& t) { return {"", term_node(t)}; }

F2DOT_RULES(Any, operand, Watched, Received);
Reduction reduce(Any, Reducer& r, const Watched& t);
Reduction reduce(Any, Reducer& r, const Received& t);

/// The `i`th of a form's operands, from left to right.
template <class... Terms>
const Term* nth(std::size_t i, const Terms&... operands) {
  return i < sizeof...(operands) ? std::array{&operands...}[i] : nullptr;
}

}  // namespace f2dot
