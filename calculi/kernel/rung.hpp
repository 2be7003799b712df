// Kernel F<: (Cardelli and Wegner, 1985): two quantifiers must have the same bound, which makes subtyping decidable.
#pragma once

#include "calculi/fsub/rung.hpp"

namespace f2dot {

struct Kernel : Fsub {
  static constexpr std::string_view name = "kernel", summary = "kernel F<: with equal bounds, which is decidable";
  static constexpr std::string_view beside = "fsub", accepted_by = "fsub";
};

// rules.cpp
void add_rules(Kernel, RuleSet&);

// subtyping.cpp
F2DOT_RULES(Kernel, relate, All);
F2DOT_RULES(Kernel, remark, All);

// pushback.cpp
void add_cases(Kernel, PushbackCases&);

// generator.cpp
void teach(Kernel, Generator&);

}  // namespace f2dot
