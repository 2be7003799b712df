#pragma once

#include "common/check/deriver.hpp"

namespace f2dot {

/// The search picks a part of a type by And11 over Refl, and joins that to the rest by Trans. This is the same
/// derivation as the paper would write it, with the rest as the premise of And11. A Trans stays if its middle type is
/// one of `middles`.
Proof in_papers_form(Deriver& deriver, Proof proof, const std::vector<Type>& middles);

}  // namespace f2dot
