// System D: types are values, and a term's variable can be selected from in a type. It encodes F.
//
// Below DOT there is one label for members, `Type`, and one for functions, `apply`. The forms carry them anyway,
// so that DOT only has to let them vary.
#pragma once

#include "calculi/stlc/rung.hpp"

namespace f2dot {

struct Fun {
  Name label;
  Type parameter;
  Scope result;
  static constexpr Role role = Role::function;
  F2DOT_FORM(Fun, "(x: S) -> U", label, parameter, result)
};

/// Here the bounds are equal, or both absent. D<: allows an upper bound alone, and later rungs always have both.
struct Member {
  Name label;
  Maybe<Type> lower, upper;
  static constexpr Role role = Role::bounds;
  F2DOT_FORM(Member, "{Type}  {Type = T}", label, lower, upper)

  [[nodiscard]] bool is_exact() const { return lower != nullptr && same(lower, upper); }
};

struct Selection {
  Occurrence x;
  Name label;
  static constexpr Role role = Role::selection;
  F2DOT_FORM(Selection, "x.Type", x, label)
};

struct TypeValue {
  Type type;
  F2DOT_FORM(TypeValue, "{Type = T}", type)
};

struct TypeBox;

struct D : Stlc {
  static constexpr std::string_view name = "d", summary = "System D: types as values, dependent functions";
  static constexpr std::array<std::string_view, 1> builds_on{"f"};
  using Types = Add<Drop<Stlc::Types, Arrow>, Fun, Member, Selection>;
  using Terms = Add<Stlc::Terms, TypeValue>;
  using Values = Add<Stlc::Values, TypeBox>;
};

// syntax.cpp
F2DOT_RULES(D, lower, surface::Arrow, surface::DependentArrow, surface::TypeMember, surface::Selection,
            surface::TypeValue, surface::TypeName, surface::Forall, surface::TypeLambda, surface::TypeApply);
Type lower_bound(D, Lowering&, const surface::Type&);
void require_plain_label(Lowering&, Name label);
F2DOT_RULES(D, print, Fun, Member, Selection, TypeValue);
void print_binding(D, Printer&, const Binding&);
/// The bounds of a binder that can be printed as a type variable, or null.
const Member* as_type_bounds(const Printer&, const void* binder, Name name, Type type);
void print_bounds(Printer&, const Member&);
F2DOT_RULES(D, is_declaration, Member);

// rules.cpp
namespace rule {
extern const Rule Fun, MemEq, MemAny, Sel1, Sel2, TFunVar, TFun, TTyp, Recv, ValSel;
}
void add_rules(D, RuleSet&);

// subtyping.cpp
F2DOT_RULES(D, relate, Fun, Member);
F2DOT_RULES(D, above, Selection);
F2DOT_RULES(D, below, Selection);
F2DOT_RULES(D, remark, Selection, Member);
F2DOT_RULES(D, inhabit, Selection);
/// The lookups `x :! {L: S..U}`.
std::vector<Facet> bounds_of(Search&, Context, const Variable* x, Name label);
/// Says so if the left side has nothing of the right side's form and label.
void remark_absence(Search&, const Goal&, Phrase&, Type wanted, const char* kind);

// avoidance.cpp
F2DOT_RULES(D, avoid, Fun, Member, Selection);

// typing.cpp
F2DOT_RULES(D, type_of, Lambda, App, TypeValue);
F2DOT_RULES(D, expectations, Selection);
/// The body of a function of `x`, guided by the function types of this label that `task` expects.
Proof type_body(Typer&, const Task&, const Facets& expected, Name label, Context inner, const Term& body);
/// The type of any call of this label: (x: Top) -> Bot.
Type any_function(Syntax&, Name label);
/// A call, once the function has a type of the form Fun.
Proof type_call(Typer&, const Task&, Proof function, const Term& argument);

// reduction.cpp
F2DOT_RULES(D, reduce, TypeValue);
F2DOT_RULES(D, show, TypeValue);

// pushback.cpp
/// For two uses of a rule whose first premise goes down, and whose second goes up.
Proof two_members(Pushback&, Proof a, Proof b);
void add_cases(D, PushbackCases&);

// generator.cpp
void teach(D, Generator&);

}  // namespace f2dot
