// One description of each node's fields, from which sharing, opening, substitution and saving are all derived.
#pragma once

#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <string_view>
#include <vector>

#include "common/base/constant.hpp"
#include "common/base/role.hpp"

namespace f2dot {

class Syntax;
struct Alias;
struct TypeNode;
struct TermNode;
void intrusive_ptr_add_ref(const TermNode* term);
void intrusive_ptr_release(const TermNode* term);

/// Types are shared and last as long as their Syntax. Terms are counted, since reduction makes and drops many.
using Type = const TypeNode*;
using Term = boost::intrusive_ptr<const TermNode>;

/// A variable is its address: each binder makes a new one, so nothing is ever captured.
struct Variable {
  enum class Kind : std::uint8_t { local, global, stored };

  Name name;
  std::uint64_t rank;  // grows strictly along any context
  Kind kind = Kind::local;
  std::uint32_t slot = 0;  // a global's or a store name's place in its table
};

/// A variable in a type: free, or else the de Bruijn index of a Scope around it.
struct Occurrence {
  const Variable* free = nullptr;
  std::uint32_t index = 0;
};

/// A type under one binder. The name is only for printing.
struct Scope {
  Name name = nullptr;
  Type body = nullptr;
};

/// A pointer that may be null; all other fields may not.
template <class Pointer>
struct Maybe {
  Pointer value = nullptr;

  Maybe() = default;
  Maybe(Pointer pointer) : value(pointer) {}
  operator Pointer() const { return value; }
};

struct Labelled {
  Name label = nullptr;
  Term term;
};

/// The kinds of field. A traversal overrides those that it cares about.
class FieldVisitor {
 public:
  virtual void visit(Type&) {}
  virtual void visit(Scope&) {}
  virtual void visit(Occurrence&) {}
  virtual void visit(Name&) {}
  virtual void visit(const Variable*&) {}
  virtual void visit(Constant&) {}
  virtual void visit(Operator&) {}
  virtual void visit(Term&) {}
  virtual void visit(Maybe<Type>& type) {
    if (type.value != nullptr) visit(type.value);
  }
  virtual void visit(Maybe<const Variable*>& variable) {
    if (variable.value != nullptr) visit(variable.value);
  }
  virtual void visit(std::vector<Term>& terms) {
    for (Term& term : terms) visit(term);
  }
  virtual void visit(std::vector<Labelled>& fields) {
    for (Labelled& field : fields) visit(field.term);
  }

 protected:
  ~FieldVisitor() = default;
};

template <class F>
constexpr Role role_of() {
  if constexpr (requires { F::role; }) return F::role;
  return Role::plain;
}

/// What all nodes of one form have in common.
template <class Node, class Handle>
struct Form {
  std::string_view name;
  std::string_view field_names;  // separated by ", "
  Role role;
  /// Shows the fields to a visitor, which must leave them as they are.
  void (*inspect)(const Node&, FieldVisitor&);
  /// A new node, from the fields of `original` (or blank ones) as the visitor leaves them.
  Handle (*rebuild)(Syntax&, const Node* original, FieldVisitor&);
  /// For types: the same node under another spelling.
  Handle (*respell)(Syntax&, const Node* original, const Alias*);
};

template <class... Fields>
void visit_fields(FieldVisitor& visitor, Fields&... fields) {
  (visitor.visit(fields), ...);
}

}  // namespace f2dot

/// Inside a form: its name, its concrete syntax (alternatives two spaces apart) and its fields. The names are those in
/// saved derivations.
#define F2DOT_FORM(form, syntax, ...)                      \
  static constexpr std::string_view form_name = #form;     \
  static constexpr const char* grammar = syntax;           \
  static constexpr const char* field_names = #__VA_ARGS__; \
  void each_field(::f2dot::FieldVisitor& visitor) { ::f2dot::visit_fields(visitor __VA_OPT__(, ) __VA_ARGS__); }
