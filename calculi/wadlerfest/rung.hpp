// The DOT of Amin, Grütter, Odersky, Rompf and Stucki (WadlerFest, 2016), which section 9 compares with ours. Self
// types take no part in subtyping. In return, the typing of a variable is stronger, and a selection may use all of it.
#pragma once

#include "calculi/dot/rung.hpp"

namespace f2dot {

struct Wadlerfest : Dot {
  static constexpr std::string_view name = "wadlerfest",
                                    summary = "the WadlerFest DOT: normal form, and no subtyping of self types";
  static constexpr std::array<std::string_view, 0> builds_on{};
  static constexpr std::string_view beside = "dot";
  using Types = Drop<Dot::Types, Or>;
  using Terms = Add<Stlc::Terms, New, Select, DefType, DefField>;
  using Values = List<Closure, Object>;
  template <class V>
  using Frames = Add<Stlc::Frames<V>, AfterObject>;
};

inline std::string_view grammar(Wadlerfest, const Fun*) { return "(x: S) -> U"; }
inline std::string_view grammar(Wadlerfest, const App*) { return "x y"; }
inline std::string_view grammar(Wadlerfest, const Select*) { return "x.l"; }

F2DOT_DROPS(Wadlerfest, lower, surface::Join);
F2DOT_DROPS(Wadlerfest, is_declaration, Fun);
F2DOT_DROPS(Wadlerfest, relate, Self);       // BindX
F2DOT_DROPS(Wadlerfest, unwrap_left, Self);  // Bind1

// normal_form.cpp
F2DOT_RULES(Wadlerfest, lower, surface::Apply, surface::TypeApply, surface::Select);

// syntax.cpp
F2DOT_RULES(Wadlerfest, lower, surface::Lambda, surface::TypeLambda, surface::MethodType, surface::New);
F2DOT_RULES(Wadlerfest, lower, surface::TypeValue, surface::Record, surface::Mu);
F2DOT_RULES(Wadlerfest, print, Fun, Self);

// rules.cpp
namespace rule {
extern const Rule AndI;
}
void add_rules(Wadlerfest, RuleSet&);

// variables.cpp
F2DOT_RULES(Wadlerfest, type_of, Var);
F2DOT_RULES(Wadlerfest, type_variable, Selection);
F2DOT_RULES(Wadlerfest, remark, Self);

// typing.cpp
F2DOT_RULES(Wadlerfest, type_of, App, New, Let);

// pushback.cpp
void add_cases(Wadlerfest, PushbackCases&);

// generator.cpp
void teach(Wadlerfest, Generator&);

}  // namespace f2dot
