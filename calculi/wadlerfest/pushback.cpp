// The premise of a selection may pack, which VarUnpack undoes, and use AndI, which And11 and And12 undo.
#include "common/proof/pushback.hpp"

#include "calculi/wadlerfest/rung.hpp"

namespace f2dot {
namespace {

template <std::size_t Side>
Lookup one_side(Pushback& p, Lookup lookup) {
  if (lookup.typing->rule != &rule::AndI) return own_side(p, lookup);
  return {lookup.typing->premises[Side], lookup.below->premises[0]};
}

}  // namespace

void add_cases(Wadlerfest, PushbackCases& cases) {
  add_cases(Dot{}, cases);
  cases.add_for_lookups({{&rule::And11, one_side<0>}, {&rule::And12, one_side<1>}});
}

}  // namespace f2dot
