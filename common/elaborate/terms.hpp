// Elaborating terms. Each becomes an explicit term of the surface grammar, whose types are all known.
//
// A hint is the type that is expected of a term, as far as it is known. It only guides: whether the term has that type
// is for the rules to say. Where a part of it is not known, it holds `unknown_type`.
#pragma once

#include "common/elaborate/types.hpp"

namespace f2dot::elaborate {

using Explicit = const surface::Term*;

// terms.cpp

Explicit term(Elaboration& e, Local* scope, const surface::Term* written, Type hint = nullptr);
/// What the rules make of an explicit term. These throw a TypeError if it has no type.
Type type_of(Elaboration& e, Local* scope, Explicit made);
bool fits(Elaboration& e, Local* scope, Explicit made, Type expected);
/// Null unless the term is a variable.
const Variable* variable_of(Elaboration& e, Explicit made);
/// `let v = made in v`, if only a variable of its type has the expected one.
Explicit upcast(Elaboration& e, Local* scope, Explicit made, Type expected);
/// Whether it leaves out a parameter's type, and so cannot be elaborated without a hint.
bool needs_hint(const surface::Term* written);

// views.cpp

/// The join, as for an `if`; or the meet. Where the rung has neither, it is the first of the two.
Type combined(Elaboration& e, Context context, Type a, Type b, bool is_join);
/// The types of one role and label that a term of the hint's type might be made to fit.
std::vector<Type> wanted(Elaboration& e, Local* scope, Type hint, Role role, Name label,
                         const Variable* self = nullptr);
/// The types of one role and label that a variable has.
std::vector<Type> offered(Elaboration& e, Context context, const Variable* x, Role role, Name label);
/// A type on that side that can be written in `outer`, which is a prefix of `inner`; or null. The selection of a
/// trait's parameter gives way to its argument.
Type writable(Elaboration& e, Context outer, Context inner, Type type, Variance side);

// functions.cpp

/// The function that a hint asks for, if any.
std::optional<Function> function_in(Elaboration& e, Local* scope, Type hint);
Explicit lambda(Elaboration& e, Local* scope, const surface::Term& node, const surface::Lambda& s, Type hint);
Explicit type_lambda(Elaboration& e, Local* scope, const surface::Term& node, const surface::TypeLambda& s, Type hint);
Explicit section(Elaboration& e, Local* scope, const surface::Term& node, const surface::Section& s, Type hint);
/// The type of a parameter that has none written, from the function that is expected. Null if that does not say.
Type parameter_from(Elaboration& e, Local* scope, const std::optional<Function>& expected);
/// What is expected of the body, under the parameter `x`.
Type result_from(Elaboration& e, const std::optional<Function>& expected, const Local& x);

// objects.cpp

Explicit object(Elaboration& e, Local* scope, const surface::Term& node, const surface::New& s, Type hint);
Explicit fixpoint(Elaboration& e, Local* scope, const surface::Term& node, const surface::Mu& s);
/// What a term counts as when it bounds a type argument: for the self of an object, that object's parent.
Type nominal_type_of(Elaboration& e, Local* scope, Explicit made);

// classes.cpp

/// The declarations that a class leaves out, as far as they have been found.
std::vector<Type> inferred_declarations(Elaboration& e, Braces& braces, const surface::Trait& s);
/// Those members of the object in a class's constructor that its trait does not declare yet.
std::vector<Name> undeclared_members(Elaboration& e, const surface::New& s);
/// Notes their declarations, and restarts from the class's trait.
[[noreturn]] void declare_in_class(Elaboration& e, Braces& object, const surface::New& s, Context context,
                                   const std::vector<Type>& declarations);

// calls.cpp

/// A call, a type application or a selection, with all the lists of arguments that it has.
Explicit call(Elaboration& e, Local* scope, const surface::Term& node, Type hint);
/// If the call is `a m b` and `a` is no function, reports that there are no infix calls.
bool refuses_infix(Elaboration& e, Local* scope, const surface::Term& node);
/// A generic term with its type arguments put in, if the hint asks for an instance of it.
Explicit instantiated(Elaboration& e, Local* scope, Explicit made, Type hint);

// spellings.cpp

Explicit from_library(Elaboration& e, const surface::Term& node, const surface::FromLibrary& s);
Explicit operation(Elaboration& e, Local* scope, const surface::Term& node, const surface::Operation& s, Type hint);
/// The function of the library that stands for a method which the receiver lacks, or null.
const surface::Term* library_method(Elaboration& e, Local* scope, Span span, Explicit receiver, Name label);

}  // namespace f2dot::elaborate
