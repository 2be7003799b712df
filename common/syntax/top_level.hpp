#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "common/syntax/node.hpp"

namespace f2dot {

/// What a name of the top level means. With neither a variable nor a type, its statement was in error.
struct Meaning {
  std::uint32_t position = 0;  // of the statement that gave it
  const Variable* variable = nullptr;
  Type abbreviation = nullptr;
};

/// The names that statements have bound, with their history: a type is printed in the scope of its own statement.
class TopLevel {
 public:
  void bind(Name name, Meaning meaning) {
    meanings_[name].push_back(meaning);
    order_.push_back(name);
  }

  /// What the name means to the statement at `position`.
  [[nodiscard]] const Meaning* find(Name name, std::uint32_t position = UINT32_MAX) const {
    auto found = meanings_.find(name);
    if (found == meanings_.end()) return nullptr;
    auto later = std::ranges::lower_bound(found->second, position, {}, &Meaning::position);
    return later == found->second.begin() ? nullptr : &*std::prev(later);
  }

  /// Forgets the statements from `position` on.
  void truncate(std::uint32_t position) {
    while (!order_.empty() && meanings_[order_.back()].back().position >= position) {
      meanings_[order_.back()].pop_back();
      order_.pop_back();
    }
  }

  [[nodiscard]] const std::vector<Name>& names() const { return order_; }

 private:
  std::unordered_map<Name, std::vector<Meaning>> meanings_;
  std::vector<Name> order_;
};

}  // namespace f2dot
