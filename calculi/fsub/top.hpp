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

Type lower(WithTop, Lowering&, const surface::Top&);
void print(WithTop, Printer&, const Top&);
Proof split_right(WithTop, Search&, const Goal&, const Top&);

}  // namespace f2dot
