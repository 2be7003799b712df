#include "common/syntax/lattice.hpp"

#include <algorithm>

namespace f2dot {
namespace {

Type combine(Syntax& syntax, Role role, Type a, Type b, Type neutral, Type absorbing) {
  auto has = [&](Type whole, Type part) {
    constexpr std::size_t few = 8;
    return same(whole, part) || std::ranges::any_of(operands(whole, role, few), [&](Type t) { return same(t, part); });
  };
  if (same(b, neutral) || same(a, absorbing) || has(a, b)) return a;
  if (same(a, neutral) || same(b, absorbing) || has(b, a)) return b;
  return syntax.has(role) ? syntax.type(role, {a, b}) : absorbing;
}

}  // namespace

std::array<Type, 2> sides(Type type) {
  std::array<Type, 2> both{};
  std::size_t count = 0;
  each_child(
      type, [&](Type side) { both.at(count++) = side; }, [](const Variable*) {});
  return both;
}

std::vector<Type> operands(Type type, Role role, std::size_t most) {
  std::vector<Type> found;
  for (std::vector<Type> pending{type}; !pending.empty() && found.size() < most;) {
    Type next = pending.back();
    pending.pop_back();
    if (is(next, role)) {
      auto [left, right] = sides(next);
      pending.insert(pending.end(), {right, left});
    } else {
      found.push_back(next);
    }
  }
  return found;
}

Type intersection_of(Syntax& syntax, Type a, Type b) {
  return combine(syntax, Role::meet, a, b, syntax.greatest, syntax.least);
}

Type union_of(Syntax& syntax, Type a, Type b) {
  return combine(syntax, Role::join, a, b, syntax.least, syntax.greatest);
}

}  // namespace f2dot
