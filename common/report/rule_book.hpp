// A rung's grammar and rules, from the very definitions that its derivations use.
#pragma once

#include <string>

#include "common/calculus.hpp"

namespace f2dot {

struct RuleBookStyle {
  bool latex = false;
  bool unicode = false;
};

std::string show_rules(const Calculus& calculus, RuleBookStyle style);
/// The rules of this name, static and at run time; empty if there is none.
std::string show_rule(const Calculus& calculus, std::string_view name, bool unicode);
/// Only what `to` adds, changes or drops.
std::string show_difference(const Calculus& from, const Calculus& to, RuleBookStyle style);

}  // namespace f2dot
