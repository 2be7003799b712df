#include "common/check/avoidance.hpp"

#include "common/base/stack.hpp"

namespace f2dot {

Type Avoidance::operator()(Variance variance, Type type) {
  if (type->innermost != x) return type;
  Type extreme = variance == Variance::above ? syntax.greatest : variance == Variance::below ? syntax.least : nullptr;
  // A type met again on the way is recursive, and is cut off with the extreme.
  auto identity = key(type, static_cast<std::uintptr_t>(variance));
  if (auto [known, is_new] = done_.emplace(identity, extreme); !is_new) return known->second;
  Type avoided = deep([&] { return syntax.calculus.avoid(*this, variance, type); });
  return done_[identity] = avoided != nullptr ? avoided : extreme;
}

}  // namespace f2dot
