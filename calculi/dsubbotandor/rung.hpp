// Intersections and unions, which make the types a lattice. It is not distributive.
#pragma once

#include "calculi/dsubbot/rung.hpp"
#include "common/syntax/lattice.hpp"

namespace f2dot {

struct And {
  Type left, right;
  static constexpr Role role = Role::meet;
  F2DOT_FORM(And, "S & T", left, right)
};

struct Or {
  Type left, right;
  static constexpr Role role = Role::join;
  F2DOT_FORM(Or, "S | T", left, right)
};

struct AndOr : DsubBot {
  static constexpr std::string_view name = "dsubbotandor", summary = "intersections and unions";
  static constexpr std::array<std::string_view, 1> builds_on{"dsubbot"};
  using Types = Add<DsubBot::Types, And, Or>;
};

// syntax.cpp
Type lower(AndOr, Lowering&, const surface::Meet&);
Type lower(AndOr, Lowering&, const surface::Join&);
void print(AndOr, Printer&, const And&);
void print(AndOr, Printer&, const Or&);
/// Of none, Top.
Type intersection_of_all(Syntax&, std::span<const Type>);
/// Prints `a: A, b: B` and returns true, if the type is nothing but declarations.
bool print_declarations(Printer&, Type);

// rules.cpp
namespace rule {
extern const Rule And11, And12, And2, Or21, Or22, Or1, ValAnd, ValOr1, ValOr2;
}
void add_rules(AndOr, RuleSet&);

// subtyping.cpp
Proof split_right(AndOr, Search&, const Goal&, const And&);
Proof split_left(AndOr, Search&, const Goal&, const Or&);
void above(AndOr, Expansion&, const And&);
void below(AndOr, Expansion&, const Or&);
Type avoid(AndOr, Avoidance&, Variance, const And&);
Type avoid(AndOr, Avoidance&, Variance, const Or&);
Proof inhabit(AndOr, RuntimeTyping&, const Variable*, const And&);
Proof inhabit(AndOr, RuntimeTyping&, const Variable*, const Or&);
void expectations(AndOr, Typer&, Context, const Variable*, std::vector<Type>&, const And&);
void expectations(AndOr, Typer&, Context, const Variable*, std::vector<Type>&, const Or&);

// unions.cpp
void above(AndOr, Expansion&, const Or&);
Type merge(AndOr, Search&, const Fun&, const Fun&);
Type merge(AndOr, Search&, const Member&, const Member&);
/// What a variable of the type would have, without the variable: candidates for supertypes of a useful form.
Facets likely_supertypes(Search&, Context, Type, bool bridged = false);

// generator.cpp
void teach(AndOr, Generator&);

}  // namespace f2dot
