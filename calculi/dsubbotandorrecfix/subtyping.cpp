// A self type on the left is opened with a variable of its own body's type: by BindX against another self type, and by
// Bind1 against anything. No rule puts one on the right; only a variable can be packed (packing.cpp).
#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/base/stack.hpp"
#include "common/check/avoidance.hpp"
#include "common/run/runtime_typing.hpp"

namespace f2dot {
namespace {

// Bind1, And11, And12 and Sel1 alone, up to a parent that `type` was written as a refinement of. BindX would compare
// all the members of all the parents in between. Each step from a child to its parent is proved once, for all goals.
Proof as_ancestor(Search& s, Context context, Type type, Type ancestor, Set<Type>& seen) {
  if (Proof known = s.recall({context, type, ancestor})) return known;
  if (!seen.insert(type).second || !s.count_work()) return nullptr;
  auto from = [&](Type part) { return deep([&] { return as_ancestor(s, context, part, ancestor, seen); }); };
  const auto* self = as<Self>(type);
  if (self == nullptr) {
    for (const Facet& next : s.next_to(context, type, Expansion::Side::above)) {
      if (Proof rest = from(next.type)) return s.trans(context, next.proof, rest);
    }
    return nullptr;
  }
  // The parents are closed, so the body need only be opened once one of them leads there.
  for (Type parent : operands(self->body.body, Role::meet, SIZE_MAX)) {
    Proof rest = parent->reach == 0 && (as<Self>(parent) != nullptr || as<Selection>(parent) != nullptr) ? from(parent)
                                                                                                         : nullptr;
    if (rest == nullptr) continue;
    Proof step = s.lemma({context, type, parent}, [&](const Goal& g) {
      Context z = s.suppose_self(g.context, self->body);
      Proof part = s.evident({z, z->type, parent});
      return part != nullptr ? s.subtyping(rule::Bind1, g, {part}, {z}) : nullptr;
    });
    return step != nullptr ? s.trans(context, step, rest) : nullptr;
  }
  return nullptr;
}

// The operands of a self type's body that have one of the other body's labels. Its parents count apart, as views.
Type shared_part(Syntax& syntax, Type body, Type other) {
  Set<Name> labels;
  for (Type one : operands(other, Role::meet)) {
    bool is_declaration = as<Member>(one) != nullptr || as<Field>(one) != nullptr || as<Fun>(one) != nullptr;
    if (!is_declaration && (one->reach != 0 || is(one, Role::least))) return body;
    labels.insert(one->head_label);
  }
  std::vector<Type> kept = operands(body, Role::meet);
  std::erase_if(kept, [&](Type one) {
    return one->head_label == nullptr || as<Selection>(one) != nullptr ? one->reach == 0 && !is(one, Role::least)
                                                                       : !labels.contains(one->head_label);
  });
  return intersection_of_all(syntax, kept);
}

}  // namespace

// BindX
Proof relate(Fix, Search& s, const Goal& g, const Self& one, const Self& two) {
  Set<Type> seen;
  if (Proof proof = as_ancestor(s, g.context, g.left, g.right, seen)) return proof;
  Context z = s.suppose_self(g.context, {one.body.name != nullptr ? one.body.name : two.body.name, one.body.body});
  return s.by(rule::BindX, g, {{z, z->type, s.syntax.open(two.body, z->variable)}}, {z});
}

// Bind1. It is only a choice, since BindX or a union on the right may be needed instead.
Proof unwrap_left(Fix, Search& s, const Goal& g, const Self& t) {
  Context z = s.suppose_self(g.context, t.body);
  return s.by(rule::Bind1, g, {{z, z->type, g.right}}, {z});
}

// VarUnpack: a variable is its own self.
void above(Fix, Expansion& e, const Self& t) {
  if (e.side != Expansion::Side::variable) return;
  Proof packed = e.from.proof;
  Type unpacked = e.search.syntax.open(t.body, subject(packed));
  Proof proof = e.search.derive(
      {&rule::VarUnpack, packed->judgement, packed->context, packed->term, nullptr, unpacked, {&packed, 1}});
  e.add(Facet{unpacked, proof, e.from.unfolded});
}

// {z => T1 | T2}, less what only one of them declares. So the merger of many siblings does not grow.
Type merge(Fix, Search& s, const Self& one, const Self& two) {
  Type left = one.body.body, right = two.body.body;
  return s.syntax.type(Self{
      {one.body.name, union_of(s.syntax, shared_part(s.syntax, left, right), shared_part(s.syntax, right, left))}});
}

Type avoid(Fix, Avoidance& avoid, Variance v, const Self& t) {
  Type body = avoid(v, t.body.body);
  return body != nullptr ? avoid.syntax.type(Self{{t.body.name, body}}) : nullptr;
}

void remark(Fix, Search& s, const Goal& g, Phrase& line, const Self& t) {
  Context x = s.suppose(g.context, nullptr, g.left);
  if (type_node(t) == g.right && s.is_evident({x, g.left, s.syntax.open(t.body, x->variable)}))
    line.add({": only a variable can be packed into a self type, so bind the term with `let` or `val`"});
}

// ValSelf
Proof inhabit(Fix, RuntimeTyping& r, const Variable* v, const Self& t) {
  return r.by(rule::ValSelf, v, type_node(t), {r.holds(v, r.typer.syntax.open(t.body, v))});
}

}  // namespace f2dot
