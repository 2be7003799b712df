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

/// Calls `f` with the node's form.
template <class Forms, class Node, class Function>
[[gnu::always_inline]] inline decltype(auto) with_form(const Node* node, const Function& f) {
  return boost::mp11::mp_with_index<boost::mp11::mp_size<Forms>>(
      node->index, [&](auto i) -> decltype(auto) { return f(form_of<boost::mp11::mp_at<Forms, decltype(i)>>(node)); });
}

template <class Forms, class Node>
VariantOf<Forms> variant_of(const Node* node) {
  return with_form<Forms>(node, [](const auto& form) { return VariantOf<Forms>(&form); });
}

}  // namespace f2dot
