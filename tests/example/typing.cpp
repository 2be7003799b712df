#include "common/check/typer.hpp"
#include "tests/example/rung.hpp"

namespace f2dot {

Proof relate(Sums, Search& s, const Goal& g, const Sum& one, const Sum& two) {
  return s.by(
      rule::Sum, g,
      {{g.context, one.left, two.left, {"the left side"}}, {g.context, one.right, two.right, {"the right side"}}});
}

Proof type_of(Sums, Typer& y, const Task& task, const Inl& t) {
  Proof content = y.infer(task.context, t.content);
  return y.by(rule::TInl, task, y.syntax.type(Sum{content->type, t.other}), {content});
}

Proof type_of(Sums, Typer& y, const Task& task, const Inr& t) {
  Proof content = y.infer(task.context, t.content);
  return y.by(rule::TInr, task, y.syntax.type(Sum{t.other, content->type}), {content});
}

// TCase. As with `if`, both branches are subsumed to their join.
Proof type_of(Sums, Typer& y, const Task& task, const Case& t) {
  Proof subject = expose(y, task.context, y.infer(task.context, t.subject), TypeOf<Sum>::description, "a sum");
  Context with_x = y.search.extend(task.context, t.x, form_of<Sum>(subject->type).left);
  Context with_y = y.search.extend(task.context, t.y, form_of<Sum>(subject->type).right);
  Proof left = y.type({with_x, t.left.get(), task.expected});
  Proof right = y.type({with_y, t.right.get(), task.expected});
  Type both = y.join(task, left->type, right->type);
  return y.by(rule::TCase, task, both, {subject, y.subsume(with_x, left, both), y.subsume(with_y, right, both)},
              {with_x, with_y});
}

}  // namespace f2dot
