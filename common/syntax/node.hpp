// The nodes of types and terms: a header that shared code reads, then the form that a rung defines.
#pragma once

#include "common/base/packed.hpp"
#include "common/syntax/form.hpp"
#include "common/text/diagnostic.hpp"
#include "common/text/unicode.hpp"

namespace f2dot {

using TypeForm = Form<TypeNode, Type>;
using TermForm = Form<TermNode, Term>;

/// How a type was written: by a name, as `Nat` or `Pair[Int, Bool]`. It never changes what the type means.
/// An instance of a trait has the variances of its parameters for a name, as `[+=`, and its arguments in its parts.
struct Alias {
  Name name;
  const Alias* before = nullptr;  // the same, without the last argument
  Type argument = nullptr;

  [[nodiscard]] bool is_of_trait() const { return name->starts_with('['); }
};

struct TypeNode {
  const TypeForm* form = nullptr;
  Type canonical = nullptr;             // one node for all types that differ only in the names below and of binders
  const Variable* innermost = nullptr;  // the free variable of highest rank
  const Alias* alias = nullptr;
  Name head_label = nullptr;     // the form's label, if it has one
  std::uint64_t loose = 0;       // a bit for each index not bound within; the last bit stands for all higher
  std::uint32_t reach = 0;       // the highest such index, plus one
  std::uint16_t parameters = 0;  // a bit for each parameter of an abbreviation; likewise the last
  std::uint8_t index = 0;        // the form's place in its rung's variant
};

struct TermNode {
  const TermForm* form = nullptr;
  void (*destroy)(const TermNode*) = nullptr;
  Type own = nullptr;  // the type that the checker gave it; only in the copy that `annotate` makes
  Span span;
  std::uint64_t variables = 0;  // the bits of those that occur in it as terms; see `bit_of`
  mutable std::uint32_t references = 0;
  std::uint8_t index = 0;
  bool is_type_argument = false;  // it encodes the T of `t[T]`; for messages
};

/// One of 64 bits, by nesting level. A term without a variable's bit does not use the variable.
inline std::uint64_t bit_of(const Variable* x) {
  return x->kind == Variable::Kind::stored ? 0 : 1ULL << ((x->rank >> 32U) % 64);
}

template <class F>
struct TypeOf : TypeNode, F {
  static const TypeForm description;
};

template <class F>
struct TermOf : TermNode, F {
  static const TermForm description;
};

void destroy_term(const TermNode* term);
inline void intrusive_ptr_add_ref(const TermNode* term) { ++term->references; }
inline void intrusive_ptr_release(const TermNode* term) {
  if (--term->references == 0) destroy_term(term);
}

/// Equality of types, up to the names of bound variables and abbreviations.
inline bool same(Type a, Type b) { return a == b || (a != nullptr && b != nullptr && a->canonical == b->canonical); }

/// The form of a node that is known to have it.
template <class F>
const F& form_of(Type type) {
  return static_cast<const TypeOf<F>&>(*type);
}
template <class F>
const F& form_of(const TermNode* term) {
  return static_cast<const TermOf<F>&>(*term);
}

/// The form of a node, or null if it has another.
template <class F>
const F* as(Type type) {
  return type != nullptr && type->form == &TypeOf<F>::description ? &form_of<F>(type) : nullptr;
}
template <class F>
const F* as(const TermNode* term) {
  return term->form == &TermOf<F>::description ? &form_of<F>(term) : nullptr;
}
template <class F>
const F* as(const Term& term) {
  return as<F>(term.get());
}

/// From a form back to the node that holds it.
template <class F>
Type type_node(const F& form) {
  return &static_cast<const TypeOf<F>&>(form);
}
template <class F>
const TermNode* term_node(const F& form) {
  return &static_cast<const TermOf<F>&>(form);
}

/// Whether the body mentions the scope's own variable. Very deep bodies may be said to when they do not.
inline bool is_dependent(const Scope& scope) { return (scope.body->loose & 1U) != 0; }

/// Whether it was bound as `X`.
inline bool is_type_variable(const Variable* x) { return x->name != nullptr && unicode::starts_upper(*x->name); }

// Every calculus has variables, constants and their types.

struct Var {
  const Variable* x;
  F2DOT_FORM(Var, "x", x)
};

struct Const {
  Constant value;
  F2DOT_FORM(Const, "true  false  n  \"s\"  unit", value)

  Packed<Constant> packed = {};  // for the engines
  void prepare() { packed = Packed<Constant>::of(value); }
};

struct Base {
  Name label;
  F2DOT_FORM(Base, "Bool  Int  String  Unit", label)
};

// Two forms that only `annotate` makes. Neither costs fuel.

/// `term`, with an observer told before and after it runs.
struct Watched {
  Term term;
  Maybe<Type> type;
  F2DOT_FORM(Watched, "", term, type)
};

/// The Recv rule made explicit, since the types in `use` may select from the receiver.
struct Received {
  const Variable* x;
  Term receiver, use;
  // So that the term needs the fuel that it did before it was restated:
  std::uint32_t depth = 0;     // how many levels the receiver lay below an operand of `use`
  std::uint32_t toll = 0;      // how much less fuel `use` has
  std::string_view step = {};  // the reduction that the restating stands for, if any
  F2DOT_FORM(Received, "", x, receiver, use)
};

inline const TermNode* unwatched(const Term& term) {
  const auto* watched = as<Watched>(term);
  return watched != nullptr ? watched->term.get() : term.get();
}

/// The same node, or the same variable.
inline bool same(const TermNode* a, const TermNode* b) {
  if (a == b || a == nullptr || b == nullptr) return a == b;
  return as<Var>(a) != nullptr && as<Var>(b) != nullptr && as<Var>(a)->x == as<Var>(b)->x;
}

/// A variable or a constant.
inline bool is_atom(const Term& term) { return as<Var>(term) != nullptr || as<Const>(term) != nullptr; }

}  // namespace f2dot
