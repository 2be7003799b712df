// In normal form an operand is typed where it is bound, before the place that needs it is reached. So TLet looks ahead.
#include "calculi/d/receiver.hpp"
#include "calculi/wadlerfest/rung.hpp"
#include "common/check/results.hpp"

namespace f2dot {
namespace {

bool is_variable(const Term& term, const Variable* x) { return as<Var>(term) != nullptr && as<Var>(term)->x == x; }

// What one step would have of x: as its argument, in an ascription, or as a field of the object that is the result.
void add_wishes(Typer& y, const Task& task, const TermNode* step, const Variable* x, std::vector<Type>& wishes) {
  if (const auto* call = as<App>(step); call != nullptr && is_variable(call->argument, x)) {
    y.ask(step->span, [&] {
      for (const Facet& view : y.search.views(task.context, as<Var>(call->function)->x).all<Fun>(y.syntax.apply_label))
        wishes.push_back(form_of<Fun>(view.type).parameter);
    });
  } else if (const auto* use = as<Ascribe>(step); use != nullptr && is_variable(use->term, x)) {
    if (use->type->innermost == nullptr || scope_of(task.context, use->type) != nullptr) wishes.push_back(use->type);
  } else if (const auto* object = as<New>(step); object != nullptr && task.expected != nullptr) {
    for (const Term& member : object->members) {
      const auto* field = as<DefField>(member);
      if (field != nullptr && is_variable(field->body, x))
        wishes = field_hints(y.expectations(task.context, task.expected), field->label);
    }
  }
}

std::vector<Type> wishes_for(Typer& y, const Task& task, const Let& t) {
  constexpr std::size_t furthest = 32;
  std::vector<Type> wishes;
  const Term* rest = &t.body;
  for (std::size_t i = 0; i < furthest && wishes.empty() && as<Let>(*rest) != nullptr;
       ++i, rest = &as<Let>(*rest)->body)
    add_wishes(y, task, as<Let>(*rest)->definition.get(), t.x, wishes);
  if (wishes.empty()) add_wishes(y, task, rest->get(), t.x, wishes);
  if (wishes.empty() && is_variable(*rest, t.x) && task.expected != nullptr) wishes.push_back(task.expected);
  return wishes;
}

// The definition's own type is the best, if x then has what is wished of it. Otherwise a wish guides the definition.
Proof type_definition(Typer& y, const Task& task, const Let& t) {
  Task own{task.context, t.definition.get(), nullptr};
  for (Type wish : wishes_for(y, task, t)) {
    auto fulfilling = [&](Proof definition) {
      y.type({y.search.extend(task.context, t.x, definition->type), y.search.var(t.x), wish});
      return definition;
    };
    auto guided = [&] {
      if (as<New>(own.term) == nullptr) return y.check(task.context, t.definition, wish);
      return in_some_way(y, own, {wish, false}, false, [&](Way way, bool& could_follow) {
        return fulfilling(type_object(y, own, form_of<New>(own.term), way, could_follow));
      });
    };
    if (Proof proof = Choice(y).attempt([&] { return fulfilling(y.type(own)); })) return proof;
    if (Proof proof = Choice(y).attempt(guided)) return proof;
  }
  return y.type(own);
}

// Subtyping cannot take x out of a self type. But if the body ends in a variable, that can be packed without x.
Proof type_body_without(Typer& y, Context inner, const Term& body, Type expected) {
  Proof typing = y.type({inner, body.get(), expected});
  if (typing->type->innermost != inner->variable) return typing;
  Type avoided = y.avoid(inner, typing->type, body->span);
  if (Proof below = y.try_subtype({inner, typing->type, avoided})) return y.search.sub(inner, typing, below);
  Proof packed = Choice(y).attempt([&] { return y.check(inner, body, avoided); });
  return packed != nullptr ? packed : y.subsume(inner, typing, y.syntax.greatest);
}

}  // namespace

// TLet
Proof type_of(Wadlerfest, Typer& y, const Task& task, const Let& t) {
  Proof definition = type_definition(y, task, t);
  Context inner = y.search.extend(task.context, t.x, definition->type);
  // In `((o : T); o)`, AndI lets o keep both of its types.
  Type expected = task.expected;
  const auto* ascribed = as<Ascribe>(t.definition);
  if (expected == nullptr && ascribed != nullptr && as<Var>(t.body) != nullptr &&
      same(ascribed->term.get(), t.body.get()))
    expected = intersection_of(y.syntax, y.infer(inner, t.body)->type, ascribed->type);
  Proof body = type_body_without(y, inner, t.body, expected);
  return y.by(rule::TLet, task, body->type, {definition, body}, {inner});
}

// TFunVar
Proof type_of(Wadlerfest, Typer& y, const Task& task, const App& t) {
  auto best = [&] { return any_function(y.syntax, y.syntax.apply_label); };
  auto apply = [&](Proof function) {
    return y.calling(task, function->type, [&] {
      const auto& type = form_of<Fun>(function->type);
      return y.by(rule::TFunVar, task, y.syntax.open(type.result, as<Var>(t.argument)->x),
                  {function, y.check(task.context, t.argument, type.parameter)});
    });
  };
  return eliminate(y, task, t.function, {{{&TypeOf<Fun>::description, y.syntax.apply_label, best}, apply}},
                   "a function");
}

// TNew, with no Bind1 to drop an idle self.
Proof type_of(Wadlerfest, Typer& y, const Task& task, const New& t) {
  if (task.expected != nullptr) return type_of(Dot{}, y, task, t);
  bool could_follow = false;
  return type_object(y, task, t, {nullptr, false}, could_follow);
}

}  // namespace f2dot
