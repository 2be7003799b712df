#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {
namespace {

// A value as the store holds it: a record's fields are stored first.
Term storable(Reducer& r, const TermNode* value) {
  if (as<Record>(value) == nullptr) return value;
  auto store = [&](const Term& field) {
    Term inner = unwatched(field);
    return is_atom(inner) ? inner : r.allocate(storable(r, inner.get()), inner->own);
  };
  return map_children(r.syntax, value, store, [](Type t) { return t; });
}

}  // namespace

// mu x. v  -->  let-store y = v[x := y] in y
Reduction reduce(Fix, Reducer& r, const Mu& t) {
  Term name = r.allocate(term_node(t), nullptr);
  Term body = r.substitute(t.body, t.x, name);
  r.overwrite(name, storable(r, unwatched(body)));
  return {"Mu", name};
}

}  // namespace f2dot
