// System D<: (Figure 6): Top, and type members with an upper bound. It encodes F<:.
#pragma once

#include "calculi/d/rung.hpp"
#include "calculi/fsub/top.hpp"

namespace f2dot {

struct Dsub : D, WithTop {
  static constexpr std::string_view name = "dsub", summary = "System D<: Top and upper bounds";
  static constexpr std::array<std::string_view, 2> builds_on{"d", "fsub"};
  using Types = Add<D::Types, Top>;
};

inline std::string_view grammar(Dsub, const Member*) { return "{Type <: U}  {Type = T}"; }

// syntax.cpp
F2DOT_RULES(Dsub, lower, surface::TypeMember);

// rules.cpp
namespace rule {
extern const Rule MemUpper;
}
void add_rules(Dsub, RuleSet&);

// subtyping.cpp
F2DOT_RULES(Dsub, relate, Member);
F2DOT_RULES(Dsub, avoid, Member);

// pushback.cpp
void add_cases(Dsub, PushbackCases&);

// generator.cpp
void teach(Dsub, Generator&);

}  // namespace f2dot
