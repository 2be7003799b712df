#pragma once

#include "common/proof/derivation.hpp"
#include "common/syntax/syntax.hpp"

namespace f2dot {

/// The term that a derivation types, with each node's own type recorded in it.
/// With `watch`, every subterm is also Watched at the type that it is used at.
Term annotate(Syntax& syntax, Proof typing, bool watch);

/// The term with every subterm Watched, at no type.
Term watch_all(Syntax& syntax, const Term& term);

}  // namespace f2dot
