#include "calculi/fsub/rung.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {

Type lower_bound(Fsub, Lowering& l, const surface::Type& bounds) {
  const auto& s = *as<surface::TypeMember>(&bounds);
  if (s.lower != nullptr) return lower_bound(SystemF{}, l, bounds);
  return s.upper != nullptr ? l.type(s.upper) : l.syntax.greatest;
}

}  // namespace f2dot
