#pragma once

#include "calculi/f/generator.hpp"

namespace f2dot {

/// Text alone, so D<: takes it too.
void teach_bounded_polymorphism(Generator& g, Bounds bounds = Bounds::vary);

}  // namespace f2dot
