// The runtime relation J |- H1 T1 <: H2 T2 of Figures 4 and 6, derived from the static schemas: each metavariable is
// given the environment of the side of the conclusion that it stands on, and what a rule binds goes into J.
#pragma once

#include "common/proof/schema.hpp"

namespace f2dot {

/// A rule as it is shown.
struct ShownRule {
  std::string name;
  std::vector<std::string> premises;
  std::string conclusion;

  bool operator==(const ShownRule&) const = default;
};

/// The rule with its environments. Var gives two: one for J, and one for H. A rule that only types terms gives none.
std::vector<ShownRule> at_run_time(const Schema& schema);
/// The own type of the value that the rule types.
ShownRule own_type_rule(const Schema& schema);

}  // namespace f2dot
