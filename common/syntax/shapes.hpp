// Types for shared code, which knows a rung's forms by their roles alone.
#pragma once

#include <optional>

#include "common/syntax/lattice.hpp"

namespace f2dot {

/// The fields of a type, whatever its form. Those that it lacks are null, and any more are left as they are.
struct Fields {
  Name label = nullptr;
  std::array<Type, 2> types = {};
  Scope scope = {};
  Occurrence x = {};
};

Fields fields_of(Type type);
/// Null if the rung has no form with the role.
Type make_type(Syntax& syntax, Role role, const Fields& fields);
/// A type of the same form.
Type with_fields(Syntax& syntax, Type like, const Fields& fields);

/// x.L
inline Type selection_of(Syntax& syntax, const Variable* x, Name label) {
  return make_type(syntax, Role::selection, {.label = label, .x = {x}});
}
/// The x of x.L, or null.
inline const Variable* selected_variable(Type type) {
  return is(type, Role::selection) ? fields_of(type).x.free : nullptr;
}

/// A function, a method or a quantifier.
struct Function {
  Type parameter;  // or the bounds, which System F has none of
  Scope result;
  bool takes_type;  // it was written with a type parameter
};
std::optional<Function> as_function(const Syntax& syntax, Type type);

/// A type that stands for one that is not known: a parameter of an abbreviation, a type argument that is being
/// inferred, or the type of a term in error. Every type that holds one says so.
inline bool has_unknown(Type type) { return type != nullptr && type->parameters != 0; }
Type unknown_type(Syntax& syntax);

}  // namespace f2dot
