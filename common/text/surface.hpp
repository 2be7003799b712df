// The one surface grammar. It knows every form; a rung lowers the forms that it has, and the rest are outside it.
// The forms marked Sugar never reach a rung: common/sugar/ expands them.
#pragma once

#include <deque>
#include <vector>

#include "common/base/constant.hpp"
#include "common/text/diagnostic.hpp"

namespace f2dot::surface {

/// What to tell someone who uses a form too low on the ladder.
struct Arrival {
  std::string_view what, rung;
};

inline constexpr Arrival polymorphism{"polymorphism", "f"};
inline constexpr Arrival upper_bounds{"an upper bound", "fsub (and dsub)"};
inline constexpr Arrival exact_bounds{"a type parameter equal to a type", "d"};
inline constexpr Arrival lower_bounds{"a lower bound", "dsubbot"};
inline constexpr Arrival labelled_members{"a type member not named `Type`", "dot"};
inline constexpr Arrival references{"a reference", "dsubbotandorrecfixmut"};

struct Type;
struct Term;
struct Sugar {};

struct TypeParameter {
  Span span;
  Name name;
  char variance;       // `+`, `-` or `=`
  const Type* bounds;  // a TypeMember with the parameter's name
};

// clang-format off
struct BaseType       { Name name; };
struct Arrow          { const Type *parameter, *result; };
struct TypeName       { Name name; };
struct Forall         { Name x; const Type *bounds, *body;      static constexpr Arrival arrival = polymorphism; };
struct Top            {                                         static constexpr Arrival arrival{"`Top`", "fsub (and dsub)"}; };
struct DependentArrow { Name x; const Type *parameter, *result; static constexpr Arrival arrival{"a dependent function type", "d"}; };
struct Selection      { Name x, label;                          static constexpr Arrival arrival{"a type selection", "d"}; };
struct TypeMember     { Name label; const Type *lower, *upper;  static constexpr Arrival arrival{"a type member", "d"}; };
struct Bot            {                                         static constexpr Arrival arrival{"`Bot`", "dsubbot"}; };
struct Meet           { std::vector<const Type*> operands;      static constexpr Arrival arrival{"an intersection", "dsubbotandor"}; };
struct Join           { std::vector<const Type*> operands;      static constexpr Arrival arrival{"a union", "dsubbotandor"}; };
struct FieldType      { Name label; const Type* type;           static constexpr Arrival arrival{"a record type", "dsubbotandorrec"}; };
struct SelfType       { Name self; const Type *refined, *body;  static constexpr Arrival arrival{"a self type", "dsubbotandorrecfix"}; };
struct RefType        { const Type* content;                    static constexpr Arrival arrival = references; };
struct MethodType     { Name label; const Type* function;       static constexpr Arrival arrival{"a method type", "dot"}; };

struct TupleType : Sugar { std::vector<const Type*> parts; };
struct Trait     : Sugar { Name self; std::vector<TypeParameter> parameters; std::vector<const Type*> parents, declarations; };

// The rungs do not see these either: Lowering itself deals with them.
struct Braces   { const Type *refined, *body; };                         // T {D}, or {D}, with no self named
struct Instance { const Type* of; std::vector<const Type*> arguments; }; // P[S, T]
struct Spelt    { Name alias; const Type* type; };                       // a type that prints as it was written
struct Where    { Name name, variable; const Type *type, *body; };       // in the body, the name means one of these
// clang-format on

/// In a TypeMember, a bound that is not written is null, and `= T` has `lower == upper`.
/// The bounds of a Forall or TypeLambda are a TypeMember labelled `Type`.
struct Type {
  Span span;
  boost::variant2::variant<BaseType, Arrow, TypeName, Forall, Top, DependentArrow, Selection, TypeMember, Bot, Meet,
                           Join, FieldType, SelfType, RefType, MethodType, TupleType, Trait, Braces, Instance, Spelt,
                           Where>
      form;
};

/// A member of a record or object: a type (no body), a field (no parameter) or a method.
/// Further parameters are lambdas in the body.
struct Definition {
  Span span;
  Name label;
  Name x = nullptr;
  const Type* parameter = nullptr;
  const Type* type = nullptr;
  const Term* body = nullptr;
};

enum class StatementKind : std::uint8_t {
  binding,
  abbreviation,
  assumption,
  subtype_query,
  typing_query,
  term,
  import
};

struct Statement {
  StatementKind kind;
  Span span;
  Name name = nullptr;  // or the path of an import
  const Term* term = nullptr;
  Span term_span = {};             // in a query, with its parentheses
  const Type* declared = nullptr;  // the type of a binding, if it says
  const Type* left = nullptr;
  const Type* type = nullptr;
  std::vector<Name> parameters = {};  // of an abbreviation
  std::uint32_t arity = 0;            // of a `def`
  bool dynamic = false;

