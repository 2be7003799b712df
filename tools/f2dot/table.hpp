#pragma once

#include <map>

#include "common/session/marking.hpp"

namespace f2dot {

/// Students against exercises.
struct Table {
  /// From the best to the worst. Of two files for one exercise, the worse counts.
  enum class Cell : std::uint8_t { passed, changed, to_do, failed };

  std::vector<std::string> exercises;
  std::map<std::string, std::map<std::string, Cell>> marks;

  void add(const std::string& student, const std::string& exercise, const Mark& mark);
  [[nodiscard]] std::string show() const;
};

}  // namespace f2dot
