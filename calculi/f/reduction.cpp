#include "calculi/f/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {

// E ::= ... | E [T]
const Term* operand(SystemF, Reducer&, std::size_t i, const TypeApp& t) { return nth(i, t.function); }

Reduction reduce(SystemF, Reducer& r, const TypeLambda& t) { return r.allocate(t); }

// f [T]  -->  let-store Y = T in t[X := Y], where the store has f = Lambda X. t
Reduction reduce(SystemF, Reducer& r, const TypeApp& t) {
  const auto* lambda = r.stored<TypeLambda>(t.function);
  if (lambda == nullptr) return {why::not_polymorphic};
  return {"TypeBeta",
          r.substitute(lambda->body, lambda->x, r.allocate_type(term_node(t), t.argument, lambda->x->name))};
}

void show(SystemF, ValuePrinter& p, const RuntimeValue& v, const TypeLambda&) { p.closure(v, "<fun>"); }
void show(SystemF, ValuePrinter& p, const RuntimeValue& v, const TypeApp& t) { p.type_closure(v, t.argument); }

}  // namespace f2dot
