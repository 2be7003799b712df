// Rids a type of a variable that is going out of scope. The result is only a guess until Search has proved it.
#pragma once

#include "common/check/search.hpp"

namespace f2dot {

/// Whether the replacement is to be above the type, below it, or both.
enum class Variance : std::uint8_t { above, below, exact };

inline Variance flipped(Variance v) {
  return v == Variance::exact ? v : v == Variance::above ? Variance::below : Variance::above;
}

class Avoidance {
 public:
  /// Avoids the last variable of the context. Use it within a budget.
  Avoidance(Search& in, Context of) : search(in), syntax(in.syntax), context(of), x(of->variable) {}

  Search& search;
  Syntax& syntax;
  const Context context;
  const Variable* const x;

  /// How many times a recursive type is unrolled before it is cut off, and whether one has been.
  unsigned unrollings = 0;
  bool has_cut = false;

  /// Null if the rung has no such type.
  Type operator()(Variance variance, Type type);

 private:
  Map<Key<3>, Type> done_;
  Set<Key<3>> active_;
  unsigned unrolled_ = 0;
};

}  // namespace f2dot
