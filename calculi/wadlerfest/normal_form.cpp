// Administrative normal form: `x y` and `x.l` take variables, so any other operand is bound by a `let`.
//
//   f(a).l  ~>  let f1 = f in let a1 = a in let r = f1 a1 in r.l
//
// The `let`s of a chain are not nested in each other's definitions, so each name lasts until the chain ends.
#include "calculi/wadlerfest/rung.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {
namespace {

/// A variable that stands for a term: the term itself, or a new one.
struct Operand {
  Operand(Lowering& l, Term of, std::string_view name) : term(std::move(of)), variable(term) {
    if (as<Var>(term) == nullptr) variable = l.syntax.term(term->span, Var{l.temporary(name)});
    if (term->is_type_argument) variable = as_type_argument(variable);
  }
  Term term, variable;

  Term bound_in(Lowering& l, const Term& body) const {
    return variable == term ? body : l.make(Let{as<Var>(variable)->x, term, body});
  }
};

const surface::Term* before(const surface::Term* step) {
  if (const auto* s = as<surface::Apply>(step)) return s->function;
  if (const auto* s = as<surface::TypeApply>(step)) return s->function;
  return as<surface::Select>(step) != nullptr ? as<surface::Select>(step)->receiver : nullptr;
}

// Null for a selection.
Term lower_argument(Lowering& l, const surface::Term* step) {
  if (const auto* s = as<surface::TypeApply>(step)) return as_type_argument(type_value(l, s->argument));
  return as<surface::Apply>(step) != nullptr ? l.term(as<surface::Apply>(step)->argument) : nullptr;
}

Term lower_chain(Lowering& l, const surface::Term& whole) {
  std::vector<const surface::Term*> steps;  // from the last to the first
  for (const surface::Term* step = &whole; before(step) != nullptr; step = before(step)) steps.push_back(step);
  Term head = l.term(before(steps.back()));
  std::vector<Term> arguments(steps.size());
  for (std::size_t i = steps.size(); i-- > 0;) arguments[i] = lower_argument(l, steps[i]);

  // The result may mention a type argument. Only a variable can be packed again without it, so the result gets a name.
  bool takes_type =
      std::ranges::any_of(steps, [](const auto* step) { return as<surface::TypeApply>(step) != nullptr; });
  const Variable* result = takes_type ? l.temporary("r") : nullptr;
  Term rest = takes_type ? l.make(Var{result}) : nullptr;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    std::optional<Operand> argument;
    if (arguments[i]) argument.emplace(l, arguments[i], arguments[i]->is_type_argument ? "t" : "a");
    bool is_named = i + 1 == steps.size() && as<Var>(head) != nullptr;
    Term x = is_named ? head : l.syntax.term(before(steps[i])->span, Var{l.temporary(argument ? "f" : "r")});
    Term step = argument ? l.syntax.term(steps[i]->span, App{x, argument->variable})
                         : l.syntax.term(steps[i]->span, Select{x, as<surface::Select>(steps[i])->label});
    rest = result != nullptr ? l.make(Let{result, step, rest}) : step;
    if (argument) rest = argument->bound_in(l, rest);
    result = is_named ? nullptr : as<Var>(x)->x;
  }
  return result != nullptr ? l.make(Let{result, head, rest}) : rest;
}

}  // namespace

Term lower(Wadlerfest, Lowering& l, const surface::Apply& s) { return lower_chain(l, {l.here(), s}); }
Term lower(Wadlerfest, Lowering& l, const surface::TypeApply& s) { return lower_chain(l, {l.here(), s}); }
Term lower(Wadlerfest, Lowering& l, const surface::Select& s) { return lower_chain(l, {l.here(), s}); }

}  // namespace f2dot
