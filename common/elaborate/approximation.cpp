#include "common/elaborate/approximation.hpp"

#include "common/base/stack.hpp"

namespace f2dot::elaborate {
namespace {

class Approximation {
 public:
  Approximation(Syntax& syntax, std::uint64_t from, Replace replace)
      : syntax_(syntax), from_(from), replace_(replace) {}

  Type of(Type type, Variance side) {
    if (type->innermost == nullptr || type->innermost->rank < from_) return type;
    auto identity = key(type, static_cast<std::uintptr_t>(side));
    if (auto known = done_.find(identity); known != done_.end()) return known->second;
    Type found = is(type, Role::selection) ? selection(type, side) : deep([&] { return compound(type, side); });
    if (found == nullptr && side != Variance::exact) found = side == Variance::above ? syntax_.greatest : syntax_.least;
    return done_[identity] = found;
  }

 private:
  Type selection(Type type, Variance side) { return selected_variable(type) != nullptr ? replace_(type, side) : type; }

  Type compound(Type type, Variance side) {
    Fields fields = fields_of(type);
    bool is_definition = is(type, Role::bounds) && side != Variance::exact && same(fields.types[0], fields.types[1]);
    if (Type exact = is_definition ? of(type, Variance::exact) : nullptr) return exact;
    for (std::size_t i = 0; i < fields.types.size(); ++i) {
      if (fields.types.at(i) == nullptr) continue;
      fields.types.at(i) = of(fields.types.at(i), side_of_field(type, i, side));
      if (fields.types.at(i) == nullptr) return nullptr;
    }
    if (fields.scope.body != nullptr) {
      fields.scope.body = of(fields.scope.body, side);
      if (fields.scope.body == nullptr) return nullptr;
    }
    Type changed = with_fields(syntax_, type, fields);
    if (same(changed, type)) return type;
    // An abbreviation still names the result only if its arguments change alike everywhere.
    return syntax_.respell(type, changed, [&](Type argument) {
      Type exact = of(argument, Variance::exact);
      return same(exact, of(argument, Variance::above)) && same(exact, of(argument, Variance::below)) ? exact : nullptr;
    });
  }

  Syntax& syntax_;
  std::uint64_t from_;
  Replace replace_;
  Map<Key<2>, Type> done_;
};

}  // namespace

Variance side_of_field(Type type, std::size_t i, Variance side) {
  if (is(type, Role::reference) || is(type, Role::quantifier)) return Variance::exact;
  return i == 0 && (is(type, Role::function) || is(type, Role::bounds)) ? flipped(side) : side;
}

Type approximate(Syntax& syntax, Type type, Variance side, std::uint64_t from, Replace replace) {
  return Approximation(syntax, from, replace).of(type, side);
}

Polarity polarity(Type whole, Type part, FunctionRef<bool(Type)> may_hold) {
  Polarity found;
  Set<Key<2>> seen;
  for (std::vector<std::pair<Type, Variance>> pending{{whole, Variance::above}}; !pending.empty();) {
    auto [type, side] = pending.back();
    pending.pop_back();
    if (type == nullptr || !may_hold(type) || !seen.insert(key(type, static_cast<std::uintptr_t>(side))).second)
      continue;
    if (same(type, part)) {
      found.is_covariant = found.is_covariant || side != Variance::below;
      found.is_contravariant = found.is_contravariant || side != Variance::above;
    }
    Fields fields = fields_of(type);
    for (std::size_t i = 0; i < fields.types.size(); ++i)
      pending.emplace_back(fields.types.at(i), side_of_field(type, i, side));
    pending.emplace_back(fields.scope.body, side);
  }
  return found;
}

}  // namespace f2dot::elaborate
