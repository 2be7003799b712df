// The one surface grammar. It knows every form; a rung lowers the forms that it has, and the rest are outside it.
// The forms marked Sugar never reach a rung: docs/design.md says which stage removes them.
#pragma once

#include <deque>
#include <vector>

#include "common/base/constant.hpp"
#include "common/base/role.hpp"
#include "common/text/diagnostic.hpp"
#include "common/text/parts.hpp"

namespace f2dot {
struct TypeNode;
}

namespace f2dot::surface {

/// Something that a rung may lack. With a role, a rung has it if it has a form of that role. Otherwise it has it if it
/// lowers the surface forms that name the feature.
struct Feature {
  std::string_view what;
  Role role = Role::plain;
};

inline constexpr Feature polymorphism{"polymorphism"}, references{"a reference"}, sums{"a sum"};
inline constexpr Feature upper_bounds{"an upper bound", Role::greatest};
inline constexpr Feature exact_bounds{"a type parameter equal to a type", Role::bounds};
inline constexpr Feature lower_bounds{"a lower bound", Role::least};
inline constexpr Feature labelled_members{"a type member not named `Type`", Role::object};

/// Sugar that a rung cannot do justice to unless it has the feature.
struct Requirement {
  Feature feature;
  Span span;
};

/// A `???`, with the names that are in scope there, innermost first.
struct Gap {
  Span span;
  bool is_type;
  std::vector<Name> names;
};

/// What the stages before the elaborator have to say about a statement.
struct Remarks {
  std::vector<Diagnostic> errors = {}, warnings = {};
  std::vector<Requirement> requirements = {};
  std::vector<Gap> gaps = {};

