#include "calculi/kernel/rung.hpp"
#include "common/check/search.hpp"
#include "common/check/type_error.hpp"

namespace f2dot {

// All, the kernel rule. No bound is ever swapped for another, so a goal cannot keep growing.
Proof relate(Kernel, Search& s, const Goal& g, const All& one, const All& two) {
  Context inner = s.suppose(g.context, two.body.name, two.bound);
  const Variable* x = inner->variable;
  Premise bodies{inner, s.syntax.open(one.body, x), s.syntax.open(two.body, x), {"the body"}};
  if (same(one.bound, two.bound)) return s.by(rule::All, g, {bodies}, {inner});
  if (!has_values(g.context)) return nullptr;
  Step bound{"the bound"};
  return s.by(rule::All, g,
              {{g.context, two.bound, one.bound, bound}, {g.context, one.bound, two.bound, bound}, bodies}, {inner});
}

void remark(Kernel, Search&, const Goal& g, Phrase& line, const All& t) {
  const auto* left = as<All>(g.left);
  if (left == nullptr || same(left->bound, t.bound)) return;
  line.add(
      {": the kernel rule needs one bound on both sides, and they have ", left->bound.value, " and ", t.bound.value});
}

}  // namespace f2dot
