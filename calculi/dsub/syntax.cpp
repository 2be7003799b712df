#include "calculi/dsub/rung.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {

// {Type} is now {Type <: Top}.
Type lower(Dsub, Lowering& l, const surface::TypeMember& s) {
  if (s.lower != nullptr) return lower(D{}, l, s);
  require_plain_label(l, s.label);
  return l.syntax.type(Member{s.label, nullptr, s.upper != nullptr ? l.type(s.upper) : l.syntax.greatest});
}

}  // namespace f2dot
