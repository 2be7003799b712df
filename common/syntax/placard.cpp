#include "common/syntax/placard.hpp"

#include <algorithm>

#include "common/text/surface.hpp"

namespace f2dot {
namespace {

std::string where_to_find(const surface::Feature& feature, const Placard& from) {
  if (const Placard* higher = arrival_of(feature, from)) return ": it arrives in " + std::string(higher->name);
  std::string_view elsewhere;
  for (const Placard& other : placards()) {
    if (other.name != from.name && other.has(feature) && (elsewhere.empty() || other.name == from.beside))
      elsewhere = other.name;
  }
  return elsewhere.empty() ? "" : ", which leaves it out: " + std::string(elsewhere) + " has it";
}

}  // namespace

bool Placard::has(const surface::Feature& feature) const {
  return feature.role != Role::plain ? has(feature.role) : std::ranges::count(features, feature.what) != 0;
}

bool is_above(const Placard& high, const Placard& low) {
  if (high.name == low.accepted_by) return true;
  return std::ranges::any_of(high.builds_on, [&](std::string_view name) {
    auto between = std::ranges::find(placards(), name, &Placard::name);
    return name == low.name || (between != placards().end() && is_above(*between, low));
  });
}

const Placard* arrival_of(const surface::Feature& feature, const Placard& from) {
  for (bool is_side : {false, true}) {
    for (const Placard& other : placards()) {
      if (other.is_side() == is_side && other.has(feature) && is_above(other, from)) return &other;
    }
  }
  return nullptr;
}

Outside::Outside(const Placard& rung, const surface::Feature& feature, Span at)
    : Diagnostic{Status::outside, at,
                 std::string(feature.what) + " is outside " + std::string(rung.name) + where_to_find(feature, rung)},
      what(feature.what),
      role(feature.role) {}

}  // namespace f2dot
