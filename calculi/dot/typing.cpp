// Method calls; and `let`, which must do for an encoded record what TRec does on the rungs below.
#include <stdexcept>

#include "calculi/d/receiver.hpp"
#include "calculi/dot/rung.hpp"

namespace f2dot {
namespace {

// For each `let`-bound variable, under one expected type.
struct Wishes : Map<Key<2>, std::vector<Type>> {};

// How deeply TFldFun is nested in itself.
struct FieldCalls {
  unsigned depth = 0;
};

// A record is encoded as a chain of `let`s that ends in an object. What is expected of a field is wished of the
// variable that fills it, so that a record checks here as it does below.
void note_wishes(Typer& y, const Task& task) {
  const TermNode* end = task.term;
  for (const Let* let = nullptr; (let = as<Let>(end)) != nullptr; end = let->body.get())
    y.notes<Wishes>()[key(let->x, task.expected)];
  const auto* object = as<New>(end);
  if (object == nullptr) return;
  Facets expected = y.expectations(task.context, task.expected);
  for (const Term& member : object->members) {
    const auto* field = as<DefField>(member);
    const auto* filler = field != nullptr && field->type == nullptr ? as<Var>(field->body) : nullptr;
    bool is_let_bound = filler != nullptr && y.notes<Wishes>().contains(key(filler->x, task.expected));
    if (is_let_bound) y.notes<Wishes>()[key(filler->x, task.expected)] = field_hints(expected, field->label);
  }
}

}  // namespace

void not_a_term() { throw std::logic_error("a definition was used as a term"); }

// TLet
Proof type_of(Dot, Typer& y, const Task& task, const Let& t) {
  if (task.expected == nullptr) return type_of(Stlc{}, y, task, t);
  if (!y.notes<Wishes>().contains(key(t.x, task.expected))) note_wishes(y, task);
  std::vector<Type> wished = y.notes<Wishes>().at(key(t.x, task.expected));
  if (wished.empty()) return type_of(Stlc{}, y, task, t);
  // The variable may have other uses, so it keeps its own type if that fulfils the wish.
  Proof own = Choice(y).attempt([&] { return y.infer(task.context, t.definition); });
  auto fulfils = [&](Type wish) {
    Context inner = y.search.extend(task.context, t.x, own->type);
    return Choice(y).attempt([&] { return y.type({inner, y.search.var(t.x), wish}); }) != nullptr;
  };
  if (own != nullptr && std::ranges::all_of(wished, fulfils)) return type_let(y, task, t, own);
  Proof guided = y.guided(task.context, t.definition, wished);
  if (own == nullptr) return type_let(y, task, t, guided);
  return type_let(y, task, t, y.narrowing.offer(task.context, {guided, own}));
}

// t.m(u) calls a method m, by TFunVar or TFun; or applies what a field m holds, by TFldFun.
Proof type_of(Dot, Typer& y, const Task& task, const Invoke& t) {
  auto best_method = [&] { return any_function(y.syntax, t.label); };
  auto best_field = [&] { return y.syntax.type(Field{t.label, y.syntax.least}); };
  auto call = [&](Proof receiver) { return type_call(y, task, receiver, t.argument); };
  const TermNode* restated = nullptr;
  auto apply_field = [&](Proof) {
    constexpr unsigned deepest = 16;  // `apply` may be a field of itself
    Span span = task.term->span;
    unsigned& depth = y.notes<FieldCalls>().depth;
    Override nested(depth, depth + (t.label == y.syntax.apply_label ? 1 : 0));
    if (depth > deepest) {
      y.give_up(span, {"the fields called ", t.label, " within each other"});
      throw TypeError{span, {}};
    }
    if (restated == nullptr) {
      Term field = y.syntax.term(span, Select{t.receiver, t.label});
      restated = y.search.keep(y.syntax.term(span, Invoke{field, y.syntax.apply_label, t.argument}));
    }
    Proof applied = y.type({task.context, restated, task.expected});
    return y.by(rule::TFldFun, task, applied->type, {applied});
  };
  return eliminate(y, task, t.receiver,
                   {{{&TypeOf<Fun>::description, t.label, best_method}, call},
                    {{&TypeOf<Field>::description, t.label, best_field}, apply_field}},
                   "a method");
}

void remark(Dot, Search& s, const Goal& g, Phrase& line, const Fun& t) {
  if (t.label != s.syntax.apply_label) remark_absence(s, g, line, type_node(t), "method");
}

}  // namespace f2dot
