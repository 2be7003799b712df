#include "calculi/d/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {

// E[{Type = T}]  -->  let-store x = {Type = T} in E[x]
Reduction reduce(D, Reducer& r, const TypeValue& t) {
  return {"Alloc", r.allocate_type(term_node(t), term_node(t)->own)};
}

void show(D, ValuePrinter& p, const RuntimeValue& v, const TypeValue& t) { p.type_closure(v, t.type); }

}  // namespace f2dot
