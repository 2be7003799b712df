// Errors in the program's own words. From D up a type argument is a value and a bound is a parameter's type, and the
// rules see nothing else; a person who wrote `f[Int]` should not hear of either.
#include "common/check/type_error.hpp"
#include "common/syntax/chain.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {
namespace {

bool is_function(const Syntax& syntax, Type type) {
  return is(type, Role::function) && (type->head_label == nullptr || type->head_label == syntax.apply_label);
}

// `id 3` as `id(3)`; or nothing, if it is a call already.
std::string as_call(const Wording& w, const TermNode* call) {
  Span whole = call->span, argument = argument_of(call)->span;
  if (argument.begin <= whole.begin || argument.end > whole.end) return "";
  std::string before = w.excerpt({whole.begin, argument.begin});
  std::size_t end = before.find_last_not_of("( ") + 1;
  return end < before.size() && before[end] == '(' ? "" : before.substr(0, end) + "(" + w.excerpt(argument) + ")";
}

// Bounds, without the self type that an object or a bound that mentions its variable has around them.
Type bounds_in(Type type) {
  Type inner = is(type, Role::self) ? parts_of(type)[0] : type;
  return is(inner, Role::bounds) ? inner : nullptr;
}

void reword_type_argument(const Wording& w, TypeError& error) {
  Type argument = parts_of(bounds_in(error.found)).back();
  Type bounds = bounds_in(error.expected);
  Context context = error.goal->context;
  if (bounds == nullptr) {
    error.message = {"expected a term of type ", error.expected, ", found the type argument ", argument};
    error.hints.push_back({"this function takes no type argument here; leave it out"});
    return error.goal.reset();
  }
  if (bounds->reach != 0) {
    Name name = fields_of(error.expected).scope.name;
    error.message = {argument, " is not within the bound of ", name != nullptr ? name : bounds->head_label};
    Context z = w.search.suppose(context, name, bounds_in(error.found));
    bounds = w.search.syntax.open({name, bounds}, z->variable);
    error.notes.push_back({"the bound is ", parts_of(bounds).back(), ", with ", argument, " for ", z->variable});
    error.goal = {z, argument, parts_of(bounds).back()};
    return;
  }
  std::vector<Type> both = parts_of(bounds);
  if (both.empty()) return;
  if (both.size() == 2 && w.search.prove({context, argument, both[1]}).answer == Answer::yes) {
    error.message = {argument, " is not above the lower bound ", both[0]};
    error.goal = {context, both[0], argument};
  } else {
    error.message = {argument, " is not within the bound ", both.back()};
    error.goal = {context, argument, both.back()};
  }
}

bool is_beside_plus(const Wording& w, Span span) {
  constexpr std::uint32_t reach = 3;
  std::string around =
      w.excerpt({span.begin - std::min(reach, span.begin - 1), span.begin}) + w.excerpt({span.end, span.end + reach});
  return around.find('+') != std::string::npos;
}

// The slips that show in the forms of the two types.
void hint_at_mismatch(const Wording& w, TypeError& error) {
  const Syntax& syntax = w.search.syntax;
  auto is_base = [&](Type type, const char* name) { return as<Base>(type) != nullptr && *type->head_label == name; };
  if (is(error.found, Role::reference) && same(parts_of(error.found)[0], error.expected)) {
    error.hints.push_back({"read a reference with a `!` after it: `r!`"});
  } else if (is(error.found, Role::reference) && is_base(error.expected, "Bool")) {
    error.hints.push_back({"`!r` is negation; read a reference with `r!`"});
  } else if (is_function(syntax, error.found) && as<Base>(error.expected) != nullptr) {
    Type parameter = parts_of(error.found)[0];
    error.hints.push_back(is_base(parameter, "Unit")
                              ? Phrase{"this is a function; call it with `()`"}
                              : Phrase{"this is a function, still waiting for an argument of type ", parameter});
  } else if (is_base(error.found, "String") && is_base(error.expected, "Int") && is_beside_plus(w, error.span)) {
    error.hints.push_back({"`+` adds integers; `++` joins two strings"});
  } else if (is_base(error.found, "Int") && is_base(error.expected, "Bool")) {
    error.hints.push_back({"a number is not a truth value; compare it, as in `n != 0`"});
  }
}

}  // namespace

bool lacks_type_argument(const Syntax& syntax, const TypeError& error) {
  std::optional<Function> function = error.call != nullptr ? as_function(syntax, error.function) : std::nullopt;
  return function && function->takes_type && !argument_of(error.call)->is_type_argument;
}

TypeError reworded(const Wording& w, TypeError error, std::vector<std::string>& hints) {
  if (lacks_type_argument(w.search.syntax, error)) {
    std::string call = as_call(w, error.call);
    hints.push_back(call.empty() ? "write it in square brackets, before the parenthesis"
                                 : "`f a` infers nothing, and a call with parentheses does: " + quote(call));
    return {
        error.span,
        {"a type argument is missing: the function takes the type ", fields_of(error.function).scope.name, " first"}};
  }
  if (error.goal && !error.undecided) note_what_has_no_rule(w, error);
  if (error.term == nullptr || error.undecided) return error;
  if (error.term->is_type_argument && error.goal && bounds_in(error.found) != nullptr) {
    reword_type_argument(w, error);
  } else {
    hint_at_mismatch(w, error);
  }
  return error;
}

}  // namespace f2dot
