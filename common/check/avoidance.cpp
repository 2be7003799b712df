#include "common/check/avoidance.hpp"

#include "common/base/stack.hpp"

namespace f2dot {

Type Avoidance::operator()(Variance variance, Type type) {
  if (type->innermost != x) return type;
  Type extreme = variance == Variance::above ? syntax.greatest : variance == Variance::below ? syntax.least : nullptr;
  auto identity = key(type, static_cast<std::uintptr_t>(variance), unrolled_);
  if (auto known = done_.find(identity); known != done_.end()) return known->second;
  // A type met again on the way is recursive. In the end it is cut off with the extreme.
  if (!active_.insert(identity).second) {
    has_cut = true;
    if (unrolled_ == unrollings) return extreme;
    Override deeper(unrolled_, unrolled_ + 1);
    return (*this)(variance, type);
  }
  Type avoided = deep([&] {
    return syntax.respell(type, syntax.calculus.avoid(*this, variance, type),
                          [&](Type argument) { return (*this)(Variance::exact, argument); });
  });
  active_.erase(identity);
  return done_[identity] = avoided != nullptr ? avoided : extreme;
}

}  // namespace f2dot
