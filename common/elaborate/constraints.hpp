// The constraints on the type arguments of one call, after Pierce and Turner, Local Type Inference (2000). None
// outlives the call. A constraint that is missed or wrong does no harm, since the rules check the call as it is then
// written.
#pragma once

#include "common/elaborate/terms.hpp"

namespace f2dot::elaborate {

class Constraints {
 public:
  Constraints(Elaboration& e, Context of_call) : e_(&e), outer_(of_call) {}

  std::vector<Unknown> unknowns;
  /// Two constraints that no type satisfies.
  struct Conflict {
    Name name;
    Constraint first, second;
  };

  /// A new unknown for the function's type parameter. Returns what stands for it.
  Type add(Context context, const Function& function);
  /// Notes what the unknowns must be for `left <: right`. With `x`, the left side is that variable's type.
  void require(Context context, Type left, Type right, Constraint why, const Variable* x = nullptr);
  /// Takes over the lower bounds that the arguments gave in another try at the same call.
  void adopt_lower_bounds(const Constraints& other);
  void drop(FunctionRef<bool(const Constraint&)> is_dropped);

  /// Gives each unknown the join of its lower bounds; with none, or if `result` is contravariant in it, the meet of its
  /// upper bounds. With `from_above` those come first. One with no bound at all is left null.
  std::optional<Conflict> solve(Type result, bool from_above = false);
  /// The type with the solutions put in, and `otherwise` for those that are null.
  [[nodiscard]] Type solved(Type type, Type otherwise) const;
  /// What can be expected of an argument, before its own type is known.
  Type hint(Type parameter);

 private:
  struct Declared {
    Type lower, upper;
  };
  struct Collection;

  Unknown* unknown(Type type);
  [[nodiscard]] bool mentions_any(Type type) const;
  [[nodiscard]] Polarity polarity_in(Type whole, const Unknown& x) const;
  Type combined(const Unknown& x, bool is_lower);
  std::optional<Conflict> solve(std::size_t i, Type result, bool from_above);
  std::optional<Conflict> check(std::size_t i);

  Elaboration* e_;
  Context outer_;
  Context within_ = nullptr;  // with the receiver and the arguments that the declared bounds may mention
  std::vector<Declared> declared_;
};

}  // namespace f2dot::elaborate
