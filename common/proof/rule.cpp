#include "common/proof/rule.hpp"

#include <algorithm>

namespace f2dot {

const Rule rule::Refl{"Refl", "", "G |- T <: T"};
const Rule rule::Trans{"Trans", "G |- T1 <: T2    G |- T2 <: T3", "G |- T1 <: T3"};
const Rule rule::Var{"Var", "x: T in G", "G |- x : T", Rule::serves_lookup};
const Rule rule::Sub{"Sub", "G |- t : S    G |- S <: T", "G |- t : T", Rule::serves_lookup};

// At run time the context has a variable for each value, at that value's own type.
const Rule rule::Value{"Value", "G |- v : T", "H |- v : T"};

// A rule that is restated keeps its place.
void RuleSet::add(std::initializer_list<Rule> rules, Use use) {
  for (const Rule& rule : rules) {
    auto place = std::ranges::find_if(entries, [&](const Entry& e) { return e.rule.name == rule.name; });
    auto before = place - entries.begin();
    drop({rule});
    entries.insert(entries.begin() + before, {rule, use});
  }
}

void RuleSet::add_case(const Rule& rule, Use use) {
  auto last = std::find_if(entries.rbegin(), entries.rend(), [&](const Entry& e) { return e.rule.name == rule.name; });
  entries.insert(last.base(), {rule, use});
}

void RuleSet::drop(std::initializer_list<Rule> rules) {
  for (const Rule& rule : rules) std::erase_if(entries, [&](const Entry& e) { return e.rule.name == rule.name; });
}

void RuleSet::makes_value(const Rule& rule, TypeTest is_own_type) {
  for (Entry& entry : entries) {
    if (entry.rule.name != rule.name) continue;
    entry.makes_value = true;
    entry.is_own_type = is_own_type;
  }
}

const Semantics* RuleSet::semantics_of(std::string_view form) const {
  auto last = std::find_if(semantics.rbegin(), semantics.rend(), [&](const Semantics& s) { return s.form == form; });
  return last != semantics.rend() ? &*last : nullptr;
}

std::vector<std::string_view> RuleSet::names() const {
  std::vector<std::string_view> all;
  for (const Entry& entry : entries) {
    if (all.empty() || all.back() != entry.rule.name) all.push_back(entry.rule.name);
  }
  return all;
}

}  // namespace f2dot
