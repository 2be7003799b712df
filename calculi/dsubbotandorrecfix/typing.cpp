#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {
namespace {

// The body at exactly the annotation, which lowering has found to be of its shape. Only its parts are subsumed.
Proof type_head(Typer& y, const Task& task) {
  if (const auto* lambda = as<Lambda>(task.term)) {
    Context inner = y.search.extend(task.context, lambda->x, lambda->parameter);
    Type result = y.syntax.open(form_of<Fun>(task.expected).result, lambda->x);
    return y.by(rule::TAbs, task, task.expected, {y.check(inner, lambda->body, result)}, {inner});
  }
  if (const auto* record = as<Record>(task.term)) {
    Facets declared = y.expectations(task.context, task.expected);
    std::vector<Proof> premises;
    for (const Labelled& field : record->fields) {
      premises.push_back(y.check(task.context, field.term, field_hints(declared, field.label).at(0)));
    }
    return y.by(rule::TRec, task, task.expected, premises);
  }
  return y.type(task);
}

}  // namespace

// Sub by Bind1, so that a recursive function has a function type.
Proof without_idle_self(Typer& y, const Task& task, Proof typing) {
  const Scope& self = form_of<Self>(typing->type).body;
  if (task.expected != nullptr || is_dependent(self) || !y.may_simplify()) return typing;
  Context z = y.search.suppose_self(task.context, self);
  Proof dropped =
      y.search.subtyping(rule::Bind1, {task.context, typing->type, self.body}, {y.search.refl(z, self.body)}, {z});
  return y.search.sub(task.context, typing, dropped);
}

// TMu
Proof type_of(Fix, Typer& y, const Task& task, const Mu& t) {
  Context inner = y.search.extend(task.context, t.x, t.type);
  Proof body = type_head(y, {inner, t.body.get(), t.type});
  return without_idle_self(y, task,
                           y.by(rule::TMu, task, y.syntax.type(Self{y.syntax.close(t.type, t.x)}), {body}, {inner}));
}

void expectations(Fix, Typer& y, Context, const Variable* self, std::vector<Type>& within, const Self& t) {
  if (self != nullptr) within.push_back(y.syntax.open(t.body, self));
}

}  // namespace f2dot
