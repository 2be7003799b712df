#pragma once

#include "calculi/f/evaluation.hpp"
#include "tests/example/rung.hpp"

namespace f2dot {

template <class F>
concept Injection = std::is_same_v<F, Inl> || std::is_same_v<F, Inr>;

/// Its environment begins with its content.
template <class Side>
struct Tagged : Holding<Side> {};

template <class L, Injection Side>
Result<L> eval(Sums, Interpreter<L>& m, Fuel n, Env H, const Side& t) {
  F2DOT_DO(v, m(n, H, t.content));
  return m.template close<Tagged<Side>>(m.bind(H, &t.content, v), t);
}

template <class L>
Result<L> eval(Sums, Interpreter<L>& m, Fuel n, Env H, const Case& t) {
  F2DOT_DO(v, m(n, H, t.subject));
  if (auto left = as<Tagged<Inl>>(v)) return m(n, m.bind(H, t.x, m.content(left->env())), t.left);
  if (auto right = as<Tagged<Inr>>(v)) return m(n, m.bind(H, t.y, m.content(right->env())), t.right);
  return m.stuck(t, why::not_tagged);
}

}  // namespace f2dot
