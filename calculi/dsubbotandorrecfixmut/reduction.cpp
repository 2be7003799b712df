#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {
namespace {

void report_store(Reducer& r, const Term& location) {
  if (r.observer != nullptr) r.observer->stored(r.reflect(location));
}

}  // namespace

// E ::= ... | ref E | E! | E := t | v := E
const Term* operand(WithReferences, Reducer&, std::size_t i, const NewRef& t) { return nth(i, t.content); }
const Term* operand(WithReferences, Reducer&, std::size_t i, const Read& t) { return nth(i, t.cell); }
const Term* operand(WithReferences, Reducer&, std::size_t i, const Write& t) { return nth(i, t.cell, t.content); }

Reduction reduce(WithReferences, Reducer& r, const NewRef& t) {
  Reduction allocated = r.allocate(t);
  report_store(r, allocated.term);
  return allocated;
}

// x!  -->  v, where the store has x = ref v
Reduction reduce(WithReferences, Reducer& r, const Read& t) {
  const auto* cell = r.stored<NewRef>(t.cell);
  if (cell == nullptr) return {why::not_reference};
  return {"Read", cell->content};
}

// x := v  -->  v, and the store has x = ref v at the type that x had
Reduction reduce(WithReferences, Reducer& r, const Write& t) {
  const auto* cell = r.stored<NewRef>(t.cell);
  if (cell == nullptr) return {why::not_reference};
  r.overwrite(t.cell, r.syntax.term(term_node(t)->span, NewRef{t.content}, term_node(*cell)->own));
  report_store(r, t.cell);
  return {"Write", t.content};
}

void show(WithReferences, ValuePrinter& p, const RuntimeValue& v, const NewRef&) { p.location(v); }

}  // namespace f2dot
