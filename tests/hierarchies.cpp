#include "tests/hierarchies.hpp"

#include <algorithm>

namespace f2dot::test {
namespace {

using Kind = Nominal::Kind;

Nominal substituted(Nominal type, const std::vector<Nominal>& arguments) {
  if (type.kind == Kind::parameter) return arguments[type.index];
  for (Nominal& part : type.arguments) part = substituted(part, arguments);
  return type;
}

std::size_t size_of(const Nominal& type) {
  std::size_t size = 1;
  for (const Nominal& part : type.arguments) size += size_of(part);
  return size;
}

}  // namespace

Hierarchy::Hierarchy(std::uint32_t seed, std::size_t traits) : random_(seed) {
  while (traits_.size() < traits) {
    Trait trait;
    std::size_t first = below(3), count = below(8) == 0 ? 0 : 1 + below(2), step = 1 + below(2);
    for (std::size_t i = 0; i < count; ++i) {
      int variance = below(2) == 0 ? 1 : -static_cast<int>(below(2));
      trait.parameters.push_back({"ABC"[(first + i * step) % 3], variance});
    }
    trait.narrows = below(3) == 0;
    add_parents(trait);
    traits_.push_back(trait);
  }
}

// A parent is kept only if each ancestor then has the same arguments by every route, and those stay small.
void Hierarchy::add_parents(Trait& trait) {
  constexpr std::size_t tries = 6, nearest = 4, largest = 12;
  std::size_t wanted = traits_.empty() ? 0 : 1 + below(2);
  std::vector<Nominal> further;
  for (std::size_t i = 0; i < tries && trait.ancestors.size() < wanted; ++i) {
    std::size_t index = traits_.size() - 1 - below(std::min(traits_.size(), nearest));
    std::vector<Nominal> line = lineage(instance_of(index, trait.parameters, 1, 1));
    auto spoils = [&](const Nominal& one) {
      auto differs = [&](const Nominal& other) { return other.index == one.index && other != one; };
      return size_of(one) > largest || std::ranges::any_of(further, differs);
    };
    if (std::ranges::any_of(line, spoils) || std::ranges::count(trait.ancestors, line[0]) != 0) continue;
    trait.ancestors.push_back(line[0]);
    further.insert(further.end(), line.begin(), line.end());
  }
  trait.parents = trait.ancestors.size();
  for (const Nominal& one : further) {
    if (std::ranges::count(trait.ancestors, one) == 0) trait.ancestors.push_back(one);
  }
}

std::vector<Nominal> Hierarchy::lineage(const Nominal& instance) const {
  std::vector<Nominal> all{instance};
  for (const Nominal& one : traits_[instance.index].ancestors) all.push_back(substituted(one, instance.arguments));
  return all;
}

Nominal Hierarchy::instance_of(std::size_t trait, const std::vector<Parameter>& scope, int variance, int depth) {
  Nominal made{Kind::trait, trait};
  for (const Parameter& one : traits_[trait].parameters)
    made.arguments.push_back(argument(scope, variance * one.variance, depth));
  return made;
}

// It uses no parameter against its variance.
Nominal Hierarchy::argument(const std::vector<Parameter>& scope, int variance, int depth) {
  std::size_t choice = below(10);
  if (depth > 0 && choice < 2) return instance_of(below(traits_.size()), scope, variance, depth - 1);
  if (depth > 0 && choice == 2)
    return {Kind::pair, 0, {argument(scope, variance, depth - 1), argument(scope, variance, depth - 1)}};
  for (std::size_t i = 0; i < 2 * scope.size(); ++i) {
    std::size_t index = below(scope.size());
    if (scope[index].variance == 0 || scope[index].variance == variance) return {Kind::parameter, index};
  }
  return {static_cast<Kind>(below(4))};
}

Nominal Hierarchy::instance() { return instance_of(below(traits_.size()), {}, 1, 1); }

Nominal Hierarchy::likely_supertype(const Nominal& instance) {
  if (below(8) == 0) return this->instance();
  std::vector<Nominal> line = lineage(instance);
  Nominal made = line[below(line.size())];
  for (Nominal& part : made.arguments) {
    std::size_t choice = below(6);
    if (choice == 0) part = argument({}, 1, 1);
    if (choice == 1 && !instance.arguments.empty()) part = instance.arguments[below(instance.arguments.size())];
    if (choice == 2 && part.kind == Kind::trait) part = likely_supertype(part);
  }
  return made;
}

bool Hierarchy::conforms(const Nominal& a, const Nominal& b) const {
  if (a == b || a.kind == Kind::nothing || b.kind == Kind::any) return true;
  if (a.kind == Kind::pair && b.kind == Kind::pair)
    return conforms(a.arguments[0], b.arguments[0]) && conforms(a.arguments[1], b.arguments[1]);
  if (a.kind != Kind::trait || b.kind != Kind::trait) return false;
  return std::ranges::any_of(lineage(a), [&](const Nominal& ancestor) {
    bool holds = ancestor.index == b.index;
    for (std::size_t i = 0; holds && i < b.arguments.size(); ++i) {
      int variance = traits_[b.index].parameters[i].variance;
      holds = (variance < 0 || conforms(ancestor.arguments[i], b.arguments[i])) &&
              (variance > 0 || conforms(b.arguments[i], ancestor.arguments[i]));
    }
    return holds;
  });
}

std::string Hierarchy::show(const Nominal& type, std::size_t within) const {
  std::string parts;
  for (const Nominal& part : type.arguments) parts += (parts.empty() ? "" : ", ") + show(part, within);
  switch (type.kind) {
    case Kind::any:
      return "Any";
    case Kind::nothing:
      return "Nothing";
    case Kind::integer:
      return "Int";
    case Kind::string:
      return "String";
    case Kind::parameter:
      return {traits_[within].parameters[type.index].name};
    case Kind::pair:
      return "(" + parts + ")";
    case Kind::trait:
      break;
  }
  return "T" + std::to_string(type.index) + (parts.empty() ? "" : "[" + parts + "]");
}

// Each trait has a method of its own, so that no other is below it by its members alone.
std::string Hierarchy::declarations() const {
  std::string text;
  for (std::size_t i = 0; i < traits_.size(); ++i) {
    const Trait& trait = traits_[i];
    Nominal itself{Kind::trait, i};
    text += "trait T" + std::to_string(i);
    for (const Parameter& one : trait.parameters) {
      text += std::string(itself.arguments.empty() ? "[" : ", ") + "- +"[one.variance + 1] + one.name;
      itself.arguments.push_back({Kind::parameter, itself.arguments.size()});
    }
    text += trait.parameters.empty() ? "" : "]";
    for (std::size_t j = 0; j < trait.parents; ++j)
      text += (j == 0 ? " extends " : " with ") + show(trait.ancestors[j], i);
    text += " { def m" + std::to_string(i) + ": Int" + (trait.narrows ? "; def me: " + show(itself, i) : "") + " }\n";
  }
  return text;
}

std::string Hierarchy::object(const Nominal& instance) const {
  std::string text = "new " + show(instance) + " { def me: " + show(instance) + " = this";
  for (const Nominal& one : lineage(instance))
    text += "; def m" + std::to_string(one.index) + " = " + std::to_string(one.index);
  return text + " }";
}

}  // namespace f2dot::test
