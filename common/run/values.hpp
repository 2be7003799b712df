// v ::= a constant | ⟨H, t⟩, for each kind of closure that the rung lists.
#pragma once

#include "common/run/heap.hpp"
#include "common/syntax/node.hpp"

namespace f2dot {

/// ⟨H, t⟩, where `t` has yet to run: a function or an object. Each rung derives its own kinds from this.
template <class Code, Keeps What = Keeps::free_variables>
struct Closed {
  using Form = Code;
  static constexpr Keeps keeps = What;
  const Cell* cell;

  [[nodiscard]] const TermNode* node() const { return static_cast<const TermNode*>(cell->key); }
  [[nodiscard]] const Code& code() const { return form_of<Code>(node()); }
  [[nodiscard]] Env env() const { return cell->parent; }
  [[nodiscard]] Type own_type() const { return node()->own; }
};

/// ⟨H, t⟩, where the parts of `t` have run. `H` begins with their values, each under the address of its term.
template <class Code>
using Holding = Closed<Code, Keeps::parts>;

template <class L>
using ValueVariant = mp::mp_append<Constant, typename L::Values>;

template <class L>
using Value = Packed<ValueVariant<L>>;

}  // namespace f2dot