  // After expansion:
  Name key = nullptr;                // what the uses of `name` have become
  const Type* definition = nullptr;  // of a recursive type, whose `type` selects it from a hidden module
  bool is_hidden = false, is_imported = false;
  std::vector<Diagnostic> errors = {}, warnings = {};
};

// clang-format off
struct Literal    { Constant value; };
struct TermName   { Name name; };
struct Lambda     { Name x; const Type* parameter; const Term* body; };
struct Apply      { const Term *function, *argument; };
struct Let        { Name x; const Term *definition, *body; };  // `(a; b)` has no name
struct If         { const Term *condition, *yes, *no; };
struct Operation  { Operator op; const Term *left, *right; };
struct Ascription { const Term* term; const Type* type; };
struct TypeLambda { Name x; const Type* bounds; const Term* body;  static constexpr Arrival arrival = polymorphism; };
struct TypeApply  { const Term* function; const Type* argument;    static constexpr Arrival arrival = polymorphism; };
struct TypeValue  { const Type* type;                              static constexpr Arrival arrival{"a type value", "d"}; };
struct Record     { std::vector<Definition> fields;                static constexpr Arrival arrival{"a record", "dsubbotandorrec"}; };
struct Select     { const Term* receiver; Name label;              static constexpr Arrival arrival{"a field selection", "dsubbotandorrec"}; };
struct Mu         { Name x; const Type* type; const Term* body;    static constexpr Arrival arrival{"recursion", "dsubbotandorrecfix"}; };
struct NewRef     { const Term* content;                           static constexpr Arrival arrival = references; };
struct Read       { const Term* cell;                              static constexpr Arrival arrival = references; };
struct Write      { const Term *cell, *content;                    static constexpr Arrival arrival = references; };
struct New        { const Type* parent; Name self; std::vector<Definition> members; 
                    Name object = nullptr; bool names_self = true;  // the m of `object m`; whether `self` was written
                                                                   static constexpr Arrival arrival{"an object", "dot"}; };

struct Logical : Sugar { bool is_and; const Term *left, *right; };
struct Prefix  : Sugar { char op; const Term* operand; };
struct Tuple   : Sugar { std::vector<const Term*> parts; };
struct Block   : Sugar { std::vector<Statement> statements; };

// For Lowering itself: an abbreviation within a block.
struct LocalType { Name name; std::vector<Name> parameters; const Type* type; const Term* body; };
// clang-format on

struct Term {
  Span span;
  boost::variant2::variant<Literal, TermName, Lambda, Apply, Let, If, Operation, Ascription, TypeLambda, TypeApply,
                           TypeValue, Record, Select, Mu, NewRef, Read, Write, New, Logical, Prefix, Tuple, Block,
                           LocalType>
      form;
};

template <class Form, class Node>
const Form* as(const Node* node) {
  return get_if<Form>(&node->form);
}

struct Program {
  std::vector<Statement> statements;
  std::deque<Type> types;  // own the nodes, so that freeing them does not recurse
  std::deque<Term> terms;
};

}  // namespace f2dot::surface
