#include "common/run/reducer.hpp"

#include "common/base/shallow.hpp"

namespace f2dot {

// The context is kept as a stack, so the search for the next redex starts where the last one was.
Outcome Reducer::run(const Term& term, Fuel fuel, const Variable* x) {
  constexpr std::size_t deepest_context = 20'000'000;
  const Calculus& calculus = syntax.calculus;
  std::vector<Layer> context;
  auto global = [&](const Variable* y) { return y->kind == Variable::Kind::global ? &globals_[y->slot] : nullptr; };
  Term focus = substitute(term, {0, UINT64_MAX, global});
  while (!is_atom(focus) || !context.empty()) {
    if (!is_atom(focus)) {
      context.push_back({std::move(focus), 0, false});
      if (context.size() > deepest_context) throw std::bad_alloc();
    } else {
      plug(context.back(), std::move(focus));
    }
    Layer& layer = context.back();
    const Term* next = nullptr;
    while ((next = calculus.operand(*this, layer.term.get(), layer.operand)) != nullptr && is_atom(*next))
      ++layer.operand;
    if (next != nullptr) {
      focus = *next;
      continue;
    }

    Term redex = std::move(layer.term);
    context.pop_back();
    changes_.clear();
    Reduction reduction = calculus.reduce(*this, redex.get());
    if (!reduction.term) {
      std::string label = reduction.missing != nullptr ? " " + quote(*reduction.missing) : "";
      return {Status::stuck, {}, redex->span, std::string(reduction.rule) + label};
    }
    if (!reduction.rule.empty() && fuel-- == 0) return {Status::timeout};
    if (!reduction.rule.empty() && observer != nullptr && observer->wants_steps())
      report(reduction.rule, context, redex);
    interrupt.poll();
    focus = std::move(reduction.term);
  }
  if (x != nullptr) {
    globals_.resize(std::max<std::size_t>(globals_.size(), x->slot + 1));
    globals_[x->slot] = focus;
  }
  return {Status::success, reflect(focus)};
}

// The layer's term is copied once, and from then on is ours to change.
void Reducer::plug(Layer& layer, Term operand) {
  if (!std::exchange(layer.is_copy, true) && layer.term->references > 1) {
    layer.term = map_children(
        syntax, layer.term.get(), [](const Term& t) { return t; }, [](Type t) { return t; });
  }
  const_cast<Term&>(*syntax.calculus.operand(*this, layer.term.get(), layer.operand)) = std::move(operand);
}

void Reducer::report(std::string_view rule, std::vector<Layer> context, const Term& redex) {
  // A copy, so that the mark falls on this occurrence alone.
  Term marked = map_children(
      syntax, redex.get(), [](const Term& t) { return t; }, [](Type t) { return t; });
  Term whole = marked;
  for (; !context.empty(); context.pop_back()) {
    context.back().is_copy = false;
    plug(context.back(), whole);
    whole = context.back().term;
  }
  observer->reduction(rule, whole.get(), marked.get(), changes_);
}

Term Reducer::allocate(Term term, Type own, Name type_variable) {
  constexpr std::size_t most_entries = 12'000'000;
  if (store_.size() == most_entries) throw std::bad_alloc();
  Span span = term->span;
  StoreEntry& entry = store_.emplace_back(StoreEntry{
      {type_variable, 0, Variable::Kind::stored, static_cast<std::uint32_t>(store_.size())}, std::move(term), own});
  changes_.push_back(&entry);
  return syntax.term(span, Var{&entry.name});
}

// With a fresh name each time, a loop would fill the table of types with copies.
Term Reducer::allocate_type(Term term, Type own, Name type_variable) {
  if (!shows_types || own == nullptr || (observer != nullptr && observer->wants_steps())) {
    return allocate(std::move(term), own, type_variable);
  }
  Term& name = type_names_[key(own, type_variable)];
  if (!name) is_type_name_.insert((name = allocate(std::move(term), own, type_variable)).get());
  return name;
}

void Reducer::overwrite(const Term& name, Term term) {
  StoreEntry& entry = store_[form_of<Var>(name.get()).x->slot];
  entry.own = term->own;
  entry.term = std::move(term);
  std::erase(changes_, &entry);
  changes_.push_back(&entry);
}

// A type can only mention names, so a constant gets one. It has no members, so one for each base type is enough.
const Variable* Reducer::name_of(const Term& value) {
  if (const auto* name = as<Var>(value)) return name->x;
  const Variable*& known = constant_names_.at(form_of<Const>(value.get()).value.index());
  if (known == nullptr) known = form_of<Var>(allocate(value, nullptr).get()).x;
  return known;
}

Term Reducer::substitute(const Term& body, const Variable* x, const Term& value) {
  if (x == nullptr) return body;
  auto substituted = [&] {
    return substitute(body, {x->rank, bit_of(x), [&](const Variable* y) { return y == x ? &value : nullptr; }});
  };
  if (!is_type_name_.contains(value.get())) return substituted();
  auto& [kept, instance] = instances_[key(body.get(), x, value.get())];
  if (!instance) std::tie(kept, instance) = std::pair{body, substituted()};
  return instance;
}

Type Reducer::substitute(Type type, const Substitution& s) {
  if (!shows_types || type == nullptr || type->innermost == nullptr || type->innermost->rank < s.from) return type;
  return syntax.rename(type, s.from, [&](const Variable* y) {
    const Term* value = s.value_of(y);
    return value != nullptr ? name_of(*value) : y;
  });
}

Term Reducer::substitute(const Term& term, const Substitution& s) {
  if (!shows_types && (term->variables & s.bits) == 0) return term;
  if (const auto* var = as<Var>(term)) {
    const Term* value = s.value_of(var->x);
    return value != nullptr ? *value : term;
  }
  if (as<Const>(term) != nullptr) return term;
  auto in_parts = [this, &s](const TermNode* node) {
    bool changed = false;
    auto in = [&](const auto& part) {
      auto after = substitute(part, s);
      changed = changed || after != part;
      return after;
    };
    Term copy = map_children(syntax, node, in, in);
    set_own_type(copy, in(node->own));
    return changed ? copy : Term(node);
  };
  return shallow({word(&s)}, in_parts, term.get());
}

RuntimeValue Reducer::reflect(const Term& value) {
  if (const auto* literal = as<Const>(value)) return {literal->value};
  return *lookup(nullptr, form_of<Var>(value.get()).x);
}

std::optional<RuntimeValue> Reducer::lookup(Environment, const Variable* x) {
  if (x->kind == Variable::Kind::global && x->slot < globals_.size()) return reflect(globals_[x->slot]);
  if (x->kind != Variable::Kind::stored) return std::nullopt;
  const StoreEntry& entry = store_[x->slot];
  if (const auto* literal = as<Const>(entry.term)) return RuntimeValue{literal->value};
  return RuntimeValue{{}, entry.term.get(), entry.own, nullptr, &entry};
}

const Term* operand(Any, Reducer&, std::size_t i, const Watched& t) { return nth(i, t.term); }
const Term* operand(Any, Reducer&, std::size_t i, const Received& t) { return nth(i, t.receiver); }

Reduction reduce(Any, Reducer& r, const Watched& t) {
  r.observer->leave(t, nullptr, r.reflect(t.term));
  return {"", t.term};
}

Reduction reduce(Any, Reducer& r, const Received& t) { return {t.step, r.substitute(t.use, t.x, t.receiver)}; }

}  // namespace f2dot
