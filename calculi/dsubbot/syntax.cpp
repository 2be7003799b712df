#include "calculi/dsubbot/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

Type lower(DsubBot, Lowering& l, const surface::Bot&) { return l.syntax.least; }

Type lower_with_both_bounds(Lowering& l, const surface::TypeMember& s) {
  Type lower = s.lower != nullptr ? l.type(s.lower) : l.syntax.least;
  Type upper = s.upper == nullptr ? l.syntax.greatest : s.upper == s.lower ? lower : l.type(s.upper);
  return l.syntax.type(Member{s.label, lower, upper});
}

Type lower(DsubBot, Lowering& l, const surface::TypeMember& s) {
  require_plain_label(l, s.label);
  return lower_with_both_bounds(l, s);
}

void print(DsubBot, Printer& p, const Bot&) { p << "Bot"; }

}  // namespace f2dot
