// What a rung is made of.
//
// A rung is a struct that derives from the rung below and lists its forms. A rule is a function whose first parameter
// is the rung that introduces it and whose last is the form that it is about. Overload resolution then finds, for each
// form, the rule of the nearest rung; a form without one does not compile. `F2DOT_RULES` declares rules, and
// `F2DOT_DROPS` removes inherited ones; rule_kinds.hpp has their signatures. The rules, by file:
//
//   syntax.cpp     lower, print              from the surface grammar to the form, and from the form to text
//                  lower_bound, print_binding   the `<: T` of a type variable; what `assume` binds
//                  is_declaration            optional: the form prints within braces
//   rules.cpp      add_rules                 the declarative rules and the semantics, as text
//   subtyping.cpp  split_left, split_right   optional: a rule for the form on that side that never needs undoing
//                  unwrap_left               optional: a rule for the form on the left that is only a choice
//                  relate                    optional: the rule for two types of one form and label
//                  above, below              optional: the types one evident step up or down
//                  merge                     optional: one type above two of one form
//                  avoid                     the form without a variable that goes out of scope
//                  remark, inhabit           optional: why a goal failed; value typing that follows the form
//                  find_bridges              optional, for selections: those with bad bounds
//                  type_variable             optional, for selections: their premise, where it is more than a lookup
//   typing.cpp     type_of, expectations     the typing rule; optional: what an expected type asks of a term
//   pushback.cpp   add_cases                 transitivity pushback: a case for each pair of subtyping rules
//   evaluation.hpp eval                      the definitional interpreter
//   machine.hpp    step, resume              the abstract machine
//   reduction.cpp  operand, reduce, show     evaluation contexts, reductions, and how the form prints as a value
//   generator.cpp  teach                     random programs
#pragma once

#include <boost/mp11/algorithm.hpp>

#include "common/rule_kinds.hpp"
#include "common/syntax/syntax.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

template <class... Forms>
using List = boost::mp11::mp_list<Forms...>;
template <class Forms, class... More>
using Add = boost::mp11::mp_push_back<Forms, More...>;
template <class Forms, class... Gone>
using Drop = boost::mp11::mp_remove_if_q<Forms, boost::mp11::mp_bind_front<boost::mp11::mp_contains, List<Gone...>>>;

/// In place of a rung: the rule holds wherever no rung has one of its own.
struct Any {
  template <class Rung>
  Any(Rung) {}
};

/// A rung may reword the grammar of a form that it inherits.
template <class F>
std::string_view grammar(Any, const F*) {
  return F::grammar;
}

/// What a rung need not say. The first three are as in Placard.
struct Defaults {
  static constexpr std::array<std::string_view, 0> builds_on{};
  static constexpr std::string_view beside{}, accepted_by{};
  static constexpr std::array<std::string_view, 0> keywords{};  // reserved on this rung and those that derive from it
};

template <class L, class Written>
concept Lowers = rule_kind::IsDeclared<rule_kind::lower, L, Written>;

template <class L>
Placard placard_of() {
  namespace mp = boost::mp11;
  Placard p{L::name,     L::summary, {L::builds_on.begin(), L::builds_on.end()}, L::beside, L::accepted_by,
            L::keywords, {}};
  using Written = mp::mp_append<List<>, decltype(surface::Type::form), decltype(surface::Term::form)>;
  mp::mp_for_each<mp::mp_transform<std::add_pointer_t, Written>>([&]<class F>(F*) {
    if constexpr (Lowers<L, F> && requires { F::feature; }) p.features.push_back(F::feature.what);
  });
  mp::mp_for_each<mp::mp_transform<std::add_pointer_t, mp::mp_append<typename L::Types, typename L::Terms>>>(
      [&]<class F>(F*) { p.roles |= 1U << static_cast<unsigned>(role_of<F>()); });
  return p;
}

/// The calculus that a rung describes. Each rung's rung.cpp instantiates it, from common/assemble.hpp.
template <class L>
const Calculus& calculus();

}  // namespace f2dot
