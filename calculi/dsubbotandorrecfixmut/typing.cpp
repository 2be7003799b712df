#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {
namespace {

// Tries each reference type of the cell. A cell of type Bot has them all, and is given `best`.
Proof with_cell(Typer& y, const Task& task, const Term& cell, FunctionRef<Type()> best,
                FunctionRef<Proof(Proof, Type content)> use) {
  Context context = task.context;
  Proof own = y.infer(context, cell);
  Choice choice(y);
  std::vector<Proof> typings;
  for (bool bridged : {false, true}) {
    if (bridged && (!typings.empty() || !y.has_bridges(task))) break;
    Facets found;
    y.ask(cell->span, [&] {
      const auto* var = as<Var>(cell);
      if (var == nullptr) return void(found = likely_supertypes(y.search, context, own->type, bridged));
      for (const Facet& view : y.search.views(context, var->x, bridged)) found.add(view);
    });
    std::vector<Facet> references = found.all<Ref>();
    if (found.find(y.syntax.least) != nullptr) references = {{y.syntax.type(Ref{best()}), nullptr}};
    for (const Facet& reference : references) {
      Proof proof = choice.attempt([&] {
        Proof used = use(y.check(context, cell, reference.type), form_of<Ref>(reference.type).content);
        return task.expected != nullptr ? y.subsume(context, used, task.expected) : used;
      });
      if (proof != nullptr && task.expected != nullptr) return proof;
      if (proof != nullptr) typings.push_back(proof);
    }
  }
  if (!typings.empty()) return y.narrowing.offer(context, typings);
  if (choice.tried()) choice.fail();
  throw TypeError{cell->span, {"expected a reference, found ", own->type}};
}

}  // namespace

// TRef. References are invariant, so the content must have the expected type from the start.
Proof type_of(WithReferences, Typer& y, const Task& task, const NewRef& t) {
  auto holding = [&](Proof content) { return y.by(rule::TRef, task, y.syntax.type(Ref{content->type}), {content}); };
  Choice choice(y);
  for (const Facet& expected : y.expectations(task.context, task.expected).all<Ref>()) {
    Proof proof = choice.attempt([&] {
      Proof content = y.check(task.context, t.content, form_of<Ref>(expected.type).content);
      return y.subsume(task.context, holding(content), task.expected);
    });
    if (proof != nullptr) return proof;
  }
  Proof content = y.infer(task.context, t.content);
  y.narrowing.use_exactly(content->type);
  return holding(content);
}

// TRead
Proof type_of(WithReferences, Typer& y, const Task& task, const Read& t) {
  return with_cell(
      y, task, t.cell, [&] { return y.syntax.least; },
      [&](Proof cell, Type content) { return y.by(rule::TRead, task, content, {cell}); });
}

// TWrite
Proof type_of(WithReferences, Typer& y, const Task& task, const Write& t) {
  return with_cell(
      y, task, t.cell,
      [&] {
        return y.type({task.context, t.content.get(), task.expected})->type;
      },
      [&](Proof cell, Type content) {
        return y.by(rule::TWrite, task, content, {cell, y.check(task.context, t.content, content)});
      });
}

}  // namespace f2dot
