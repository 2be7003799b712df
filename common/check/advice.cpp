// Errors in the program's own words. From D up a type argument is a value and a bound is a parameter's type, and the
// rules see nothing else; a person who wrote `f[Int]` should not hear of either.
#include "common/check/type_error.hpp"
#include "common/syntax/chain.hpp"

namespace f2dot {
namespace {

/// The parts of a type, each with whether it is under the type's binder.
struct Parts final : FieldVisitor {
  explicit Parts(Type type) { type->form->inspect(*type, *this); }
  void visit(Type& part) override { all.emplace_back(part, 0); }
  void visit(Scope& scope) override {
    all.emplace_back(scope.body, 1);
    binder = scope.name;
  }

  std::vector<std::pair<Type, std::uint32_t>> all;
  Name binder = nullptr;
};

bool is_self(const Calculus& calculus, Type type) { return calculus.of(type).unwrap_left != nullptr; }

// The name of the type parameter that a function takes first, or null.
Name type_parameter(const Calculus& calculus, Type function) {
  Name binder = Parts(function).binder;
  return binder != nullptr && unicode::starts_upper(*binder) && !is_self(calculus, function) ? binder : nullptr;
}

bool is_function(const Syntax& syntax, Type type) {
  return type->form->name == "Arrow" || (type->form->name == "Fun" && type->head_label == syntax.apply_label);
}

// What the type parameters must be for `pattern` to be `type`, as far as the two have one shape.
void guess(Type pattern, Type type, std::uint32_t binders, std::vector<Type>& arguments, int& steps_left) {
  if (pattern->reach <= binders || --steps_left < 0) return;
  Parts wanted(pattern);
  if (std::size_t index = pattern->reach - 1 - binders; wanted.all.empty() && index < arguments.size()) {
    Type& argument = arguments[arguments.size() - 1 - index];
    if (argument == nullptr && type->reach == 0) argument = type;
  }
  Parts found(type);
  if (pattern->form != type->form || wanted.all.size() != found.all.size()) return;
  for (std::size_t i = wanted.all.size(); i-- > 0;) {
    guess(wanted.all[i].first, found.all[i].first, binders + wanted.all[i].second, arguments, steps_left);
  }
}

// `id(3)` as `id[Int](3)`.
std::string with_type_arguments(const Wording& w, const TypeError& error) {
  constexpr std::size_t most = 8;
  const Syntax& syntax = w.search.syntax;
  std::vector<Name> names;
  Type rest = error.function;
  for (Name name = nullptr; names.size() < most && (name = type_parameter(syntax.calculus, rest)) != nullptr;) {
    names.push_back(name);
    rest = Parts(rest).all.back().first;
  }
  std::vector<Type> arguments(names.size());
  int steps = 200;
  if (is_function(syntax, rest) && error.found != nullptr) {
    bool is_encoded = is_self(syntax.calculus, error.found) && Parts(error.found).binder == nullptr;
    guess(Parts(rest).all[0].first, is_encoded ? parts_of(error.found)[0] : error.found, 0, arguments, steps);
  }
  std::string list;
  for (std::size_t i = 0; i < names.size(); ++i) {
    list += (i == 0 ? "[" : ", ") + (arguments[i] != nullptr ? w.printer.show(arguments[i]) : *names[i]);
  }
  Span call = error.call->span;
  Span argument = argument_of(error.call)->span;
  if (argument.begin <= call.begin || argument.end > call.end) return "f" + list + "]";
  std::string before = w.excerpt({call.begin, argument.begin});
  std::size_t end = before.find_last_not_of("( ") + 1;
  return before.substr(0, end) + list + "]" + before.substr(end) + w.excerpt({argument.begin, call.end});
}

// Bounds, without the self type that an object or a bound that mentions its variable has around them.
Type bounds_in(const Calculus& calculus, Type type) {
  Type inner = is_self(calculus, type) ? parts_of(type)[0] : type;
  return is(inner, Role::bounds) ? inner : nullptr;
}

void reword_type_argument(const Wording& w, TypeError& error) {
  const Calculus& calculus = w.search.syntax.calculus;
  Type argument = parts_of(bounds_in(calculus, error.found)).back();
  Type bounds = bounds_in(calculus, error.expected);
  Context context = error.goal->context;
  if (bounds == nullptr) {
    error.message = {"expected a term of type ", error.expected, ", found the type argument ", argument};
    error.hints.push_back({"this function takes no type argument here; leave it out"});
    return error.goal.reset();
  }
  if (bounds->reach != 0) {
    Name name = Parts(error.expected).binder;
    error.message = {argument, " is not within the bound of ", name != nullptr ? name : bounds->head_label};
    Context z = w.search.suppose(context, name, bounds_in(calculus, error.found));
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
  if (error.found->form->name == "Ref" && same(parts_of(error.found)[0], error.expected)) {
    error.hints.push_back({"read a reference with a `!` after it: `r!`"});
  } else if (error.found->form->name == "Ref" && is_base(error.expected, "Bool")) {
    error.hints.push_back({"`!r` is negation; read a reference with `r!`"});
  } else if (is_function(syntax, error.found) && as<Base>(error.expected) != nullptr) {
    Type parameter = parts_of(error.found)[0];
    error.hints.push_back(is_base(parameter, "Unit")
                              ? Phrase{"this is a function; call it with `()`"}
                              : Phrase{"this is a function, still waiting for an argument of type ", parameter});
  } else if (is_base(error.found, "String") && is_base(error.expected, "Int") && is_beside_plus(w, error.span)) {
    error.hints.push_back({"`+` adds integers; `++` joins strings"});
  } else if (is_base(error.found, "Int") && is_base(error.expected, "Bool")) {
    error.hints.push_back({"a number is not a truth value; compare it, as in `n != 0`"});
  }
}

}  // namespace

TypeError reworded(const Wording& w, TypeError error, std::vector<std::string>& hints) {
  const Calculus& calculus = w.search.syntax.calculus;
  Name parameter = error.call != nullptr ? type_parameter(calculus, error.function) : nullptr;
  if (parameter != nullptr && !argument_of(error.call)->is_type_argument) {
    hints.push_back("type arguments are never inferred; write " + quote(with_type_arguments(w, error)));
    return {error.span, {"a type argument is missing: the function takes the type ", parameter, " first"}};
  }
  if (error.term == nullptr || error.undecided) return error;
  if (error.term->is_type_argument && error.goal && bounds_in(calculus, error.found) != nullptr) {
    reword_type_argument(w, error);
  } else {
    hint_at_mismatch(w, error);
  }
  return error;
}

}  // namespace f2dot
