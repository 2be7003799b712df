// A rung's grammar and rules, from the very definitions that its derivations use.
#pragma once

#include <string>

#include "common/calculus.hpp"
#include "common/report/runtime_rules.hpp"

namespace f2dot {

struct RuleBookItem {
  std::string section;
  ShownRule rule;           // of a form: its name, and its ways to be written as premises
  bool is_derived = false;  // a runtime rule that follows from a static one

  std::string form = {};  // that a reduction is about
  [[nodiscard]] bool is_form() const { return rule.conclusion.empty(); }
  bool operator==(const RuleBookItem&) const = default;
};

struct Difference {
  std::vector<RuleBookItem> added, changed, dropped;
};

std::vector<RuleBookItem> items_of(const Calculus& calculus);
Difference difference(const Calculus& from, const Calculus& to);

struct RuleBookStyle {
  bool latex = false;
  bool unicode = false;
  bool fragment = false;
};

std::string show_rules(const Calculus& calculus, RuleBookStyle style);
/// The rules of this name, static and at run time; empty if there is none.
std::string show_rule(const Calculus& calculus, std::string_view name, bool unicode);
/// Likewise the static ones alone, with no heading.
std::string show_static_rule(const Calculus& calculus, std::string_view name);

/// Only what `to` adds, changes or drops.
std::string show_difference(const Calculus& from, const Calculus& to, RuleBookStyle style);

}  // namespace f2dot
