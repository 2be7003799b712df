// The one surface grammar. It knows every form; a rung lowers the forms that it has, and the rest are outside it.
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
// clang-format on

/// In a TypeMember, a bound that is not written is null, and `= T` has `lower == upper`.
/// The bounds of a Forall or TypeLambda are a TypeMember labelled `Type`.
struct Type {
  Span span;
  boost::variant2::variant<BaseType, Arrow, TypeName, Forall, Top, DependentArrow, Selection, TypeMember, Bot, Meet,
                           Join, FieldType, SelfType, RefType, MethodType>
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
                                                                   static constexpr Arrival arrival{"an object", "dot"}; };
// clang-format on

struct Term {
  Span span;
  boost::variant2::variant<Literal, TermName, Lambda, Apply, Let, If, Operation, Ascription, TypeLambda, TypeApply,
                           TypeValue, Record, Select, Mu, NewRef, Read, Write, New>
      form;
};

template <class Form, class Node>
const Form* as(const Node* node) {
  return get_if<Form>(&node->form);
}

enum class StatementKind : std::uint8_t { binding, abbreviation, assumption, subtype_query, typing_query, term };

struct Statement {
  StatementKind kind;
  Span span;
  Name name = nullptr;
  const Term* term = nullptr;
  Span term_span = {};             // in a query, with its parentheses
  const Type* declared = nullptr;  // the type of a binding, if it says
  const Type* left = nullptr;
  const Type* type = nullptr;
  const Term* if_recursive = nullptr;  // the `mu` that a `def` stands for when its name occurs in it
  bool dynamic = false;
};

struct Program {
  std::vector<Statement> statements;
  std::deque<Type> types;  // own the nodes, so that freeing them does not recurse
  std::deque<Term> terms;
};

}  // namespace f2dot::surface
