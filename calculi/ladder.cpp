#include "calculi/ladder.hpp"

#include "common/session/expectations.hpp"

namespace f2dot {

// F2DOT_EACH_RUNG comes from the list of rungs in meson.build.
namespace folders {
#define F2DOT_FOLDER(name) const Calculus& name();
F2DOT_EACH_RUNG
#undef F2DOT_FOLDER
}  // namespace folders

const Ladder& ladder() {
#define F2DOT_FOLDER(name) &folders::name(),
  static const Ladder rungs{F2DOT_EACH_RUNG};
#undef F2DOT_FOLDER
  return rungs;
}

const Calculus* find_rung(std::string_view name) {
  auto found = std::ranges::find(ladder(), name, &Calculus::name);
  return found != ladder().end() ? *found : nullptr;
}

Ladder rungs_above(const Calculus& rung) { return rungs_above(ladder(), rung); }

}  // namespace f2dot
