// D<: with Bot and lower bounds. With them come bad bounds: in a context, subtyping can be anything.
#pragma once

#include "calculi/dsub/rung.hpp"

namespace f2dot {

struct Bot {
  static constexpr Role role = Role::least;
  F2DOT_FORM(Bot, "Bot")
};

struct DsubBot : Dsub {
  static constexpr std::string_view name = "dsubbot", summary = "Bot and lower bounds";
  static constexpr std::array<std::string_view, 1> builds_on{"dsub"};
  using Types = Add<Dsub::Types, Bot>;
};

inline std::string_view grammar(DsubBot, const Member*) { return "{Type = S..U}"; }

// syntax.cpp
Type lower(DsubBot, Lowering&, const surface::Bot&);
Type lower(DsubBot, Lowering&, const surface::TypeMember&);
Type lower_with_both_bounds(Lowering&, const surface::TypeMember&);
void print(DsubBot, Printer&, const Bot&);

// rules.cpp
namespace rule {
extern const Rule Bot, Mem;
}
void add_rules(DsubBot, RuleSet&);

// subtyping.cpp
Proof split_left(DsubBot, Search&, const Goal&, const Bot&);
Proof relate(DsubBot, Search&, const Goal&, const Member&, const Member&);
Type avoid(DsubBot, Avoidance&, Variance, const Member&);
void find_bridges(DsubBot, Search&, const Binding&, const Facets& views, std::vector<Bridge>&);

// generator.cpp
void teach(DsubBot, Generator&);

}  // namespace f2dot
