#pragma once

#include "calculi/stlc/generator.hpp"

namespace f2dot {

// These lessons are text alone, so the rungs that encode F and F<: take them too.

/// Whether the subtypes and supertypes of a quantifier may have other bounds.
enum class Bounds : std::uint8_t { vary, stay };

/// forall X <: B. X -> X, where a null bound is none.
Sort polymorphic_sort(Generator& g, const Sort& bound, Bounds bounds = Bounds::vary);
void teach_polymorphism(Generator& g);

}  // namespace f2dot
