#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace f2dot {

/// An interned string, so that names compare as pointers. Null is "no name".
using Name = const std::string*;

class Names {
 public:
  Name intern(std::string_view text) { return &*table_.emplace(text).first; }

 private:
  std::unordered_set<std::string> table_;
};

/// The candidate that `name` is most likely a misspelling of, if any is close.
Name nearest(Name name, const std::vector<Name>& candidates);

}  // namespace f2dot
