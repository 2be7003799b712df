#include "calculi/dot/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {
namespace {

template <Definition F>
const F* stored_member(const Reducer& r, const Term& value, Name label) {
  const auto* object = r.stored<New>(value);
  return object != nullptr ? member_of<F>(*object, label) : nullptr;
}

bool calls_field(const Reducer& r, const Invoke& t) {
  return stored_member<DefMethod>(r, t.receiver, t.label) == nullptr &&
         stored_member<DefField>(r, t.receiver, t.label) != nullptr;
}

}  // namespace

// E ::= ... | E.m(t) | x.m(E), unless m is a field of x
const Term* operand(Dot, Reducer& r, std::size_t i, const Invoke& t) {
  return i == 1 && calls_field(r, t) ? nullptr : nth(i, t.receiver, t.argument);
}

// new {z => d ...}  -->  let-store x = new {z => d ...} in x
Reduction reduce(Dot, Reducer& r, const New& t) {
  if (encoded_by(r.syntax, t) != Encoded::type_value) return r.allocate(t);
  return {"Alloc", r.allocate_type(term_node(t), term_node(t)->own)};
}

Reduction reduce(Dot, Reducer&, const Conform& t) { return {"", t.object}; }

// x.l  -->  t[z := x], where the store has x = new {z => val l = t ...}
Reduction reduce(Dot, Reducer& r, const Select& t) {
  const auto* field = stored_member<DefField>(r, t.receiver, t.label);
  if (field == nullptr) return {why::no_field, nullptr, t.label};
  return {"Select", r.substitute(field->body, r.stored<New>(t.receiver)->self, t.receiver)};
}

// x.m(v)  -->  t[z := x][y := v], where the store has x = new {z => def m(y: S) = t ...}
Reduction reduce(Dot, Reducer& r, const Invoke& t) {
  Span span = term_node(t)->span;
  if (calls_field(r, t)) {
    return {"CallField", r.syntax.term(span, Invoke{r.syntax.term(span, Select{t.receiver, t.label}),
                                                    r.syntax.apply_label, t.argument})};
  }
  const auto* method = stored_member<DefMethod>(r, t.receiver, t.label);
  if (method == nullptr) return {why::no_method, nullptr, t.label};
  return {"Call",
          r.substitute(r.substitute(method->body, r.stored<New>(t.receiver)->self, t.receiver), method->x, t.argument)};
}

// What encodes a value of a lower rung prints as it does there, as far as that needs no evaluation.
void show(Dot, ValuePrinter& p, const RuntimeValue& v, const New& t) {
  auto field = [&](std::size_t i) -> const DefField& { return form_of<DefField>(t.members[i].get()); };
  auto is_evaluated = [&](const Term& member) {
    Term body = unwatched(form_of<DefField>(member.get()).body);
    return is_atom(body) && (as<Var>(body) == nullptr || as<Var>(body)->x != t.self);
  };
  Encoded encoded = encoded_by(p.syntax, t);
  if (encoded == Encoded::type_value) return p.type_closure(v, form_of<DefType>(t.members[0].get()).type);
  if (encoded != Encoded::record || !std::ranges::all_of(t.members, is_evaluated))
    return p.closure(v, encoded == Encoded::function ? "<fun>" : "<object>");
  p.fields(t.members.size(), [&](std::size_t i) {
    const TermNode* atom = unwatched(field(i).body);
    const auto* var = as<Var>(atom);
    return std::pair{field(i).label, var != nullptr ? *p.engine.lookup(v.environment, var->x)
                                                    : RuntimeValue{form_of<Const>(atom).value}};
  });
}

}  // namespace f2dot
