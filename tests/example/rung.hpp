// F<: with a least type.
#pragma once

#include "calculi/fsub/rung.hpp"

namespace f2dot::fsubbot {

struct Bot {
  static constexpr Role role = Role::least;
  F2DOT_FORM(Bot, "Bot")
};

struct FsubBot : Fsub {
  static constexpr std::string_view name = "fsubbot", summary = "F<: with Bot";
  static constexpr std::array<std::string_view, 1> builds_on{"fsub"};
  using Types = Add<Fsub::Types, Bot>;
};

Type lower(FsubBot, Lowering&, const surface::Bot&);
void print(FsubBot, Printer&, const Bot&);
void add_rules(FsubBot, RuleSet&);
Proof split_left(FsubBot, Search&, const Goal&, const Bot&);
Proof type_of(FsubBot, Typer&, const Task&, const App&);
void teach(FsubBot, Generator&);

}  // namespace f2dot::fsubbot
