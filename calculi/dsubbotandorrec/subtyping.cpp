#include "calculi/dsubbotandorrec/rung.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {

// Fld. Width needs no rule: a record type is an intersection, and And11 and And12 drop fields.
Proof relate(Rec, Search& s, const Goal& g, const Field& one, const Field& two) {
  return s.by(rule::Fld, g, {{g.context, one.type, two.type, {"the type", one.label}}});
}

Type merge(Rec, Search& s, const Field& one, const Field& two) {
  return s.syntax.type(Field{one.label, union_of(s.syntax, one.type, two.type)});
}

Type avoid(Rec, Avoidance& avoid, Variance v, const Field& t) {
  Type type = avoid(v, t.type);
  return type != nullptr ? avoid.syntax.type(Field{t.label, type}) : nullptr;
}

void remark(Rec, Search& s, const Goal& g, Phrase& line, const Field& t) {
  remark_absence(s, g, line, type_node(t), "field");
}

}  // namespace f2dot
