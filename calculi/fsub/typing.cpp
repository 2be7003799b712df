#include "calculi/fsub/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {

// TTApp, now with a premise for the bound.
Proof type_of(Fsub, Typer& y, const Task& task, const TypeApp& t) {
  Proof function =
      expose(y, task.context, y.infer(task.context, t.function), TypeOf<All>::description, "a polymorphic term");
  const auto& all = form_of<All>(function->type);
  Proof within = y.subtype({task.context, t.argument, all.bound}, task.term->span,
                           {t.argument, " is not within the bound ", all.bound.value});
  return y.by(rule::TTApp, task, y.syntax.instantiate(all.body, t.argument), {function, within});
}

}  // namespace f2dot
