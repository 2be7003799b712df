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
F2DOT_RULES(DsubBot, lower, surface::Bot, surface::TypeMember);
Type lower_with_both_bounds(Lowering&, const surface::TypeMember&);
F2DOT_RULES(DsubBot, print, Bot);

// rules.cpp
namespace rule {
extern const Rule Bot, Mem;
}
void add_rules(DsubBot, RuleSet&);

// subtyping.cpp
F2DOT_RULES(DsubBot, split_left, Bot);
F2DOT_RULES(DsubBot, relate, Member);
F2DOT_RULES(DsubBot, avoid, Member);
F2DOT_RULES(DsubBot, find_bridges, Selection);

// pushback.cpp
void add_cases(DsubBot, PushbackCases&);

// generator.cpp
void teach(DsubBot, Generator&);

}  // namespace f2dot
