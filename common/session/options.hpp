#pragma once

#include <optional>

#include "common/run/engine.hpp"

namespace f2dot {

inline constexpr Fuel default_depth = 1'000'000;
inline constexpr Fuel default_reductions = 10'000'000;
inline constexpr std::uint64_t default_budget = 200'000;
inline constexpr std::uint64_t default_work_in_marking = 500'000'000;

class Files;

enum class Monitoring : std::uint8_t { none, statements, all };

struct Options {
  std::optional<Fuel> fuel = {};
  std::uint64_t budget = default_budget;
  std::optional<std::uint64_t> work = {};  // bindings and closures, for each statement
  EngineKind engine = EngineKind::definitional;
  Monitoring monitoring = Monitoring::none;
  bool unchecked = false;
  bool only_forms = false;  // with `unchecked`: nothing is typed, not even to infer, and so the program cannot be run
  bool verify = false;
  bool unicode = false;
  bool interactive = false;  // more statements may follow, which may ask for types at run time or for a trace
  Interrupt interrupt = {};
  std::size_t width = 0, message_width = 0;  // at which long types break, in answers and in errors; 0 is never
  const Files* files = nullptr;              // null: only the standard library can be imported
  bool collects_always = false;              // for tests of the collector
  bool explains = true;                      // whether derivations and the reasons for a `no` will be asked for
};

}  // namespace f2dot
