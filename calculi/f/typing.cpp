#include "calculi/f/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {

// TTAbs. The expected type guides the body if it has the same bound.
Proof type_of(SystemF, Typer& y, const Task& task, const TypeLambda& t) {
  const auto* expected = as<All>(task.expected);
  bool guides = expected != nullptr && same(expected->bound, t.bound);
  Context inner = y.search.extend(task.context, t.x, t.bound);
  Proof body = y.type({inner, t.body.get(), guides ? y.syntax.open(expected->body, t.x) : nullptr});
  return y.by(rule::TTAbs, task, y.syntax.type(All{t.bound, y.syntax.close(body->type, t.x)}), {body}, {inner});
}

// TTApp
Proof type_of(SystemF, Typer& y, const Task& task, const TypeApp& t) {
  Proof function =
      expose(y, task.context, y.infer(task.context, t.function), TypeOf<All>::description, "a polymorphic term");
  return y.by(rule::TTApp, task, y.syntax.instantiate(form_of<All>(function->type).body, t.argument), {function});
}

}  // namespace f2dot
