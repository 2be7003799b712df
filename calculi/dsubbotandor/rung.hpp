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
F2DOT_RULES(AndOr, lower, surface::Meet, surface::Join);
F2DOT_RULES(AndOr, print, And, Or);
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
F2DOT_RULES(AndOr, split_right, And);
F2DOT_RULES(AndOr, split_left, Or);
F2DOT_RULES(AndOr, above, And);
F2DOT_RULES(AndOr, below, Or);
F2DOT_RULES(AndOr, avoid, And, Or);
F2DOT_RULES(AndOr, inhabit, And, Or);
F2DOT_RULES(AndOr, expectations, And, Or);

// unions.cpp
F2DOT_RULES(AndOr, above, Or);
F2DOT_RULES(AndOr, merge, Fun, Member);
/// What a variable of the type would have, without the variable: candidates for supertypes of a useful form.
Facets likely_supertypes(Search&, Context, Type, bool bridged = false);

// pushback.cpp
Lookup own_side(Pushback&, Lookup);
void add_cases(AndOr, PushbackCases&);

// generator.cpp
void teach_intersections(Generator&);
void teach(AndOr, Generator&);

}  // namespace f2dot
