// Type arguments come from the arguments of all lists, from the parameters' bounds and from the expected type.
// A function with no parameter types waits for the other arguments, and then takes them from what is known so far.
#include "common/elaborate/call.hpp"

namespace f2dot::elaborate {

namespace s = surface;
using Source = Constraint::Source;

Call::Call(Elaboration& e, Local* scope, const Callee& callee, std::span<Step> steps, Type hint)
    : e_(e),
      scope_(scope),
      callee_(callee),
      steps_(steps),
      hint_(hint),
      outer_(e.scopes.context(scope)),
      context_(callee.context),
      constraints_(e, outer_) {}

Span Call::span() const { return used_ != 0 ? steps_[used_ - 1].span : callee_.term->span; }

std::optional<Function> Call::next_function() {
  if (std::optional<Function> direct = as_function(e_.syntax, result_)) {
    if (slots_.empty() || result_->head_label == nullptr || result_->head_label == e_.syntax.apply_label) return direct;
  }
  if (as<Base>(result_) != nullptr || e_.syntax.calculus.has(Role::type_variable)) return std::nullopt;
  Context inner = e_.search.suppose(context_, nullptr, result_, Origin::term);
  std::vector<Type> all = offered(e_, inner, inner->variable, Role::function, e_.syntax.apply_label);
  if (all.size() != 1) return std::nullopt;
  context_ = inner;
  return as_function(e_.syntax, all[0]);
}

// Pairs the parameters with the steps, and makes an unknown of each type parameter that has no step of its own.
void Call::read_signature() {
  context_ = callee_.context;
  constraints_ = Constraints(e_, outer_);
  slots_.clear();
  result_ = callee_.function;
  for (used_ = 0; used_ < steps_.size() || steps_.empty();) {
    std::optional<Function> function = next_function();
    const Step* step = steps_.empty() ? nullptr : &steps_[used_];
    if (!function || (step == nullptr && !function->takes_type)) return;
    bool is_left_out =
        step == nullptr || (step->term != nullptr && step->passed != s::Passed::beside && e_.mode == Mode::inferring);
    if (function->takes_type && is_left_out) {
      e_.has_filled_in = true;
      slots_.push_back(
          {nullptr, constraints_.add(context_, *function), nullptr, step != nullptr ? step->after : span().end});
      result_ = e_.syntax.instantiate(function->result, slots_.back().parameter);
      continue;
    }
    ++used_;
    if (step->type != nullptr) {
      slots_.push_back({step, type(e_, scope_, step->type)});
      result_ = e_.syntax.instantiate(function->result, slots_.back().parameter);
      continue;
    }
    slots_.push_back({step, function->takes_type && e_.syntax.calculus.has(Role::type_variable)
                                ? unknown_type(e_.syntax)
                                : function->parameter});
    const auto* done = as<s::Elaborated>(step->term);
    const Variable* x = variable_of(e_, done != nullptr ? done->term : step->term);
    if (x == nullptr && is_dependent(function->result)) {
      context_ =
          e_.search.suppose(context_, function->result.name,
                            done != nullptr ? type_of(e_, scope_, done->term) : function->parameter, Origin::term);
      x = context_->variable;
    }
    result_ = e_.syntax.open(function->result, x);
  }
}

// A hint must not mention the names that this call has made up; and what fits it should fit the parameter.
Type Call::as_hint(Type type) { return writable(e_, outer_, context_, type, Variance::below); }

void Call::pass(Slot& slot, Type hint, Constraints& constraints) {
  slot.argument = term(e_, scope_, slot.step->term, hint);
  if (!is_generic() || !has_unknown(slot.parameter)) return;
  Type own = nominal_type_of(e_, scope_, slot.argument);
  const Variable* x = variable_of(e_, slot.argument);
  constraints.require(context_, own, slot.parameter, {nullptr, true, Source::argument, slot.step->term->span},
                      e_.scopes.braces_of(x) == nullptr ? x : nullptr);
}

// So does a generic function, where a plain one is expected.
bool Call::waits(const Slot& slot) {
  if (!is_generic() || !has_unknown(slot.parameter)) return false;
  const s::Term* written = slot.step->term;
  if (needs_hint(written)) return true;
  std::optional<Function> expected = as_function(e_.syntax, slot.parameter);
  if (!expected || expected->takes_type ||
      (as<s::TermName>(written) == nullptr && as<s::FromLibrary>(written) == nullptr))
    return false;
  std::optional<Function> own = as_function(e_.syntax, type_of(e_, scope_, term(e_, scope_, written)));
  return own && own->takes_type;
}

// False if one of them turns out to be the type itself, as in `id({Type = Int})`.
bool Call::pass_plain_arguments() {
  for (std::size_t i = 0; i < slots_.size(); ++i) {
    Slot& slot = slots_[i];
    if (slot.step == nullptr || slot.step->term == nullptr || waits(slot)) continue;
    pass(slot, as_hint(constraints_.hint(slot.parameter)), constraints_);
    bool may_be_type = i != 0 && slots_[i - 1].step == nullptr && !e_.syntax.calculus.has(Role::type_variable);
    if (!may_be_type || !is_type_value(slot.argument)) continue;
    for (std::size_t before = 0; before <= i; ++before) {
      const Slot& done = slots_[before];
      if (done.argument != nullptr)
        steps_[static_cast<std::size_t>(done.step - steps_.data())].term =
            e_.nodes.term(done.argument->span, s::Elaborated{{}, done.argument});
    }
    steps_[static_cast<std::size_t>(slot.step - steps_.data())].passed = s::Passed::beside;
    return false;
  }
  return true;
}

bool Call::is_type_value(Explicit argument) {
  Type own = type_of(e_, scope_, argument);
  if (as<Base>(own) != nullptr || is(own, Role::function)) return false;
  Context inner = e_.search.suppose(outer_, nullptr, own, Origin::term);
  return is(own, Role::least) || !offered(e_, inner, inner->variable, Role::bounds, e_.syntax.type_label).empty();
}

// A function's parameters need a guess at the unknowns. Its result can do without.
Type Call::function_hint(Constraints& constraints, Type parameter, Guess guess, Type otherwise) {
  Constraints guessed = constraints;
  guessed.solve(e_.syntax.base("Unit"), guess == Guess::from_above || as<Base>(parameter) != nullptr);
  std::vector<Type> functions;
  Type rest = parameter;
  for (std::optional<Function> next; (next = as_function(e_.syntax, rest)) && !next->takes_type;
       rest = next->result.body)
    functions.push_back(rest);
  Type hint = functions.empty() ? guessed.solved(rest, unknown_type(e_.syntax)) : constraints.hint(rest);
  for (auto function = functions.rbegin(); function != functions.rend(); ++function) {
    Fields fields = fields_of(*function);
    fields.types[0] = guessed.solved(fields.types[0], otherwise);
    (fields.scope.body != nullptr ? fields.scope.body : fields.types[1]) = hint;
    hint = with_fields(e_.syntax, *function, fields);
  }
  return as_hint(hint);
}

// Of the waiting arguments, those go first whose parameter types are known. If none has any, they are `Bot`.
Explicit Call::attempt(Constraints& constraints, Guess guess) {
  std::vector<Slot> slots = slots_;
  std::vector<Slot*> waiting;
  for (Slot& slot : slots) {
    if (slot.step != nullptr && slot.step->term != nullptr && slot.argument == nullptr) waiting.push_back(&slot);
  }
  Type unknown = unknown_type(e_.syntax);
  auto is_ready = [&](const Slot* slot) {
    Type hint = function_hint(constraints, slot->parameter, guess, unknown);
    const s::Lambda* written = as<s::Lambda>(slot->step->term);
    std::optional<Function> function = as_function(e_.syntax, hint);
    for (; function && !has_unknown(function->parameter); function = as_function(e_.syntax, function->result.body)) {
      written = written != nullptr ? as<s::Lambda>(written->body) : nullptr;
      if (written == nullptr) return true;
    }
    return !has_unknown(hint);
  };
  while (!waiting.empty()) {
    auto next = waiting.size() > 1 ? std::ranges::find_if(waiting, is_ready) : waiting.begin();
    if (next == waiting.end()) next = waiting.begin();
    pass(**next,
         function_hint(constraints, (*next)->parameter, guess, e_.syntax.least != nullptr ? e_.syntax.least : unknown),
         constraints);
    waiting.erase(next);
  }
  return conclude(constraints, std::move(slots));
}

// The expected type is only a guide. And a variable may fit an upper bound that its type is not below.
Explicit Call::conclude(Constraints& constraints, std::vector<Slot> slots) {
  Constraints solving = constraints;
  std::optional<Constraints::Conflict> conflict = solving.solve(result_);
  if (conflict) {
    solving.drop([](const Constraint& one) { return one.source == Source::expected; });
    conflict = solving.solve(result_);
  }
  if (conflict) solving.solve(result_, true);
  for (Unknown& x : solving.unknowns) {
    if (x.solution == nullptr) x.solution = e_.syntax.least;
    if (x.solution != nullptr) continue;
    throw TypeError{span(),
                    {"nothing in this call says what ", x.name, " is, and this calculus has no `Bot` to take"},
                    {},
                    {{"write the type arguments in square brackets, after the function"}}};
  }
  for (Slot& slot : slots) {
    Type parameter = slot.argument != nullptr && is_generic() ? solving.solved(slot.parameter, nullptr) : nullptr;
    Type hint = parameter != nullptr && !has_unknown(parameter) ? as_hint(parameter) : nullptr;
    if (hint != nullptr) slot.argument = upcast(e_, scope_, slot.argument, hint);
  }
  Explicit made = written_out(solving, slots);
  try {
    if (is_generic()) type_of(e_, scope_, made);
  } catch (const TypeError& error) {
    if (conflict && !error.undecided) throw conflict_error(*conflict);
    throw;
  }
  auto inferred = std::ranges::find(slots, nullptr, &Slot::step);
  if (is_generic()) e_.inferences.push_back({span(), inferred->place, std::move(solving.unknowns)});
  return made;
}

Explicit Call::written_out(const Constraints& constraints, const std::vector<Slot>& slots) {
  Explicit made = callee_.term;
  for (const Slot& slot : slots) {
    if (slot.step == nullptr) {
      made = e_.nodes.term(made->span,
                           s::TypeApply{made, e_.inferred(made->span, constraints.solved(slot.parameter, nullptr))});
    } else if (slot.argument == nullptr) {
      made = e_.nodes.term(slot.step->span, s::TypeApply{made, e_.known(slot.step->type->span, slot.parameter)});
    } else {
      made = e_.nodes.term(slot.step->span, s::Apply{made, slot.argument, slot.step->passed});
    }
  }
  return made;
}

TypeError Call::conflict_error(const Constraints::Conflict& conflict) const {
  TypeError error{span(), {"no type fits ", conflict.name, " in this call of ", e_.excerpt(name_of_callee())}};
  for (const Constraint& one : {conflict.first, conflict.second}) {
    Phrase& note = error.notes.emplace_back();
    if (one.source == Source::argument) {
      error.span = one.argument;
      note.add({"the argument ", e_.excerpt(one.argument)});
    } else {
      note.add({"its declared bound"});
    }
    note.add({" needs ", conflict.name,
              e_.syntax.greatest == nullptr ? " to be "
              : one.is_lower                ? " to be above "
                                            : " to be below ",
              one.type});
  }
  return error;
}

// Of a method, the name alone. The `cons` of `a :: rest` has no text.
Span Call::name_of_callee() const {
  Span whole = callee_.term->span;
  const auto* method = as<s::Select>(callee_.term);
  if (method != nullptr && whole.end - whole.begin > method->label->size())
    return {static_cast<std::uint32_t>(whole.end - method->label->size()), whole.end};
  return whole.begin != whole.end ? whole : span();
}

// If a function among the arguments fails, it is tried again: with what the expected type says, as
// `xs.foldLeft(Nil)(...)` needs, and then with the unknowns widened by what it gave.
Explicit Call::run() {
  constexpr int most_widenings = 2;
  do {
    read_signature();
    if (hint_ != nullptr && used_ == steps_.size())
      constraints_.require(context_, result_, hint_, {nullptr, false, Source::expected});
  } while (!pass_plain_arguments());
  bool has_waiting = std::ranges::any_of(slots_, [](const Slot& slot) {
    return slot.step != nullptr && slot.step->term != nullptr && slot.argument == nullptr;
  });
  std::optional<TypeError> first;
  std::vector<std::vector<Type>> tried;
  std::size_t inferences = e_.inferences.size();
  Constraints widened = constraints_;
  for (int turn = 0; turn < (has_waiting ? 2 + most_widenings : 1); ++turn) {
    Guess guess = turn == 1 ? Guess::from_above : Guess::from_below;
    Constraints constraints = turn == 1 ? constraints_ : widened;
    std::vector<Type> guesses;
    if (has_waiting) constraints.solve(e_.syntax.base("Unit"), guess == Guess::from_above);
    for (const Unknown& x : constraints.unknowns)
      guesses.push_back(x.solution != nullptr ? x.solution->canonical : nullptr);
    if (std::ranges::count(tried, guesses) != 0) continue;
    tried.push_back(guesses);
    try {
      return attempt(constraints, guess);
    } catch (TypeError& error) {
      if (error.undecided) throw;
      if (!first) first = std::move(error);
    }
    e_.inferences.resize(inferences);
    if (turn != 1) widened.adopt_lower_bounds(constraints);
  }
  throw std::move(*first);
}

}  // namespace f2dot::elaborate
