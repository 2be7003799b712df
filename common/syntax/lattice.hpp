// Intersections and unions for shared code, which knows those forms by their roles alone.
#pragma once

#include "common/syntax/syntax.hpp"

namespace f2dot {

inline bool is(Type type, Role role) { return type->form->role == role; }

/// The two sides of an intersection or a union.
std::array<Type, 2> sides(Type type);
/// The operands of nested intersections, or unions, from the left; no more than `most`.
std::vector<Type> operands(Type type, Role role, std::size_t most = SIZE_MAX);

/// These leave out an operand that adds nothing. If the rung lacks the form, they may give Bot and Top.
Type intersection_of(Syntax& syntax, Type a, Type b);
Type union_of(Syntax& syntax, Type a, Type b);

}  // namespace f2dot
