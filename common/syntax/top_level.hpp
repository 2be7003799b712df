#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "common/base/map.hpp"
#include "common/syntax/node.hpp"

namespace f2dot {

/// What a name of the top level means. With neither a variable nor a type, its statement was in error.
struct Meaning {
  std::uint32_t position = 0;  // of the statement that gave it
  const Variable* variable = nullptr;
  Type abbreviation = nullptr;
  std::vector<Type> parameters = {};  // of the abbreviation
};

/// The names that statements have bound, with their history: a type is printed in the scope of its own statement.
/// Each binding has a key of its own, which is what its uses have become when they are lowered.
class TopLevel {
 public:
  /// With no name, the binding is hidden.
  void bind(Name name, Name key, Meaning meaning) {
    if (name != nullptr) keys_[name].push_back(key);
    meanings_[key] = std::move(meaning);
    order_.emplace_back(name, key);
  }

  [[nodiscard]] const Meaning* meaning(Name key) const {
    auto found = meanings_.find(key);
    return found != meanings_.end() ? &found->second : nullptr;
  }

  /// What the name means to the statement at `position`.
  [[nodiscard]] const Meaning* find(Name name, std::uint32_t position) const {
    auto found = keys_.find(name);
    if (found == keys_.end()) return nullptr;
    auto later =
        std::ranges::lower_bound(found->second, position, {}, [&](Name key) { return meaning(key)->position; });
    return later == found->second.begin() ? nullptr : meaning(*std::prev(later));
  }

  /// Forgets the statements from `position` on.
  void truncate(std::uint32_t position) {
    for (; !order_.empty() && meaning(order_.back().second)->position >= position; order_.pop_back()) {
      if (order_.back().first != nullptr) keys_[order_.back().first].pop_back();
      meanings_.erase(order_.back().second);
    }
  }

  /// The work that instances of abbreviations have taken, beyond a little for each.
  std::uint64_t expansion = 0;
  Map<Key<2>, Type> instances;  // by their spelling and the abbreviation's body

 private:
  Map<Name, Meaning> meanings_;
  std::unordered_map<Name, std::vector<Name>> keys_;
  std::vector<std::pair<Name, Name>> order_;
};

}  // namespace f2dot
