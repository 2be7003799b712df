#pragma once

#include "calculi/dot/rung.hpp"
#include "calculi/dsubbotandorrecfix/evaluation.hpp"

namespace f2dot {

/// ⟨H, d ...⟩, where H binds self to the object.
struct Object : Closed<New> {};

template <class L>
[[gnu::always_inline]] inline Object make_object(Store<L>& store, Env H, const New& t) {
  if (t.self == nullptr) return store.template close<Object>(H, t);
  Env knot = store.bind(H, t.self.value, Unit::unit);
  auto object = store.template close<Object>(knot, t);
  store.assign(knot, object);
  return object;
}

/// Null if the value is no object, or lacks the member.
template <Definition F, class V>
[[gnu::always_inline]] inline const F* member_of(V value, Name label) {
  auto object = as<Object>(value);
  return object ? member_of<F>(object->code(), label) : nullptr;
}

template <class L>
Result<L> eval(Dot, Interpreter<L>& m, Fuel, Env H, const New& t) {
  return make_object(m, H, t);
}

template <class L>
Result<L> eval(Dot, Interpreter<L>& m, Fuel n, Env H, const Conform& t) {
  return m.for_free(n, H, t.object);
}

// A field is evaluated each time it is selected.
template <class L>
Result<L> eval(Dot, Interpreter<L>& m, Fuel n, Env H, const Select& t) {
  F2DOT_DO(o, m(n, H, t.receiver));
  const auto* field = member_of<DefField>(o, t.label);
  if (field == nullptr) return m.stuck(t, why::no_field, t.label);
  return m(n, as<Object>(o)->env(), field->body);
}

template <class L>
[[gnu::always_inline]] inline Result<L> invoke(Interpreter<L>& m, Fuel n, Env H, const Invoke& t, Value<L> o,
                                               Name label);

// Where m is a field, o.m(u) is o.m.apply(u), with the fuel that that would have. So that a field `apply` that holds
// its own object times out, calling it costs one more.
template <class L>
[[gnu::noinline]] Result<L> invoke_field(Interpreter<L>& m, Fuel n, Env H, const Invoke& t, Value<L> o,
                                         const DefField& field) {
  F2DOT_DO(f, m(n - 1, as<Object>(o)->env(), field.body));
  return deep(
      [&] { return invoke(m, field.label == m.syntax.apply_label ? n - 1 : n, H, t, f, m.syntax.apply_label); });
}

template <class L>
inline Result<L> invoke(Interpreter<L>& m, Fuel n, Env H, const Invoke& t, Value<L> o, Name label) {
  const auto* method = member_of<DefMethod>(o, label);
  if (method == nullptr) {
    if (const auto* field = member_of<DefField>(o, label)) return invoke_field(m, n, H, t, o, *field);
  }
  F2DOT_DO(v, m(n, H, t.argument));
  if (method == nullptr) return m.stuck(t, why::no_method, label);
  return m(n, m.bind(as<Object>(o)->env(), method->x, v), method->body);
}

template <class L>
Result<L> eval(Dot, Interpreter<L>& m, Fuel n, Env H, const Invoke& t) {
  F2DOT_DO(o, m(n, H, t.receiver));
  return invoke(m, n, H, t, o, t.label);
}

template <class L>
Result<L> eval(Dot, Interpreter<L>&, Fuel, Env, const Definition auto&) {
  not_a_term();
}

}  // namespace f2dot
