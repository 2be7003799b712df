// A chain of lists of arguments, such as `xs.foldLeft(z)(f)`: finding what is called, and with which of its types.
//
//   o.m  ~>  x => o.m(x), where a function is expected
#include "common/elaborate/call.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// Returns what the first of them is passed to.
const s::Term* steps_of(const s::Term* node, std::vector<Step>& steps) {
  while (true) {
    if (const auto* call = as<s::Apply>(node)) {
      steps.push_back({node->span, call->function->span.end, call->argument, nullptr, call->passed});
      node = call->function;
    } else if (const auto* typed = as<s::TypeApply>(node)) {
      steps.push_back({node->span, typed->function->span.end, nullptr, typed->argument, s::Passed::beside});
      node = typed->function;
    } else {
      std::ranges::reverse(steps);
      return node;
    }
  }
}

// The types that a term has of one role and label, with a name for the term if it is no variable.
std::vector<Callee> members_of(Elaboration& e, Local* scope, Explicit receiver, Role role, Name label) {
  Type own = type_of(e, scope, receiver);
  Context context = e.scopes.context(scope);
  if (is(own, role) && (own->head_label == label || own->head_label == nullptr)) return {{receiver, context, own}};
  const Variable* x = variable_of(e, receiver);
  if (x == nullptr) {
    context = e.search.suppose(context, e.syntax.names.intern("r"), own, Origin::term);
    x = context->variable;
  }
  std::vector<Callee> all;
  for (Type one : offered(e, context, x, role, label)) all.push_back({receiver, context, one});
  return all;
}

std::vector<Callee> functions_of(Elaboration& e, Local* scope, Explicit made) {
  std::vector<Callee> all = members_of(e, scope, made, Role::function, e.syntax.apply_label);
  return all.empty() && e.syntax.has(Role::quantifier) ? members_of(e, scope, made, Role::quantifier, nullptr) : all;
}

// Tries each type of an overloaded function, but for those that one which has failed is evidently better than.
Explicit some_overload(Elaboration& e, Local* scope, const std::vector<Callee>& all, std::span<Step>& steps,
                       Type hint) {
  std::optional<TypeError> first;
  std::vector<Type> failed;
  std::size_t inferences = e.inferences.size();
  bool has_generic =
      std::ranges::any_of(all, [&](const Callee& one) { return as_function(e.syntax, one.function)->takes_type; });
  for (const Callee& callee : all) {
    bool is_worse = false;
    e.search.within_budget([&] {
      is_worse = std::ranges::any_of(failed, [&](Type one) {
        return e.search.is_evident({callee.context, one, callee.function});
      });
    });
    if (is_worse) continue;
    try {
      Call one(e, scope, callee, steps, hint);
      Explicit made = one.run();
      bool has_guessed = std::ranges::any_of(
          steps.first(one.used()), [](const Step& step) { return step.term != nullptr && needs_hint(step.term); });
      if (all.size() > 1 && (has_guessed || has_generic)) type_of(e, scope, made);
      steps = steps.subspan(one.used());
      return made;
    } catch (TypeError& error) {
      if (error.undecided) throw;
      if (!first) first = std::move(error);
    }
    failed.push_back(callee.function);
    e.inferences.resize(inferences);
  }
  throw std::move(*first);
}

// The receiver is evaluated once.
Explicit as_function_value(Elaboration& e, Local* scope, const s::Term& node, const Callee& method, Name label,
                           Type hint) {
  Names& names = e.syntax.names;
  Span span = node.span;
  std::optional<Function> own = as_function(e.syntax, method.function);
  Type parameter =
      own->takes_type ? nullptr : writable(e, e.scopes.context(scope), method.context, own->parameter, Variance::below);
  bool is_expected = !has_unknown(function_in(e, scope, hint)->parameter);
  Name r = variable_of(e, method.term) == nullptr ? names.twin(names.intern("r")) : nullptr;
  Name x = names.twin(names.intern("x"));
  const s::Term* receiver = e.nodes.term(span, s::Elaborated{{}, method.term});
  const s::Term* selected =
      e.nodes.term(span, s::Select{r != nullptr ? e.nodes.term(span, s::TermName{r}) : receiver, label});
  const s::Term* body =
      e.nodes.term(span, s::Apply{selected, e.nodes.term(span, s::TermName{x}), s::Passed::first_in_list});
  const s::Term* function = e.nodes.term(
      span, s::Lambda{x, is_expected || parameter == nullptr ? nullptr : e.inferred(span, parameter), body});
  return term(e, scope, r != nullptr ? e.nodes.term(span, s::Let{r, receiver, function}) : function, hint);
}

