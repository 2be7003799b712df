// A rung's types and terms as variants of exactly the forms that it lists.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/variant2/variant.hpp>

#include "common/rung.hpp"

namespace f2dot {

namespace mp = boost::mp11;

template <class L>
using TypeForms = typename L::Types;
template <class L>
using TermForms = Add<typename L::Terms, Watched, Received>;

template <class F>
using Pointer = const F*;

/// Nodes are shared between rules that are compiled once for all rungs, so the variants refer to them.
template <class Forms>
using VariantOf = mp::mp_rename<mp::mp_transform<Pointer, Forms>, boost::variant2::variant>;

template <class L, class F>
inline constexpr std::size_t index_of_term = mp::mp_find<TermForms<L>, F>::value;

/// Not `Role::has_receiver`, which takes in a field's selection and leaves out a type application.
template <class F>
concept TakesArgument = requires {
  &F::argument;
};

template <class F>
using IsCall = std::bool_constant<TakesArgument<F>>;
template <class F>
using IsCompound = std::bool_constant<!std::is_same_v<F, Var> && !std::is_same_v<F, Const>>;
template <class Forms, template <class> class Test>
using First = mp::mp_flatten<mp::mp_partition<mp::mp_rename<Forms, List>, Test>>;

/// Calls `f` with the one of `Forms` that is at `index`, as a null pointer to it.
/// This is a chain of tests and not a jump through a table, which processors that guard their predictors run slowly.
template <class Forms, class Untested = Forms, class Function>
[[gnu::always_inline]] inline decltype(auto) with_alternative(std::size_t index, const Function& f) {
  using Form = mp::mp_front<Untested>;
  if constexpr (mp::mp_size<Untested>::value > 1) {
    if (index != mp::mp_find<Forms, Form>::value) return with_alternative<Forms, mp::mp_rest<Untested>>(index, f);
  }
  return f(Pointer<Form>{});
}

/// Calls `f` with the node's form.
/// Calls are the commonest forms, so they are tested first; the engines deal with most atoms before they get here.
template <class Forms, class Node, class Function>
[[gnu::always_inline]] inline decltype(auto) with_form(const Node* node, const Function& f) {
  return with_alternative<Forms, First<First<Forms, IsCompound>, IsCall>>(
      node->index, [&]<class F>(const F*) __attribute__((always_inline))->decltype(auto) {
        return f(form_of<F>(node));
      });
}

template <class Forms, class Node>
VariantOf<Forms> variant_of(const Node* node) {
  return with_form<Forms>(node, [](const auto& form) { return VariantOf<Forms>(&form); });
}

}  // namespace f2dot
