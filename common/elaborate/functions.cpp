// Functions. A parameter with no type takes it from the function that is expected.
//
//   x => t  ~>  lambda x: S. t, where S -> U is expected        _ * 2  ~>  x => x * 2
#include "common/elaborate/terms.hpp"
#include "common/text/walk.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// The parameters of the lambda's own list, with a type for each that has none.
std::string typed_parameters(Elaboration& e, const s::Lambda& first, const std::string& type) {
  if (*first.x == "_" && e.placeholders.contains(first.x)) return "(_: " + type + ")";
  std::string text;
  for (const s::Lambda* at = &first;
       at != nullptr && (at == &first || e.syntax.names.mark(at->x) == Names::Mark::continues);
       at = as<s::Lambda>(at->body)) {
    text += (at != &first ? ", " : "") + *at->x + ": " +
            (at->parameter != nullptr ? *e.excerpt(at->parameter->span) : type);
  }
  return e.syntax.names.mark(first.x) == Names::Mark::continues ? text : "(" + text + ")";
}

// A hint is offered only if the function has a type with it.
[[noreturn]] void ask_for_type(Elaboration& e, Local* scope, const s::Term& node, const s::Lambda& s) {
  TypeError error{node.span, {"the parameter ", s.x, " needs its type, since no function is expected here"}};
  for (Type candidate : {e.syntax.base("Int"), e.syntax.base("String"), e.syntax.base("Bool"), e.syntax.greatest}) {
    Override trying(e.trial_parameter, candidate);
    try {
      if (candidate == nullptr) continue;
      type_of(e, scope, term(e, scope, &node));
    } catch (const TypeError&) {
      continue;
    }
    error.hints.push_back({"write it as in ", e.syntax.names.intern(typed_parameters(e, s, e.show(candidate)))});
    throw error;
  }
  error.hints.push_back(
      {"put it in parentheses, with a colon and its type; or declare the type of the whole function"});
  throw error;
}

}  // namespace

std::optional<Function> function_in(Elaboration& e, Local* scope, Type hint) {
  if (hint != nullptr && is(hint, Role::quantifier)) return as_function(e.syntax, hint);
  std::vector<Type> all = wanted(e, scope, hint, Role::function, e.syntax.apply_label);
  return all.empty() ? std::nullopt : as_function(e.syntax, all[0]);
}

Type parameter_from(Elaboration& e, Local* scope, const std::optional<Function>& expected) {
  if (!expected || expected->takes_type || has_unknown(expected->parameter)) return e.trial_parameter;
  Context context = e.scopes.context(scope);
  return writable(e, context, context, expected->parameter, Variance::above);
}

Type result_from(Elaboration& e, const std::optional<Function>& expected, const Local& x) {
  if (!expected || expected->takes_type != is_type_variable(x.variable)) return nullptr;
  return e.syntax.open(expected->result, x.variable);
}

Explicit lambda(Elaboration& e, Local* scope, const s::Term& node, const s::Lambda& s, Type hint) {
  std::optional<Function> expected = function_in(e, scope, hint);
  Type parameter = type(e, scope, s.parameter);
  const s::Type* declared = parameter != nullptr ? e.known(s.parameter->span, parameter) : nullptr;
  if (parameter == nullptr) {
    e.needs_inference = true;
    parameter = e.mode == Mode::as_written ? e.syntax.base("Unit") : parameter_from(e, scope, expected);
    if (parameter == nullptr) ask_for_type(e, scope, node, s);
    declared = e.inferred(node.span, parameter);
  }
  Local* inner = e.scopes.bind(scope, s.x, parameter);
  return e.nodes.term(node.span, s::Lambda{s.x, declared, term(e, inner, s.body, result_from(e, expected, *inner))});
}

Explicit type_lambda(Elaboration& e, Local* scope, const s::Term& node, const s::TypeLambda& s, Type hint) {
  const s::Type* within = bounds(e, scope, s.bounds);
  Local* inner = e.scopes.bind(scope, s.x, e.lowering.bound(within));
  Type result = result_from(e, function_in(e, scope, hint), *inner);
  return e.nodes.term(node.span, s::TypeLambda{s.x, within, term(e, inner, s.body, result)});
}

// Where `_` is a variable too, it is a placeholder only if the statement has failed and a function is expected.
Explicit section(Elaboration& e, Local* scope, const s::Term& node, const s::Section& s, Type hint) {
  bool is_variable = false;
  Map<Name, const s::Type*> ascribed;
  s::each_within(
      s.body, [](const s::Type*) {},
      [&](const s::Term* part) {
        if (const auto* hole = as<s::Hole>(part); hole != nullptr && hole->x == s.holes[0])
          is_variable = hole->variable != nullptr;
        if (const auto* typed = as<s::Ascription>(part); typed != nullptr && as<s::Hole>(typed->term) != nullptr)
          ascribed.emplace(as<s::Hole>(typed->term)->x, typed->type);
        return as<s::Section>(part) == nullptr;
      });
  if (is_variable && (e.mode != Mode::inferring || !function_in(e, scope, hint))) {
    for (Name hole : s.holes) e.placeholders.erase(hole);
    return term(e, scope, s.body, hint);
  }
  e.placeholders.insert(s.holes.begin(), s.holes.end());
  const s::Term* function = s.body;
  for (auto hole = s.holes.rbegin(); hole != s.holes.rend(); ++hole)
    function = e.nodes.term(node.span, s::Lambda{*hole, find_or(ascribed, *hole), function});
  return term(e, scope, function, hint);
}

}  // namespace f2dot::elaborate
