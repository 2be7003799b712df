// DOT (Figure 1): objects with labelled type, field and method members. Functions, type values, records and
// fixpoints are all encoded as objects, so their forms are dropped.
#pragma once

#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/run/reducer.hpp"

namespace f2dot {

struct DefMethod;

struct New {
  Maybe<const Variable*> self;
  std::vector<Term> members;
  // These guide the checker and the printer. The rules know nothing of them.
  bool is_encoding = false;  // it was written as a form of a lower rung
  bool names_self = false;
  static constexpr Role role = Role::object;
  F2DOT_FORM(New, "new {z => d ...}", self, members)

  // For the engines. Most objects that are called are functions, so the first member is at hand if it is a method.
  LabelIndex index = {};
  Name first_label = nullptr;
  const DefMethod* first_method = nullptr;
  void prepare();
};

/// What types and messages call a self that the program does not name.
inline Name unnamed_self(Syntax& syntax) { return syntax.names.intern("this"); }

struct DefType {
  Name label;
  Type type;
  static constexpr Role role = Role::definition;
  F2DOT_FORM(DefType, "type L = T", label, type)
};

struct DefField {
  Name label;
  Maybe<Type> type;
  Term body;
  static constexpr Role role = Role::definition;
  F2DOT_FORM(DefField, "val l: T = t  val l = t", label, type, body)
};

struct DefMethod {
  Name label;
  const Variable* x;
  Type parameter;
  Maybe<Type> type;
  Term body;
  static constexpr Role role = Role::definition;
  F2DOT_FORM(DefMethod, "def m(x: S): U = t  def m(x: S) = t", label, x, parameter, type, body)
};

template <class F>
concept Definition = (role_of<F>() == Role::definition);

/// An object that must conform to a type, and keeps its own.
struct Conform {
  Type parent;
  Term object;
  F2DOT_FORM(Conform, "new T {z => d ...}", parent, object)
};

struct Invoke {
  Term receiver;
  Name label;
  Term argument;
  static constexpr Role role = Role::has_receiver;
  F2DOT_FORM(Invoke, "t.m(t)", receiver, label, argument)
};

[[gnu::noinline]] const Term* find_member(const New& object, Name label);

/// The member of this kind and label, or null.
template <Definition F>
[[gnu::always_inline]] inline const F* member_of(const New& object, Name label) {
  if constexpr (std::is_same_v<F, DefMethod>) {
    if (object.first_label == label) [[likely]]
      return object.first_method;
  }
  const Term* member = find_member(object, label);
  return member != nullptr ? as<F>(*member) : nullptr;
}

struct Way;
struct Object;
struct AfterObject;
struct AfterCallee;
struct AfterCalledField;
struct AfterMethodArgument;

struct Dot : Fix {
  static constexpr std::string_view name = "dot", summary = "DOT: objects with labelled members";
  static constexpr std::array<std::string_view, 1> builds_on{"dsubbotandorrecfixmut"};  // references aside
  using Terms =
      Add<Drop<Fix::Terms, Lambda, App, TypeValue, Record, Mu>, New, Conform, Invoke, DefType, DefField, DefMethod>;
  using Values = List<Object>;
  template <class V>
  using Frames = Add<Drop<Stlc::Frames<V>, AfterFunction, AfterArgument<V>>, AfterMethodArgument, AfterCallee,
                     AfterCalledField, AfterObject>;
};

inline std::string_view grammar(Dot, const Fun*) { return "{def m(x: S): U}"; }
inline std::string_view grammar(Dot, const Member*) { return "{type L = S..U}"; }
inline std::string_view grammar(Dot, const Selection*) { return "x.L"; }

// syntax.cpp
F2DOT_RULES(Dot, lower, surface::TypeMember, surface::Selection, surface::MethodType, surface::New);
Term lower_definition(Lowering&, const surface::Definition&);
F2DOT_RULES(Dot, print, Fun, Member, New, Conform, Invoke, DefType, DefField, DefMethod);
F2DOT_RULES(Dot, is_declaration, Fun);

// encodings.cpp
F2DOT_RULES(Dot, lower, surface::Lambda, surface::TypeLambda, surface::Apply, surface::TypeApply, surface::TypeValue,
            surface::Record, surface::Mu);
Term type_value(Lowering&, const surface::Type*);
/// What an object looks like the encoding of.
enum class Encoded : std::uint8_t { nothing, function, type_value, record };
Encoded encoded_by(const Syntax&, const New&);

// rules.cpp
namespace rule {
extern const Rule TNew, DMem, DFld, DFun, TConform, TFldFun;
}
void add_rules(Dot, RuleSet&);

// objects.cpp
F2DOT_RULES(Dot, type_of, New, Conform);
/// TNew, with the result types found in this way.
Proof type_object(Typer&, const Task&, const New&, Way, bool& could_follow);

// typing.cpp
F2DOT_RULES(Dot, type_of, Invoke, Let);
F2DOT_RULES(Dot, remark, Fun);

/// A definition is reached only through its object: it is never typed or run as a term.
[[noreturn, gnu::noinline]] void not_a_term();
Proof type_of(Dot, Typer&, const Task&, const Definition auto&) { not_a_term(); }

// reduction.cpp
F2DOT_RULES(Dot, operand, Invoke);
F2DOT_RULES(Dot, reduce, New, Conform, Select, Invoke);
Reduction reduce(Dot, Reducer&, const Definition auto&) { not_a_term(); }
F2DOT_RULES(Dot, show, New);

namespace why {
inline constexpr std::string_view no_method = "the value has no method";
}

// generator.cpp
void teach(Dot, Generator&);

}  // namespace f2dot
