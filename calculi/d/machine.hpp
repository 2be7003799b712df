#pragma once

#include "calculi/d/evaluation.hpp"
#include "calculi/stlc/machine.hpp"

namespace f2dot {

template <class M>
Mode step(D, M& m, Fuel, Env H, const TypeValue& t) {
  return m.deliver(m.store.template close<TypeBox>(H, t));
}

}  // namespace f2dot
