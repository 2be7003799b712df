// System F<: (Figures 3 and 4): Top, upper bounds, and subtyping with the full rule for quantifiers.
// It adds no form of term, so it has no rules of evaluation.
#pragma once

#include "calculi/f/rung.hpp"
#include "calculi/fsub/top.hpp"

namespace f2dot {

struct Fsub : SystemF, WithTop {
  static constexpr std::string_view name = "fsub", summary = "System F<: subtyping and bounded quantification";
  static constexpr std::array<std::string_view, 1> builds_on{"f"};
  using Types = Add<SystemF::Types, Top>;
};

inline std::string_view grammar(Fsub, const All*) { return "forall X <: U. T"; }
inline std::string_view grammar(Fsub, const TypeLambda*) { return "Lambda X <: U. t"; }

// syntax.cpp
Type lower_bound(Fsub, Lowering&, const surface::Type&);

// rules.cpp
namespace rule {
extern const Rule Bound;
}
void add_rules(Fsub, RuleSet&);

// subtyping.cpp
F2DOT_RULES(Fsub, above, TVar);
F2DOT_RULES(Fsub, relate, All);
F2DOT_RULES(Fsub, remark, TVar);

// typing.cpp
F2DOT_RULES(Fsub, type_of, TypeApp);

// pushback.cpp
void add_cases(Fsub, PushbackCases&);

// generator.cpp
void teach(Fsub, Generator&);

}  // namespace f2dot
