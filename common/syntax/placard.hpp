// What can be known of a rung without its code. Each executable has the placards of all the rungs, so that it can say
// where a form that it lacks arrives.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "common/base/role.hpp"
#include "common/text/diagnostic.hpp"

namespace f2dot {

namespace surface {
struct Feature;
}

struct Placard {
  std::string_view name, summary;
  std::vector<std::string_view> builds_on;  // the rungs whose programs it accepts
  std::string_view beside;                  // of a side rung: the rung of the ladder that it is compared with
  std::string_view accepted_by;             // of a side rung: one that accepts its programs, if there is one
  std::span<const std::string_view> keywords;
  std::vector<std::string_view> features;  // of the surface forms that it lowers
  std::uint32_t roles = 0;                 // a bit for each

  [[nodiscard]] bool is_side() const { return !beside.empty(); }
  [[nodiscard]] bool has(Role role) const { return ((roles >> static_cast<unsigned>(role)) & 1U) != 0; }
  [[nodiscard]] bool has(const surface::Feature& feature) const;
};

/// Those of the list of rungs, each after those that it builds on. calculi/placards.cpp defines it.
const std::vector<Placard>& placards();

/// Whether `high` accepts all that `low` does, references aside.
bool is_above(const Placard& high, const Placard& low);

/// The nearest rung above this one that has the feature, or null.
const Placard* arrival_of(const surface::Feature& feature, const Placard& from);

/// The error for a feature that the rung lacks.
struct Outside : Diagnostic {
  Outside(const Placard& rung, const surface::Feature& feature, Span at);
  std::string_view what;
  Role role;
};

}  // namespace f2dot