  void add(const Remarks& more) {
    errors.insert(errors.end(), more.errors.begin(), more.errors.end());
    warnings.insert(warnings.end(), more.warnings.begin(), more.warnings.end());
    requirements.insert(requirements.end(), more.requirements.begin(), more.requirements.end());
    gaps.insert(gaps.end(), more.gaps.begin(), more.gaps.end());
  }
};

struct Sugar {};

struct TypeParameter {
  Span span;
  Name name;
  char variance;       // `+`, `-` or `=`
  const Type* bounds;  // a TypeMember with the parameter's name
  F2DOT_PARTS(bounds)
};

// clang-format off
struct BaseType       { Name name;                              F2DOT_PARTS() };
struct Arrow          { const Type *parameter, *result;         F2DOT_PARTS(parameter, result) };
struct TypeName       { Name name; bool is_early = false;       F2DOT_PARTS() };  // it comes before a parameter of its name
struct Forall         { Name x; const Type *bounds, *body;      F2DOT_PARTS(Declares{x, bounds}, body)      static constexpr Feature feature = polymorphism; };
struct Top            {                                         F2DOT_PARTS()                               static constexpr Feature feature{"`Top`"}; };
struct DependentArrow { Name x; const Type *parameter, *result; F2DOT_PARTS(Declares{x, parameter}, result) static constexpr Feature feature{"a dependent function type"}; };
struct Selection      { Name x, label;                          F2DOT_PARTS()                               static constexpr Feature feature{"a type selection"}; };
struct TypeMember     { Name label; const Type *lower, *upper;  F2DOT_PARTS(Between{lower, upper})          static constexpr Feature feature{"a type member"}; };
struct Bot            {                                         F2DOT_PARTS()                               static constexpr Feature feature{"`Bot`"}; };
struct Meet           { std::vector<const Type*> operands;      F2DOT_PARTS(operands)                       static constexpr Feature feature{"an intersection"}; };
struct Join           { std::vector<const Type*> operands;      F2DOT_PARTS(operands)                       static constexpr Feature feature{"a union"}; };
struct FieldType      { Name label; const Type* type;           F2DOT_PARTS(type)                           static constexpr Feature feature{"a record type"}; };
struct SelfType       { Name self; const Type *refined, *body;  F2DOT_PARTS(refined, Binds{self}, body)     static constexpr Feature feature{"a self type"}; };
struct RefType        { const Type* content;                    F2DOT_PARTS(content)                        static constexpr Feature feature = references; };
struct MethodType     { Name label; const Type* function;       F2DOT_PARTS(function)                       static constexpr Feature feature{"a method type"}; };

struct SumType        { const Type *left, *right;               F2DOT_PARTS(left, right)                    static constexpr Feature feature = sums; };
struct TupleType : Sugar { std::vector<const Type*> parts;                     F2DOT_PARTS(parts) };
struct Unfilled  : Sugar {                                                     F2DOT_PARTS() };  // `???`, as a type or a term
struct Instance  : Sugar { const Type* of; std::vector<const Type*> arguments; F2DOT_PARTS(of, arguments) };

// Lowering itself deals with these two.
struct Braces { const Type *refined, *body; Name self = nullptr; F2DOT_PARTS(refined, Binds{self}, body) };  // T {D} or {D}; the resolver gives it a `this`
struct Known  { const TypeNode* type;                            F2DOT_PARTS() };                            // what the elaborator has made
// clang-format on

struct Trait : Sugar {
  Name name, self;
  std::vector<TypeParameter> parameters;
  std::vector<const Type*> parents = {}, declarations = {};
  Name of_class = nullptr;          // the same in a class's trait and in the object that its constructor makes
  std::vector<Name> inferred = {};  // the members of a class that leave out their result types
  F2DOT_PARTS(Binds{self}, parameters, parents, declarations)
};

/// A type's name that may be a member of the braces around it. Only types can tell, since members are inherited.
struct BareName : Sugar {
  Name name;
  const Type* otherwise = nullptr;  // what it means if it is no member; null if nothing
  Name outside = nullptr;           // the self of the first braces that are too far out to count
  Name past = nullptr;              // the self of the braces whose member it is the whole bound of
  bool is_hidden = false;           // `otherwise` wins over a member, with a warning
  bool is_on_this = false;          // it was written `this.L`, where nothing binds `this`
  bool is_from_library = false;     // it is the standard library's, whatever is in scope
  Name suggestion = nullptr;        // a hint, should it mean nothing
  F2DOT_PARTS(otherwise)
};

/// In a TypeMember, a bound that is not written is null, and `= T` has `lower == upper`.
/// The bounds of a Forall or TypeLambda are a TypeMember labelled `Type`.
struct Type {
  Span span;
  boost::variant2::variant<BaseType, Arrow, TypeName, Forall, Top, DependentArrow, Selection, TypeMember, Bot, Meet,
                           Join, FieldType, SelfType, RefType, MethodType, SumType, TupleType, Unfilled, Instance,
                           Braces, Known, Trait, BareName>
      form;
};

/// A member of a record or object: a type (no body), a field (no `x`) or a method.
/// Further parameters are lambdas in the body.
struct Definition {
  Span span;
  Name label;
  Name x = nullptr;
  const Type* parameter = nullptr;  // null: it is left to be inferred
  const Type* type = nullptr;
  const Term* body = nullptr;
  F2DOT_PARTS(Declares{x, parameter}, type, body)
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

/// What a definition was written as. That decides which of its neighbours it may mention.
enum class Keyword : std::uint8_t { other, def, object, constructor };

struct Statement {
  StatementKind kind;
  Span span;
  Name name = nullptr;  // or the path of an import
  const Term* term = nullptr;
  Span term_span = {};             // in a query, with its parentheses
  const Type* declared = nullptr;  // the type of a binding, if it says
  const Type* left = nullptr;
  std::vector<const Type*> middles = {};  // in `query S <: M <: U`
  const Type* type = nullptr;
  std::vector<Name> parameters = {};  // of an abbreviation
  std::uint32_t arity = 0;            // of a `def`
  Keyword keyword = Keyword::other;
  bool dynamic = false;
  Remarks remarks = {};

