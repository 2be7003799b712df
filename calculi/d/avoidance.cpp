#include "common/check/avoidance.hpp"

#include "calculi/d/rung.hpp"

namespace f2dot {
namespace {

// Bounds that are stated apart may still leave only one type, as in {Type >: Int} & {Type <: Int}.
Type between_equal_bounds(Avoidance& avoid, const Selection& t) {
  Type upper = avoid(Variance::above, type_node(t));
  Type lower = avoid(Variance::below, type_node(t));
  if (upper == nullptr || lower == nullptr || upper->reach != 0 || lower->reach != 0) return nullptr;
  return avoid.search.is_evident({avoid.context, upper, lower}) ? upper : nullptr;
}

}  // namespace

Type avoid(D, Avoidance& avoid, Variance v, const Fun& t) {
  Type parameter = avoid(flipped(v), t.parameter);
  Type result = avoid(v, t.result.body);
  if (parameter == nullptr || result == nullptr) return nullptr;
  return avoid.syntax.type(Fun{t.label, parameter, {t.result.name, result}});
}

Type avoid(D, Avoidance& avoid, Variance v, const Member& t) {
  Type exact = avoid(Variance::exact, t.upper);
  return exact != nullptr || v == Variance::above ? avoid.syntax.type(Member{t.label, exact, exact}) : nullptr;
}

// An alias is replaced by what it stands for, so `f {Type = T} : T -> T` comes out exactly. Otherwise all the bounds
// on one side count.
Type avoid(D, Avoidance& avoid, Variance v, const Selection& t) {
  std::vector<Facet> views = bounds_of(avoid.search, avoid.context, avoid.x, t.label);
  for (const Facet& view : views) {
    const auto& member = form_of<Member>(view.type);
    if (Type meant = member.is_exact() ? avoid(Variance::exact, member.upper) : nullptr) return meant;
  }
  if (v == Variance::exact) return between_equal_bounds(avoid, t);
  auto* combine = v == Variance::above ? intersection_of : union_of;
  bool can_combine = avoid.syntax.has(v == Variance::above ? Role::meet : Role::join);
  Type all = nullptr;
  for (const Facet& view : views) {
    const auto& member = form_of<Member>(view.type);
    Type bound = v == Variance::above ? member.upper : member.lower;
    Type avoided = bound != nullptr ? avoid(v, bound) : nullptr;
    if (avoided != nullptr) all = all == nullptr ? avoided : can_combine ? combine(avoid.syntax, all, avoided) : all;
  }
  return all;
}

}  // namespace f2dot
