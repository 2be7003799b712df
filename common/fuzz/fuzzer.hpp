// Tests soundness on random programs.
#pragma once

#include <map>
#include <optional>

#include "common/base/function_ref.hpp"
#include "common/calculus.hpp"

namespace f2dot {

struct FuzzPlan {
  const Calculus& calculus;
  Ladder above;
  std::uint64_t seed;
  std::uint64_t count;
  bool verifies = true;  // off only to show that running alone catches an unsound rule
};

struct FuzzFailure {
  std::string what, detail, program = {};
};

struct FuzzReport {
  std::uint64_t generated = 0, generated_accepted = 0;
  std::uint64_t mutants = 0, mutants_accepted = 0;
  std::uint64_t erased = 0, erased_accepted = 0;   // of the generated programs, with annotations left out
  std::map<std::string_view, std::uint64_t> uses;  // of each rule
  std::optional<FuzzFailure> failure;              // the first, shrunk
};

/// Generates `count` programs, a mutant of each, and a copy of each with annotations left out.
FuzzReport fuzz(const FuzzPlan& plan, FunctionRef<void(std::uint64_t done)> progress);

}  // namespace f2dot
