// A selection x.L is replaced by a bound that x has for L: going up by Sel1, and going down by Sel2.
#include "calculi/d/rung.hpp"
#include "common/run/runtime_typing.hpp"

namespace f2dot {

// Fun. The results are compared with the parameter at its narrower type.
Proof relate(D, Search& s, const Goal& g, const Fun& one, const Fun& two) {
  Name method = one.label != s.syntax.apply_label ? one.label : nullptr;
  Context inner = s.suppose(g.context, two.result.name != nullptr ? two.result.name : one.result.name, two.parameter);
  const Variable* x = inner->variable;
  bool is_quantifier = is_type_variable(x) && as<Member>(two.parameter) != nullptr;  // for messages
  return s.by(rule::Fun, g,
              {{g.context, two.parameter, one.parameter, {is_quantifier ? "the bound" : "the parameter", method}},
               {inner,
                s.syntax.open(one.result, x),
                s.syntax.open(two.result, x),
                {is_quantifier ? "the body" : "the result", method}}},
              {inner});
}

// MemAny forgets a definition; MemEq keeps it, so the two must be equivalent.
Proof relate(D, Search& s, const Goal& g, const Member& one, const Member& two) {
  if (!one.is_exact()) return nullptr;
  if (!two.is_exact()) return s.by(rule::MemAny, g);
  Step step{"the definition", one.label};
  return s.by(rule::MemEq, g, {{g.context, two.upper, one.upper, step}, {g.context, one.upper, two.upper, step}});
}

std::vector<Facet> bounds_of(Search& s, Context context, const Variable* x, Name label) {
  auto absurd = [&] { return s.syntax.type(Member{label, s.syntax.greatest, s.syntax.least}); };
  return s.views(context, x, {&TypeOf<Member>::description, label, absurd});
}

// Sel1 and Sel2, one step at a time, and to every bound: the next step starts from each of them.
void above(D, Expansion& e, const Selection& t) {
  for (const Facet& view : bounds_of(e.search, e.context, t.x.free, t.label)) {
    Type upper = form_of<Member>(view.type).upper;
    if (upper != nullptr) e.add(e.search.subtyping(rule::Sel1, {e.context, type_node(t), upper}, {view.proof}), true);
  }
}

void below(D, Expansion& e, const Selection& t) {
  for (const Facet& view : bounds_of(e.search, e.context, t.x.free, t.label)) {
    Type lower = form_of<Member>(view.type).lower;
    if (lower != nullptr) e.add(e.search.subtyping(rule::Sel2, {e.context, lower, type_node(t)}, {view.proof}), true);
  }
}

// ValSel. A value of the exact type in x has the type x.L, even where it has that type only by being packed.
Proof inhabit(D, RuntimeTyping& r, const Variable* v, const Selection& t) {
  Search& s = r.typer.search;
  std::vector<Facet> bounds;
  s.within_budget([&] { bounds = bounds_of(s, r.context(), t.x.free, t.label); });
  for (const Facet& view : bounds) {
    Type exact = form_of<Member>(view.type).lower;
    Proof inner = exact != nullptr ? r.holds(v, exact) : nullptr;
    if (inner == nullptr) continue;
    return r.by(rule::ValSel, v, type_node(t),
                {inner, s.subtyping(rule::Sel2, {r.context(), exact, type_node(t)}, {view.proof})});
  }
  return nullptr;
}

void remark(D, Search& s, const Goal& g, Phrase& line, const Selection& t) {
  bool on_right = type_node(t) == g.right;
  std::vector<Facet> bounds = bounds_of(s, g.context, t.x.free, t.label);
  if (bounds.empty()) return line.add({": ", t.x.free, " has no type member ", t.label});
  // Of several declarations, the one that says most about this side.
  const auto& member = form_of<Member>(
      std::ranges::max_element(bounds, {}, [&](const Facet& view) {
        const auto& one = form_of<Member>(view.type);
        Type bound = on_right ? one.lower : one.upper;
        return one.is_exact() ? 2 : bound != nullptr && !is(bound, on_right ? Role::least : Role::greatest) ? 1 : 0;
      })->type);
  if (is_type_variable(t.x.free) && !member.is_exact() && (member.lower == nullptr || is(member.lower, Role::least))) {
    return on_right                  ? line.add({", which is abstract"})
           : member.upper != nullptr ? line.add({": its bound is ", member.upper.value})
                                     : void();
  }
  if (s.syntax.names.mark(t.x.free->name) == Names::Mark::hidden) return;  // it is only the name of a recursive type
  if (member.is_exact()) return line.add({on_right ? ", which is " : ": it is ", member.upper.value});
  Type bound = on_right ? member.lower : member.upper;
  if (bound == nullptr) return line.add({on_right ? ", which has no lower bound" : ": it has no upper bound"});
  line.add({on_right ? ", whose lower bound is " : ": its upper bound is ", bound});
}

void remark_absence(Search& s, const Goal& g, Phrase& line, Type wanted, const char* kind) {
  Context x = s.suppose(g.context, nullptr, g.left);
  if (wanted == g.right && s.views(x, x->variable).like(wanted).empty())
    line.add({": it has no ", kind, " ", wanted->head_label});
}

void remark(D, Search& s, const Goal& g, Phrase& line, const Member& t) {
  remark_absence(s, g, line, type_node(t), "type member");
}

}  // namespace f2dot
