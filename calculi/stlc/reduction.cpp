#include "calculi/stlc/primitives.hpp"
#include "calculi/stlc/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {

// E ::= [] | E + t | v + E | if E then t else t | let x = E in t | E t | v E
const Term* operand(Stlc, Reducer&, std::size_t i, const Prim& t) { return nth(i, t.left, t.right); }
const Term* operand(Stlc, Reducer&, std::size_t i, const If& t) { return nth(i, t.condition); }
const Term* operand(Stlc, Reducer&, std::size_t i, const Let& t) { return nth(i, t.definition); }
const Term* operand(Stlc, Reducer&, std::size_t i, const App& t) { return nth(i, t.function, t.argument); }

Reduction reduce(Stlc, Reducer& r, const Prim& t) {
  auto constant = [](const Term& value) { return as<Const>(value) != nullptr ? &as<Const>(value)->value : nullptr; };
  std::optional<Constant> result = operate(r.syntax.names, t.op, constant(t.left), constant(t.right));
  if (!result) return {why_stuck(t.op)};
  return {"Op", r.syntax.term(term_node(t)->span, Const{*result})};
}

Reduction reduce(Stlc, Reducer&, const If& t) {
  const Bool* condition = Reducer::constant<Bool>(t.condition);
  if (condition == nullptr) return {why::not_boolean};
  return {"If", *condition == Bool::yes ? t.yes : t.no};
}

// let x = v in t  -->  t[x := v]
Reduction reduce(Stlc, Reducer& r, const Let& t) { return {"Let", r.substitute(t.body, t.x, t.definition)}; }

Reduction reduce(Stlc, Reducer&, const Ascribe& t) { return {"", t.term}; }

// lambda x:T. t  -->  let-store f = lambda x:T. t in f
Reduction reduce(Stlc, Reducer& r, const Lambda& t) { return r.allocate(t); }

// f v  -->  t[x := v], where the store has f = lambda x:T. t
Reduction reduce(Stlc, Reducer& r, const App& t) {
  const auto* lambda = r.stored<Lambda>(t.function);
  if (lambda == nullptr) return {why::not_function};
  return {"Beta", r.substitute(lambda->body, lambda->x, t.argument)};
}

void show(Stlc, ValuePrinter& p, const RuntimeValue& v, const Lambda&) { p.closure(v, "<fun>"); }

}  // namespace f2dot
