// One call of one function or method, with as many lists of arguments as its type has parameters for.
#pragma once

#include "common/elaborate/constraints.hpp"

namespace f2dot::elaborate {

/// An argument as it is written: a term or a type.
struct Step {
  Span span;            // of the call so far, with this argument
  std::uint32_t after;  // where what it is passed to ends
  const surface::Term* term;
  const surface::Type* type;
  surface::Passed passed;
};

struct Callee {
  Explicit term;
  Context context;  // with a name for the receiver, if it has none
  Type function;
};

class Call {
 public:
  /// With no steps, the callee's leading type parameters are inferred from the hint alone.
  Call(Elaboration& e, Local* scope, const Callee& callee, std::span<Step> steps, Type hint);

  /// Throws a TypeError if the arguments do not fit.
  Explicit run();
  /// How many of the steps that took.
  [[nodiscard]] std::size_t used() const { return used_; }
  [[nodiscard]] bool is_generic() const { return !constraints_.unknowns.empty(); }

 private:
  /// A parameter, with what is passed for it.
  struct Slot {
    const Step* step;  // null for a type that is inferred
    Type parameter;    // or the type that is passed
    Explicit argument = nullptr;
    std::uint32_t place = 0;
  };
  /// Where the parameter types of the functions among the arguments come from.
  enum class Guess : std::uint8_t { from_below, from_above };

  void read_signature();
  std::optional<Function> next_function();
  bool pass_plain_arguments();
  bool is_type_value(Explicit argument);
  bool waits(const Slot& slot);
  void pass(Slot& slot, Type hint, Constraints& constraints);
  Type as_hint(Type type);
  Type function_hint(Constraints& constraints, Type parameter, Guess guess, Type otherwise);
  Explicit attempt(Constraints& constraints, Guess guess);
  Explicit conclude(Constraints& constraints, std::vector<Slot> slots);
  Explicit written_out(const Constraints& constraints, const std::vector<Slot>& slots);
  [[nodiscard]] Span span() const;
  [[nodiscard]] Span name_of_callee() const;
  [[nodiscard]] TypeError conflict_error(const Constraints::Conflict& conflict) const;

  Elaboration& e_;
  Local* scope_;
  Callee callee_;
  std::span<Step> steps_;
  Type hint_;
  Context outer_, context_;
  Constraints constraints_;
  std::vector<Slot> slots_;
  Type result_ = nullptr;
  std::size_t used_ = 0;
};

}  // namespace f2dot::elaborate
