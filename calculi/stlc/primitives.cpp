#include "calculi/stlc/primitives.hpp"

namespace f2dot {

std::optional<Constant> operate(Names& names, Operator op, const Constant* a, const Constant* b) {
  if (a == nullptr || b == nullptr || a->index() != b->index()) return std::nullopt;
  if (op == Operator::concatenate) {
    if (!holds_alternative<String>(*a)) return std::nullopt;
    return names.joined(get<String>(*a), get<String>(*b));
  }
  if (holds_alternative<Int>(*a)) return operate<Constant>(op, get<Int>(*a), get<Int>(*b));
  if (op < Operator::equal || holds_alternative<Unit>(*a)) return std::nullopt;
  return static_cast<Bool>((*a == *b) == (op == Operator::equal));
}

std::string_view why_stuck(Operator op) {
  return op == Operator::concatenate ? "an operand is not a string"
         : op >= Operator::equal     ? "the operands are not two integers, two Booleans or two strings"
                                     : "an operand is not an integer";
}

}  // namespace f2dot
