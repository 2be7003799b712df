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
Type lower(D, Lowering&, const surface::Arrow&);
Type lower(D, Lowering&, const surface::DependentArrow&);
Type lower(D, Lowering&, const surface::TypeMember&);
Type lower(D, Lowering&, const surface::Selection&);
Term lower(D, Lowering&, const surface::TypeValue&);
Type lower(D, Lowering&, const surface::TypeName&);
Type lower(D, Lowering&, const surface::Forall&);
Type lower_bound(D, Lowering&, const surface::Type&);
Term lower(D, Lowering&, const surface::TypeLambda&);
Term lower(D, Lowering&, const surface::TypeApply&);
void require_plain_label(Lowering&, Name label);
void print(D, Printer&, const Fun&);
void print(D, Printer&, const Member&);
void print(D, Printer&, const Selection&);
void print(D, Printer&, const TypeValue&);
void print_binding(D, Printer&, const Binding&);
/// The bounds of a binder that can be printed as a type variable, or null.
const Member* as_type_bounds(const Printer&, const void* binder, Name name, Type type);
void print_bounds(Printer&, const Member&);
inline bool is_declaration(D, const Printer&, const Member&) { return true; }

// rules.cpp
namespace rule {
extern const Rule Fun, MemEq, MemAny, Sel1, Sel2, TFunVar, TFun, TTyp, Recv, ValSel;
}
void add_rules(D, RuleSet&);

// subtyping.cpp
Proof relate(D, Search&, const Goal&, const Fun&, const Fun&);
Proof relate(D, Search&, const Goal&, const Member&, const Member&);
void above(D, Expansion&, const Selection&);
void below(D, Expansion&, const Selection&);
void remark(D, Search&, const Goal&, Phrase&, const Selection&);
void remark(D, Search&, const Goal&, Phrase&, const Member&);
Proof inhabit(D, RuntimeTyping&, const Variable*, const Selection&);
/// The lookups `x :! {L: S..U}`.
std::vector<Facet> bounds_of(Search&, Context, const Variable* x, Name label);
/// Says so if the left side has nothing of the right side's form and label.
void remark_absence(Search&, const Goal&, Phrase&, Type wanted, const char* kind);

// avoidance.cpp
Type avoid(D, Avoidance&, Variance, const Fun&);
Type avoid(D, Avoidance&, Variance, const Member&);
Type avoid(D, Avoidance&, Variance, const Selection&);

// typing.cpp
Proof type_of(D, Typer&, const Task&, const Lambda&);
Proof type_of(D, Typer&, const Task&, const App&);
Proof type_of(D, Typer&, const Task&, const TypeValue&);
void expectations(D, Typer&, Context, const Variable*, std::vector<Type>&, const Selection&);
/// The body of a function of `x`, guided by the function types of this label that `task` expects.
Proof type_body(Typer&, const Task&, const Facets& expected, Name label, Context inner, const Term& body);
/// The type of any call of this label: (x: Top) -> Bot.
Type any_function(Syntax&, Name label);
/// A call, once the function has a type of the form Fun.
Proof type_call(Typer&, const Task&, Proof function, const Term& argument);

// reduction.cpp
Reduction reduce(D, Reducer&, const TypeValue&);
void show(D, ValuePrinter&, const RuntimeValue&, const TypeValue&);

// generator.cpp
void teach(D, Generator&);

}  // namespace f2dot
