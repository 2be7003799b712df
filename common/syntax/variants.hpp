// A rung's types and terms as variants of exactly the forms that it lists.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/variant2/variant.hpp>

#include "common/rung.hpp"

namespace f2dot {

template <class L>
using TypeForms = typename L::Types;
template <class L>
using TermForms = Add<typename L::Terms, Watched, Received>;

template <class F>
using Pointer = const F*;

/// Nodes are shared between rules that are compiled once for all rungs, so the variants refer to them.
template <class Forms>
using VariantOf = boost::mp11::mp_rename<boost::mp11::mp_transform<Pointer, Forms>, boost::variant2::variant>;

template <class L, class F>
inline constexpr std::size_t index_of_term = boost::mp11::mp_find<TermForms<L>, F>::value;

/// Calls `f` with the one of `Forms` that is at `index`, as a null pointer to it.
/// This is a chain of tests and not a jump through a table, which processors that guard their predictors run slowly.
template <class Forms, std::size_t At = 0, class Function>
[[gnu::always_inline]] inline decltype(auto) with_alternative(std::size_t index, const Function& f) {
  using Form = boost::mp11::mp_at_c<Forms, At>;
  if constexpr (At + 1 < boost::mp11::mp_size<Forms>::value) {
    if (index != At) return with_alternative<Forms, At + 1>(index, f);
  }
  return f(Pointer<Form>{});
}

/// Calls `f` with the node's form.
template <class Forms, class Node, class Function>
[[gnu::always_inline]] inline decltype(auto) with_form(const Node* node, const Function& f) {
  return with_alternative<Forms>(
      node->index, [&]<class F>(const F*) __attribute__((always_inline))->decltype(auto) {
        return f(form_of<F>(node));
      });
}

template <class Forms, class Node>
VariantOf<Forms> variant_of(const Node* node) {
  return with_form<Forms>(node, [](const auto& form) { return VariantOf<Forms>(&form); });
}

}  // namespace f2dot
