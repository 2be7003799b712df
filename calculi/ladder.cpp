#include "calculi/ladder.hpp"

#include "calculi/list.hpp"
#include "common/session/expectations.hpp"

namespace f2dot {

const Ladder& all_rungs() {
  static const auto all = []<class... Rungs>(List<Rungs...>) { return Ladder{&calculus<Rungs>()...}; }(AllRungs{});
  return all;
}

const Ladder& ladder() {
  static const Ladder rungs = without_side_rungs(all_rungs());
  return rungs;
}

const Calculus* find_rung(std::string_view name) {
  auto found = std::ranges::find(all_rungs(), name, &Calculus::name);
  return found != all_rungs().end() ? *found : nullptr;
}

Ladder rungs_above(const Calculus& rung) { return rungs_above(ladder(), rung); }

}  // namespace f2dot
