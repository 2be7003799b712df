// Top, on its own, because D<: takes it from F<: and nothing else.
#pragma once

#include "common/rung.hpp"

namespace f2dot {

struct Top {
  static constexpr Role role = Role::greatest;
  F2DOT_FORM(Top, "Top")
};

struct WithTop {};

namespace rule {
extern const Rule Top;
}

F2DOT_RULES(WithTop, lower, surface::Top);
F2DOT_RULES(WithTop, print, Top);
F2DOT_RULES(WithTop, split_right, Top);
void add_cases_for_top(PushbackCases&);

}  // namespace f2dot
