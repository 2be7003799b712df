#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {

// Ref: a cell is both read and written, so the contents must be equivalent.
Proof relate(WithReferences, Search& s, const Goal& g, const Ref& one, const Ref& two) {
  return s.by(rule::Ref, g,
              {{g.context, one.content, two.content, {"what is read"}},
               {g.context, two.content, one.content, {"what is written"}}});
}

// Only equivalent references have one above both.
Type merge(WithReferences, Search&, const Ref& one, const Ref&) { return type_node(one); }

Type avoid(WithReferences, Avoidance& avoid, Variance, const Ref& t) {
  Type content = avoid(Variance::exact, t.content);
  return content != nullptr ? avoid.syntax.type(Ref{content}) : nullptr;
}

}  // namespace f2dot