  // From the resolver and the sugar:
  Name key = nullptr;         // what the uses of `name` have become
  bool is_neighbour = false;  // of the statement before
  bool is_recursive = false;  // it is a type that is selected from a hidden module
  bool is_hidden = false;
  F2DOT_PARTS(left, middles, declared, term, type)
};

/// `f a` is the calculus's application. The others are Scala's call, which may leave out type arguments.
enum class Passed : std::uint8_t { beside, first_in_list, later_in_list, for_empty_list };

// clang-format off
struct Literal    { Constant value;                                F2DOT_PARTS() };
struct TermName   { Name name;                                     F2DOT_PARTS() };
struct Lambda     { Name x; const Type* parameter; const Term* body; F2DOT_PARTS(Declares{x, parameter}, body) };  // the type may be null
struct Apply      { const Term *function, *argument; Passed passed = Passed::beside; F2DOT_PARTS(function, argument) };
struct Let        { Name x; const Term *definition, *body;         F2DOT_PARTS(definition, Binds{x}, body) };  // `(a; b)` has no name
struct If         { const Term *condition, *yes, *no;              F2DOT_PARTS(condition, yes, no) };
struct Operation  { Operator op; const Term *left, *right;         F2DOT_PARTS(left, right) };
struct Ascription { const Term* term; const Type* type;            F2DOT_PARTS(term, type) };
struct TypeLambda { Name x; const Type* bounds; const Term* body;  F2DOT_PARTS(Declares{x, bounds}, body) static constexpr Feature feature = polymorphism; };
struct TypeApply  { const Term* function; const Type* argument;    F2DOT_PARTS(function, argument)        static constexpr Feature feature = polymorphism; };
struct TypeValue  { const Type* type;                              F2DOT_PARTS(type)                      static constexpr Feature feature{"a type value"}; };
struct Record     { std::vector<Definition> fields;                F2DOT_PARTS(fields)                    static constexpr Feature feature{"a record"}; };
struct Select     { const Term* receiver; Name label;              F2DOT_PARTS(receiver)                  static constexpr Feature feature{"a field selection"}; };
struct NewRef     { const Term* content;                           F2DOT_PARTS(content)                   static constexpr Feature feature = references; };
struct Read       { const Term* cell;                              F2DOT_PARTS(cell)                      static constexpr Feature feature = references; };
struct Write      { const Term *cell, *content;                    F2DOT_PARTS(cell, content)             static constexpr Feature feature = references; };

struct Injection  { bool is_left; const Type* other; const Term* content; F2DOT_PARTS(other, content)     static constexpr Feature feature = sums; };
struct Branch     { Name x; const Term* body;                      F2DOT_PARTS(Binds{x}, body) };  // a Case lowers it
struct Case       { const Term *subject, *left, *right;            F2DOT_PARTS(subject, left, right)      static constexpr Feature feature = sums; };  // of two Branches
struct Logical : Sugar { bool is_and; const Term *left, *right; F2DOT_PARTS(left, right) };
struct Prefix  : Sugar { char op; const Term* operand;          F2DOT_PARTS(operand) };
struct Tuple   : Sugar { std::vector<const Term*> parts;        F2DOT_PARTS(parts) };
struct Block   : Sugar { std::vector<Statement> statements;     F2DOT_PARTS(statements) };

struct Constructor : Sugar { Name name;                              F2DOT_PARTS() };  // the C of `new C(...)`
struct Hole        : Sugar { Name x; const Term* variable = nullptr; F2DOT_PARTS(variable) };  // `_`; and what it is, if that is bound
struct Section     : Sugar { std::vector<Name> holes; const Term* body; F2DOT_PARTS(body) };  // the scope of placeholders
struct Unbound     : Sugar { Name name, suggestion;                  F2DOT_PARTS() };
struct FromLibrary : Sugar { std::string_view path, name;            F2DOT_PARTS() };  // it needs no import
struct Elaborated  : Sugar { const Term* term;                       F2DOT_PARTS() };  // a part that is done, within one that is not
// clang-format on

/// An abbreviation within a block.
struct LocalType : Sugar {
  Name name;
  std::vector<Name> parameters;
  const Type* type;
  const Term* body;
  F2DOT_PARTS(type, body)
};

struct Mu {
  Name x;
  const Type* type;
  const Term* body;
  Name known_as = nullptr;  // if it is a hidden module: its key outside
  F2DOT_PARTS(Binds{x}, type, body)
  static constexpr Feature feature{"recursion"};
};

struct New {
  const Type* parent = nullptr;
  Name self = nullptr;
  std::vector<Definition> members = {};
  Name object = nullptr;   // the m of `object m`
  bool names_self = true;  // whether `self` was written
  Name of_class = nullptr;
  // If it is a hidden module: its key outside, and the abbreviations with parameters that are in its cycle.
  Name known_as = nullptr;
  std::vector<LocalType> abbreviations = {};
  F2DOT_PARTS(parent, Binds{self}, members, abbreviations)
  static constexpr Feature feature{"an object"};
};

struct Term {
  Span span;
  boost::variant2::variant<Literal, TermName, Lambda, Apply, Let, If, Operation, Ascription, TypeLambda, TypeApply,
                           TypeValue, Record, Select, Mu, NewRef, Read, Write, New, Injection, Branch, Case, Logical,
                           Prefix, Tuple, Block, Constructor, Hole, Section, Unbound, FromLibrary, Elaborated,
                           LocalType, Unfilled>
      form;
};

template <class Form, class Node>
const Form* as(const Node* node) {
  return node != nullptr ? get_if<Form>(&node->form) : nullptr;
}

/// Owns nodes, so that freeing them does not recurse.
struct Nodes {
  std::deque<Type> types;
  std::deque<Term> terms;

  template <class Form>
  const Type* type(Span span, Form form) {
    return &types.emplace_back(Type{span, std::move(form)});
  }
  template <class Form>
  const Term* term(Span span, Form form) {
    return &terms.emplace_back(Term{span, std::move(form)});
  }
};

struct Program {
  std::vector<Statement> statements;
  Nodes nodes;
};

/// Only types have upper-case labels in the calculus, so the member `Zero` of an object has the label `_Zero`.
Name term_label(Names& names, Name written);

}  // namespace f2dot::surface
