#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace f2dot {

/// An interned string, so that names compare as pointers. Null is "no name".
using Name = const std::string*;

class Names {
 public:
  Names();
  ~Names();

  Name intern(std::string_view text);

 private:
  struct Table;
  std::unique_ptr<Table> table_;
};

/// The candidate that `name` is most likely a misspelling of, if any is close.
Name nearest(Name name, const std::vector<Name>& candidates);

}  // namespace f2dot
