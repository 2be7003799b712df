// What was inferred in one call, and from what. `explain` shows it.
#pragma once

#include <vector>

#include "common/syntax/node.hpp"

namespace f2dot::elaborate {

struct Constraint {
  enum class Source : std::uint8_t { argument, bound, expected };

  Type type;
  bool is_lower;
  Source source;
  Span argument = {};
};

struct Unknown {
  Name name;
  Type placeholder;  // what stands for it in the callee's type
  std::vector<Constraint> constraints = {};
  Type solution = nullptr;
};

struct Inference {
  Span call;
  std::uint32_t place;  // where the type arguments would have been written
  std::vector<Unknown> unknowns;
};

}  // namespace f2dot::elaborate
