// Environments, as in Figure 2:   H ::= ∅ | H, x = v
//
// An environment is a list that is never changed, so extending it copies nothing and a closure can share it. The cells
// of the list, and how they are found and freed, are in heap.hpp.
#pragma once

#include "common/run/values.hpp"

namespace f2dot {

/// ∅
inline constexpr Env empty_environment = &no_bindings;

template <class L>
class Environments {
 public:
  using V = Value<L>;

  Heap heap;

  /// H, x = v
  Env bind(Env H, const void* x, V v) { return heap.make(x, H, v.bits); }

  /// H(x). What the top level binds is in every environment.
  V value_of(Env H, const Variable* x) {
    return V(heap.value_of(H, x, [&] { return x->kind == Variable::Kind::global ? &globals[x->slot] : nullptr; }));
  }

  /// ⟨H, t⟩
  template <class Kind, class Code>
  Kind close(Env H, const Code& t) {
    return Kind{{heap.make(term_node(t), H, closure_mark(Kind::keeps))}};
  }

  /// The v of a binding x = v.
  static V content(const Cell* binding) { return V(binding->value); }

  /// Only two things ever change a binding: tying the knot of a recursive value, and writing to a reference.
  static void assign(const Cell* binding, V v) { Heap::overwrite(binding, v.bits); }

 protected:
  std::vector<Bits> globals;
};

}  // namespace f2dot
