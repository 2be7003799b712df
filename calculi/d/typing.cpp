// Functions whose result may mention their argument. A variable is put for the parameter (TFunVar); any other argument
// has no name, so the parameter is avoided (TFun).
#include "calculi/d/receiver.hpp"
#include "calculi/d/rung.hpp"

namespace f2dot {
namespace {

// The result depends on the argument, so its own type is worth more than the parameter's.
Proof precise_argument(Typer& y, Context context, const Term& argument, Type parameter) {
  Choice choice(y);
  Proof own = choice.attempt([&] { return y.infer(context, argument); });
  if (own != nullptr && y.search.prove({context, own->type, parameter}).proof != nullptr) return own;
  return precise(y.check(context, argument, parameter));
}

Proof call(Typer& y, const Task& task, Proof function, const Term& argument) {
  Context context = task.context;
  const auto& type = form_of<Fun>(function->type);
  // TFun as it stands.
  if (!is_dependent(type.result)) {
    return y.by(rule::TFun, task, type.result.body, {function, y.check(context, argument, type.parameter)});
  }
  // TFunVar.
  if (const auto* var = as<Var>(argument)) {
    return y.by(rule::TFunVar, task, y.syntax.open(type.result, var->x),
                {function, y.check(context, argument, type.parameter)});
  }
  // TFun, after the function is subsumed to (x: A) -> U, with A the argument's type and no x in U.
  Proof typed = precise_argument(y, context, argument, type.parameter);
  auto returning = [&](Type result) { return y.syntax.type(Fun{type.label, typed->type, {nullptr, result}}); };
  if (Proof fits =
          task.expected != nullptr ? y.try_subtype({context, function->type, returning(task.expected)}) : nullptr) {
    return y.by(rule::TFun, task, task.expected, {y.search.sub(context, function, fits), typed});
  }
  Context inner = y.search.suppose(context, type.result.name, typed->type);
  Type result = y.avoid(inner, y.syntax.open(type.result, inner->variable), task.term->span);
  return y.by(rule::TFun, task, result, {y.subsume(context, function, returning(result)), typed});
}

}  // namespace

Proof type_of(D, Typer& y, const Task& task, const TypeValue& t) {
  return y.by(rule::TTyp, task, y.syntax.type(Member{y.syntax.type_label, t.type, t.type}));
}

// By Sel2, a term of a lower bound's type will do.
void expectations(D, Typer& y, Context context, const Variable*, std::vector<Type>& within, const Selection& t) {
  for (const Facet& view : bounds_of(y.search, context, t.x.free, t.label)) {
    if (Type lower = form_of<Member>(view.type).lower) within.push_back(lower);
  }
}

Proof type_body(Typer& y, const Task& task, const Facets& expected, Name label, Context inner, const Term& body) {
  std::vector<Type> results;
  for (const Facet& function : expected.all<Fun>(label)) {
    results.push_back(y.syntax.open(form_of<Fun>(function.type).result, inner->variable));
  }
  // If nothing else could make the function fit, an error in its body is the error to report.
  const auto* only = as<Fun>(task.expected);
  if (only == nullptr || only->label != label || !same(only->parameter, inner->type))
    return y.guided(inner, body, results);
  Choice choice(y);
  if (Proof proof = choice.attempt([&] { return y.check(inner, body, results[0]); })) return proof;
  if (!y.has_bridges(task)) choice.fail();
  return y.infer(inner, body);
}

Proof type_of(D, Typer& y, const Task& task, const Lambda& t) {
  Name label = y.syntax.apply_label;
  Context inner = y.search.extend(task.context, t.x, t.parameter);
  Proof body = type_body(y, task, y.expectations(task.context, task.expected), label, inner, t.body);
  return y.by(rule::TAbs, task, y.syntax.type(Fun{label, t.parameter, y.syntax.close(body->type, t.x)}), {body},
              {inner});
}

Proof type_call(Typer& y, const Task& task, Proof function, const Term& argument) {
  return y.calling(task, function->type, [&] { return call(y, task, function, argument); });
}

Type any_function(Syntax& syntax, Name label) {
  return syntax.type(Fun{label, syntax.greatest, {nullptr, syntax.least}});
}

Proof type_of(D, Typer& y, const Task& task, const App& t) {
  Name label = y.syntax.apply_label;
  auto best = [&] { return any_function(y.syntax, label); };
  auto apply = [&](Proof function) { return type_call(y, task, function, t.argument); };
  return eliminate(y, task, t.function, {{{&TypeOf<Fun>::description, label, best}, apply}}, "a function");
}

}  // namespace f2dot
