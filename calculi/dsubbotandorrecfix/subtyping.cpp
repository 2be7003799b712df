#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/check/avoidance.hpp"
#include "common/run/runtime_typing.hpp"

namespace f2dot {

Proof relate(Fix, Search& s, const Goal& g, const Self& one, const Self& two) {
  Context z = s.suppose_self(g.context, one.body);
  return s.by(rule::BindX, g, {{z, z->type, s.syntax.open(two.body, z->variable)}}, z);
}

Proof unwrap_left(Fix, Search& s, const Goal& g, const Self& t) {
  Context z = s.suppose_self(g.context, t.body);
  return s.by(rule::Bind1, g, {{z, z->type, g.right}}, z);
}

// VarUnpack
void above(Fix, Expansion& e, const Self& t) {
  if (e.side != Expansion::Side::variable) return;
  Proof packed = e.from.proof;
  Type unpacked = e.search.syntax.open(t.body, subject(packed));
  Proof proof = e.search.derive(
      {&rule::VarUnpack, Judgement::lookup, packed->context, nullptr, packed->term, nullptr, unpacked, {&packed, 1}});
  e.add(Facet{unpacked, proof, e.from.unfolded});
}

// {z => T1 | T2}
Type merge(Fix, Search& s, const Self& one, const Self& two) {
  return s.syntax.type(Self{{one.body.name, union_of(s.syntax, one.body.body, two.body.body)}});
}

Type avoid(Fix, Avoidance& avoid, Variance v, const Self& t) {
  Type body = avoid(v, t.body.body);
  return body != nullptr ? avoid.syntax.type(Self{{t.body.name, body}}) : nullptr;
}

void remark(Fix, Search&, const Goal& g, Phrase& line, const Self& t) {
  if (type_node(t) == g.right)
    line.add({": only a variable can be packed into a self type, so bind the term with `let` or `val`"});
}

Proof inhabit(Fix, RuntimeTyping& r, const Variable* v, const Self& t) {
  return r.by(rule::ValSelf, v, type_node(t), {r.holds(v, r.typer.syntax.open(t.body, v))});
}

}  // namespace f2dot