// xs  ~>  apply(xs), if it is a list
Explicit as_indexing(Elaboration& e, Local* scope, Explicit made) {
  const s::Term* function = library_method(e, scope, made->span, made, e.syntax.apply_label);
  if (function == nullptr) return made;
  const s::Term* list = e.nodes.term(made->span, s::Elaborated{{}, made});
  return term(e, scope, e.nodes.term(made->span, s::Apply{function, list, s::Passed::first_in_list}));
}

// With nothing known of the function, the rules will say what is wrong.
Explicit plainly(Elaboration& e, Local* scope, Explicit made, const Step& step) {
  if (step.term != nullptr) return e.nodes.term(step.span, s::Apply{made, term(e, scope, step.term), step.passed});
  return e.nodes.term(step.span, s::TypeApply{made, e.known(step.type->span, type(e, scope, step.type))});
}

}  // namespace

Explicit call(Elaboration& e, Local* scope, const s::Term& node, Type hint) {
  std::vector<Step> all;
  const s::Term* head = steps_of(&node, all);
  e.has_call = true;
  Explicit made = nullptr;
  std::vector<Callee> callees;
  if (const auto* selection = as<s::Select>(head)) {
    e.lowering.require(*head);
    Explicit receiver = term(e, scope, selection->receiver);
    made = e.nodes.term(head->span, s::Select{receiver, selection->label});
    callees = members_of(e, scope, receiver, Role::function, selection->label);
    bool is_absent = callees.empty() && members_of(e, scope, receiver, Role::field, selection->label).empty();
    if (const s::Term* function =
            is_absent ? library_method(e, scope, head->span, receiver, selection->label) : nullptr) {
      if (*selection->label == "toString" && !all.empty() && all[0].passed == s::Passed::for_empty_list)
        all.erase(all.begin());
      all.insert(all.begin(), {head->span, head->span.begin, e.nodes.term(receiver->span, s::Elaborated{{}, receiver}),
                               nullptr, s::Passed::first_in_list});
      made = term(e, scope, function);
    } else if (all.empty() && !callees.empty() && e.mode == Mode::inferring && function_in(e, scope, hint)) {
      return as_function_value(e, scope, node, callees[0], selection->label, hint);
    }
    for (Callee& method : callees) method.term = made;
  } else {
    made = term(e, scope, head);
  }
  for (std::span<Step> steps = all; !steps.empty(); callees.clear()) {
    if (steps[0].type != nullptr) e.lowering.require(*e.nodes.term(steps[0].span, s::TypeApply{}));
    if (callees.empty()) callees = functions_of(e, scope, made);
    if (callees.empty() && steps[0].passed == s::Passed::first_in_list) {
      made = as_indexing(e, scope, made);
      callees = functions_of(e, scope, made);
    }
    std::size_t before = steps.size();
    if (!callees.empty()) made = some_overload(e, scope, callees, steps, hint);
    if (steps.size() != before) continue;
    made = plainly(e, scope, made, steps[0]);
    steps = steps.subspan(1);
  }
  return made;
}

bool refuses_infix(Elaboration& e, Local* scope, const s::Term& node) try {
  const auto* outer = as<s::Apply>(&node);
  const auto* inner = outer != nullptr && outer->passed == s::Passed::beside ? as<s::Apply>(outer->function) : nullptr;
  const auto* method =
      inner != nullptr && inner->passed == s::Passed::beside ? as<s::Unbound>(inner->argument) : nullptr;
  if (method == nullptr || !e.has_objects() || !e.errors.empty()) return false;
  if (as<s::Hole>(inner->function) == nullptr && !functions_of(e, scope, term(e, scope, inner->function)).empty())
    return false;
  std::string call =
      *e.excerpt(inner->function->span) + "." + *method->name + "(" + *e.excerpt(outer->argument->span) + ")";
  e.error(inner->argument->span, "there are no infix calls", {"write " + quote(call)});
  return true;
} catch (const TypeError&) {
  e.needs_inference = e.lacks_types = true;
  return false;
} catch (const Abandoned&) {
  return false;
}

Explicit instantiated(Elaboration& e, Local* scope, Explicit made, Type hint) {
  if (as<s::New>(made) != nullptr || is(hint, Role::greatest) || is(hint, Role::least)) return made;
  std::optional<Function> expected = function_in(e, scope, hint);
  if (expected ? expected->takes_type : !e.has_objects()) return made;
  Type own = type_of(e, scope, made);
  std::optional<Function> function = as_function(e.syntax, own);
  if (!function || !function->takes_type || (!has_unknown(hint) && fits(e, scope, made, hint))) return made;
  std::size_t inferences = e.inferences.size();
  Explicit instance = Call(e, scope, {made, e.scopes.context(scope), own}, {}, hint).run();
  if (expected || has_unknown(hint) || fits(e, scope, instance, hint)) return instance;
  e.inferences.resize(inferences);
  return made;
}

}  // namespace f2dot::elaborate
