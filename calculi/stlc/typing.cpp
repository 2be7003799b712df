// One function for each typing rule. An expected type is passed down where the rule's conclusion shares it, so that an
// error points at the smallest part that is wrong.
#include "calculi/stlc/primitives.hpp"
#include "calculi/stlc/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {

Proof type_of(Stlc, Typer& y, const Task& task, const Var& t) {
  return y.by(rule::Var, task, find(task.context, t.x)->type);
}

Proof type_of(Stlc, Typer& y, const Task& task, const Const& t) {
  return y.by(rule::TConst, task, y.syntax.type_of(t.value));
}

// TOp. Where the operator takes several types, the left operand says which.
Proof type_of(Stlc, Typer& y, const Task& task, const Prim& t) {
  auto with = [&](Type base, Proof left) {
    return y.by(rule::TOp, task, compares(t.op) ? y.syntax.base("Bool") : base,
                {left, y.check(task.context, t.right, base)});
  };
  std::span<const std::string_view> bases = operand_types(t.op);
  if (bases.size() == 1) return with(y.syntax.base(bases[0]), y.check(task.context, t.left, y.syntax.base(bases[0])));
  Choice choice(y);
  for (std::string_view name : bases) {
    Type base = y.syntax.base(name);
    Proof left = Choice(y).attempt([&] { return y.check(task.context, t.left, base); });
    if (Proof proof = left != nullptr ? choice.attempt([&] { return with(base, left); }) : nullptr) return proof;
  }
  if (choice.tried()) choice.fail();
  throw TypeError{t.left->span,
                  {"only two `Int`s, two `Bool`s or two `String`s can be compared, and this is ",
                   y.infer(task.context, t.left)->type}};
}

// TIf. Without an expected type, both branches are subsumed to their join.
Proof type_of(Stlc, Typer& y, const Task& task, const If& t) {
  Proof condition = y.check(task.context, t.condition, y.syntax.base("Bool"));
  Proof yes = y.type({task.context, t.yes.get(), task.expected});
  Proof no = y.type({task.context, t.no.get(), task.expected});
  Type both = same(yes->type, no->type) ? yes->type : y.join(task, yes->type, no->type);
  return y.by(rule::TIf, task, both,
              {condition, y.subsume(task.context, yes, both), y.subsume(task.context, no, both)});
}

// TLet. The body's type is widened until it no longer mentions x.
Proof type_let(Typer& y, const Task& task, const Let& t, Proof definition) {
  Context inner = y.search.extend(task.context, t.x, definition->type);
  Proof body = y.leave(inner, y.type({inner, t.body.get(), task.expected}));
  return y.by(rule::TLet, task, body->type, {definition, body}, {inner});
}

Proof type_of(Stlc, Typer& y, const Task& task, const Let& t) {
  return type_let(y, task, t, y.infer(task.context, t.definition));
}

Proof type_of(Stlc, Typer& y, const Task& task, const Ascribe& t) {
  return y.by(rule::TAscribe, task, t.type, {y.check(task.context, t.term, t.type)});
}

Proof type_of(Stlc, Typer& y, const Task& task, const Lambda& t) {
  const auto* expected = as<Arrow>(task.expected);
  Context inner = y.search.extend(task.context, t.x, t.parameter);
  Proof body = y.type({inner, t.body.get(), expected != nullptr ? expected->result : nullptr});
  return y.by(rule::TAbs, task, y.syntax.type(Arrow{t.parameter, body->type}), {body}, {inner});
}

// Sub, up the bounds of a type variable.
Proof expose(Typer& y, Context context, Proof typing, const TypeForm& form, const char* what) {
  if (typing->type->form == &form) return typing;
  std::vector<Facet> found;
  y.ask(typing->term->span, [&] { found = y.search.above(context, typing->type).with_head(&form, nullptr); });
  if (found.empty()) throw TypeError{typing->term->span, {"expected ", what, ", found ", typing->type}};
  return y.search.sub(context, typing, found[0].proof);
}

Proof type_application(Typer& y, const Task& task, const App& t, Proof function) {
  return y.calling(task, function->type, [&] {
    Proof exposed = expose(y, task.context, function, TypeOf<Arrow>::description, "a function");
    const auto& arrow = form_of<Arrow>(exposed->type);
    return y.by(rule::TApp, task, arrow.result, {exposed, y.check(task.context, t.argument, arrow.parameter)});
  });
}

Proof type_of(Stlc, Typer& y, const Task& task, const App& t) {
  return type_application(y, task, t, y.infer(task.context, t.function));
}

}  // namespace f2dot
