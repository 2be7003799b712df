// The loop of the definitional interpreter: it spends the fuel of fuel.hpp, and finds the rung's `eval` rule for a
// term.
#pragma once

#include "common/base/stack.hpp"
#include "common/run/store.hpp"
#include "common/syntax/variants.hpp"

namespace f2dot {

template <class L>
class Interpreter final : public Store<L> {
 public:
  using Store<L>::Store;

  /// eval n H t: times out at 0, and otherwise gives the rule for `t` the fuel n - 1.
  [[gnu::always_inline]] Result<L> operator()(Fuel n, Env env, const Term& term) {
    // Looking at the stack once in 64 levels is enough, and shares its test with the fuel.
    if (n % 64 == 0) [[unlikely]]
      return with_care(n, env, term);
    return dispatch(n - 1, env, term.get());
  }

  /// For the forms that cost nothing: `n` is what their rule was given.
  Result<L> for_free(Fuel n, Env env, const Term& term) { return with_care(n + 1, env, term); }

 private:
  // Each rule is a function of its own, so that it saves only the registers that it needs.
  template <class F>
  [[gnu::noinline]] Result<L> rule(Fuel n, Env env, const F& form) {
    return eval(L{}, *this, n, env, form);
  }

  [[gnu::noinline]] Result<L> compound(Fuel n, Env env, const TermNode* term) {
    auto apply = [&](const auto& form) __attribute__((always_inline)) { return rule(n, env, form); };
    if constexpr (stack::can_be_scanned) {
      return with_form<TermForms<L>>(term, apply);
    } else {
      std::size_t held = this->heap.held();
      Result<L> result = with_form<TermForms<L>>(term, apply);
      this->heap.hold_only(held, result.bits);
      return result;
    }
  }

  // Variables and constants are most of all terms, so their rules are put in line.
  [[gnu::always_inline]] Result<L> dispatch(Fuel n, Env env, const TermNode* term) {
    if (term->index == index_of_term<L, Var>) return eval(L{}, *this, n, env, form_of<Var>(term));
    if (term->index == index_of_term<L, Const>) return eval(L{}, *this, n, env, form_of<Const>(term));
    return compound(n, env, term);
  }

  [[gnu::noinline]] Result<L> with_care(Fuel n, Env env, const Term& term) {
    return spend<L>(n, [&](Fuel rest) {
      return stack::is_low() ? on_more_stack(rest, env, term) : dispatch(rest, env, term.get());
    });
  }

  [[gnu::noinline]] Result<L> on_more_stack(Fuel n, Env env, const Term& term) {
    Result<L> result = Timeout{};
    try {
      stack::extend([&] { result = dispatch(n, env, term.get()); }, (n + 1) % 64 == 0 ? 64 : 8);
    } catch (...) {
      escaping_ = std::current_exception();  // returning is far quicker than unwinding a million frames
    }
    return result;
  }

  Result<L> evaluate(const Term& term, Fuel fuel) override {
    Result<L> result = with_care(fuel, empty_environment, term);
    if (escaping_) std::rethrow_exception(std::exchange(escaping_, nullptr));
    return result;
  }

  std::exception_ptr escaping_;
};

template <class L>
Result<L> eval(Any, Interpreter<L>& m, Fuel n, Env H, const Watched& t) {
  m.observer->enter(t, H, n + 1);
  F2DOT_DO(v, m.for_free(n, H, t.term));
  if (m.knots == 0 || t.type == nullptr) m.observer->leave(t, H, m.reflect(v));
  return v;
}

template <class L>
Result<L> eval(Any, Interpreter<L>& m, Fuel n, Env H, const Received& t) {
  F2DOT_DO(v, m(n - std::min<Fuel>(n, t.depth), H, t.receiver));
  return m.for_free(n - t.toll, m.bind(H, t.x, v), t.use);
}

}  // namespace f2dot
