#pragma once

#include "common/syntax/node.hpp"

namespace f2dot {

/// What put a variable in the context.
enum class Origin : std::uint8_t {
  term,       // a binder in a term
  subtyping,  // a subtyping rule; at run time these make up J
  value,      // it names a value of H, and has that value's own type
};

/// `x: T`, or in F and F<: `X <: T`. A binding also stands for the context that ends in it; null is the empty one.
struct Binding {
  Binding(const Binding* before, const Variable* x, Type t, Origin from);

  const Binding* parent;
  const Variable* variable;
  Type type;  // null for a type variable with no bound
  Origin origin;
  std::uint32_t length;
  const Binding* jump;  // an earlier binding, chosen so that searches take logarithmic time
  const Binding* last_outside_subtyping;
};

using Context = const Binding*;

inline std::uint32_t length(Context context) { return context != nullptr ? context->length : 0; }
/// Of two prefixes of one context.
inline Context longer(Context a, Context b) { return length(a) < length(b) ? b : a; }

const Binding* find(Context context, const Variable* x);
bool is_prefix(Context part, Context whole);
/// The shortest prefix that binds the variables of `type`.
inline Context scope_of(Context context, Type type) {
  return type->innermost != nullptr ? find(context, type->innermost) : nullptr;
}
/// Whether it is the context of a judgement at run time that mentions a value.
inline bool has_values(Context context) {
  return context != nullptr && context->last_outside_subtyping != nullptr &&
         context->last_outside_subtyping->origin == Origin::value;
}

/// Γ[x]: the context less the bindings that subtyping introduced after `x`.
inline Context restricted(Context context, const Binding* x) { return longer(context->last_outside_subtyping, x); }

}  // namespace f2dot
