#include "calculi/ladder.hpp"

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

Ladder rungs_above(const Calculus& rung) {
  Ladder above;
  auto is_reached = [&](std::string_view name) {
    return name == rung.name || std::ranges::find(above, name, &Calculus::name) != above.end();
  };
  for (const Calculus* other : ladder()) {
    if (std::ranges::any_of(other->builds_on, is_reached)) above.push_back(other);
  }
  return above;
}

}  // namespace f2dot
