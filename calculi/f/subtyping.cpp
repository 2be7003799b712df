// Equality of types at run time. On static types these rules prove nothing that Refl does not.
#include "calculi/f/rung.hpp"
#include "common/check/search.hpp"

namespace f2dot {
namespace {

Type closure_of(const Expansion& e, const TVar& t) {
  const Binding* x = find(e.context, t.x.free);
  return x != nullptr && x->origin == Origin::value ? x->type : nullptr;
}

}  // namespace

// Arrow
Proof relate(SystemF, Search& s, const Goal& g, const Arrow& one, const Arrow& two) {
  return s.by(rule::Arrow, g,
              {{g.context, two.parameter, one.parameter, {"the parameter"}},
               {g.context, one.result, two.result, {"the result"}}});
}

// All. Both bodies are opened with one fresh variable.
Proof relate(SystemF, Search& s, const Goal& g, const All& one, const All& two) {
  Context inner = s.suppose(g.context, two.body.name, nullptr);
  const Variable* x = inner->variable;
  return s.by(rule::All, g, {{inner, s.syntax.open(one.body, x), s.syntax.open(two.body, x), {"the body"}}}, {inner});
}

// Closure1 and Closure2: at run time a type variable stands for the type that it was given.
void above(SystemF, Expansion& e, const TVar& t) {
  if (Type meant = closure_of(e, t)) e.add(e.search.subtyping(rule::Closure1, {e.context, type_node(t), meant}), true);
}

void below(SystemF, Expansion& e, const TVar& t) {
  if (Type meant = closure_of(e, t)) e.add(e.search.subtyping(rule::Closure2, {e.context, meant, type_node(t)}), true);
}

}  // namespace f2dot
