// And2 and Or1 need both of their premises and lose nothing, so they split a goal at once. The other four pick a side:
// they only add facets, and the search pairs those by label.
#include "calculi/dsubbotandor/rung.hpp"
#include "common/check/avoidance.hpp"
#include "common/run/runtime_typing.hpp"

namespace f2dot {

// And2. In a refinement `Parent & {...}` the new members fail sooner than the parent would, so they are tried first.
Proof split_right(AndOr, Search& s, const Goal& g, const And& t) {
  if (is(t.left, Role::self) && !s.holds({g.context, g.left, t.right})) return nullptr;
  return s.by(rule::And2, g, {{g.context, g.left, t.left}, {g.context, g.left, t.right}});
}

// Or1. A union that is a whole side of the other, as in a chain of `if`s, need not be taken apart.
Proof split_left(AndOr, Search& s, const Goal& g, const Or& t) {
  if (const Or* u = as<Or>(g.right); u != nullptr && (same(g.left, u->left) || same(g.left, u->right)))
    return s.by(same(g.left, u->left) ? rule::Or21 : rule::Or22, g, {{g.context, g.left, g.left}});
  return s.by(rule::Or1, g, {{g.context, t.left, g.right}, {g.context, t.right, g.right}});
}

void above(AndOr, Expansion& e, const And& t) {
  e.add(e.search.subtyping(rule::And11, {e.context, type_node(t), t.left}, {e.search.refl(e.context, t.left)}));
  e.add(e.search.subtyping(rule::And12, {e.context, type_node(t), t.right}, {e.search.refl(e.context, t.right)}));
}

void below(AndOr, Expansion& e, const Or& t) {
  e.add(e.search.subtyping(rule::Or21, {e.context, t.left, type_node(t)}, {e.search.refl(e.context, t.left)}));
  e.add(e.search.subtyping(rule::Or22, {e.context, t.right, type_node(t)}, {e.search.refl(e.context, t.right)}));
}

Type avoid(AndOr, Avoidance& avoid, Variance v, const And& t) {
  Type left = avoid(v, t.left);
  Type right = avoid(v, t.right);
  return left != nullptr && right != nullptr ? intersection_of(avoid.syntax, left, right) : nullptr;
}

Type avoid(AndOr, Avoidance& avoid, Variance v, const Or& t) {
  Type left = avoid(v, t.left);
  Type right = avoid(v, t.right);
  return left != nullptr && right != nullptr ? union_of(avoid.syntax, left, right) : nullptr;
}

// A value, unlike a term, can be given each side on its own: ValAnd, ValOr1 and ValOr2.
Proof inhabit(AndOr, RuntimeTyping& r, const Variable* v, const And& t) {
  Proof left = r.holds(v, t.left);
  return left != nullptr ? r.by(rule::ValAnd, v, type_node(t), {left, r.holds(v, t.right)}) : nullptr;
}

Proof inhabit(AndOr, RuntimeTyping& r, const Variable* v, const Or& t) {
  if (Proof left = r.holds(v, t.left)) return r.by(rule::ValOr1, v, type_node(t), {left});
  return r.by(rule::ValOr2, v, type_node(t), {r.holds(v, t.right)});
}

void expectations(AndOr, Typer&, Context, const Variable*, std::vector<Type>& within, const And& t) {
  within = {t.left, t.right};
}

void expectations(AndOr, Typer&, Context, const Variable*, std::vector<Type>& within, const Or& t) {
  within = {t.left, t.right};
}

}  // namespace f2dot
