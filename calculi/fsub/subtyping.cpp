#include "calculi/fsub/rung.hpp"
#include "common/check/type_error.hpp"

namespace f2dot {

// Bound: a type variable is below its bound, and nothing but itself is below it.
void above(Fsub, Expansion& e, const TVar& t) {
  const Binding* x = find(e.context, t.x.free);
  if (x == nullptr || x->origin == Origin::value) return above(SystemF{}, e, t);
  e.add(e.search.subtyping(rule::Bound, {e.context, type_node(t), x->type}), true);
}

// All, the full rule: the bodies are compared under the narrower bound. This is what makes F<: undecidable.
Proof relate(Fsub, Search& s, const Goal& g, const All& one, const All& two) {
  Context inner = s.suppose(g.context, two.body.name, two.bound);
  const Variable* x = inner->variable;
  return s.by(rule::All, g,
              {{g.context, two.bound, one.bound, {"the bound"}},
               {inner, s.syntax.open(one.body, x), s.syntax.open(two.body, x), {"the body"}}},
              {inner});
}

void remark(Fsub, Search&, const Goal& g, Phrase& line, const TVar& t) {
  const Binding* x = find(g.context, t.x.free);
  if (x == nullptr || x->origin == Origin::value) return;
  if (type_node(t) == g.left) return line.add({": its bound is ", x->type});
  line.add({", which is abstract"});
}

}  // namespace f2dot
