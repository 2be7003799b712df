// The abstract machine: the interpreter in continuation-passing style, with its continuations turned into frames.
// A rung gives a `step` rule for each term and a `resume` rule for each frame. No rule recurses.
#pragma once

#include "common/base/map.hpp"
#include "common/run/store.hpp"
#include "common/syntax/variants.hpp"

namespace f2dot {

/// What a continuation of the interpreter has closed over. `Hole` is the subterm that it waits for.
template <class Code, Term Code::*Hole>
struct Frame {
  const Code* t;
  Env H;
  Fuel n;

  [[nodiscard]] const Term& hole() const { return t->*Hole; }
};

struct AfterWatched : Frame<Watched, &Watched::term> {};
struct AfterReceiver : Frame<Received, &Received::receiver> {};

/// What the machine does next.
enum class Mode : std::uint8_t { evaluate, deliver, error };

template <class L>
using AnyFrame = mp::mp_rename<mp::mp_push_back<typename L::template Frames<Value<L>>, AfterWatched, AfterReceiver>,
                               boost::variant2::variant>;

template <class L>
class MachineEngine;

/// The registers. With `Stepwise` false, a value that is `immediate` goes straight to the frame that waits for it.
template <class L, bool Stepwise>
class Machine {
 public:
  using V = Value<L>;

  explicit Machine(MachineEngine<L>& of) : store(of), top_(of.stack_.data()) {}

  MachineEngine<L>& store;

  /// Evaluates `term` for the continuation as it is.
  [[gnu::always_inline]] Mode eval(Fuel n, Env env, const Term& term) {
    control_ = term.get();
    env_ = env;
    fuel_ = n;
    return Mode::evaluate;
  }

  /// As `eval`, where the term is often a variable or a constant.
  [[gnu::always_inline]] Mode finish(Fuel n, Env env, const Term& term) {
    if (V value; !Stepwise && n != 0 && atom(env, term.get(), value)) return deliver(value);
    return eval(n, env, term);
  }

  /// Evaluates the frame's hole, and then resumes the frame.
  template <class K>
  [[gnu::always_inline]] Mode then(const K& frame) {
    if (V value; !Stepwise && immediate(L{}, *this, frame.n, frame.H, frame.hole(), value))
      return resume(L{}, *this, frame, value);
    return push(frame, frame.n, frame.H, frame.hole());
  }

  template <class F>
  static constexpr std::size_t index_of = index_of_term<L, F>;

  /// Whether the term is a variable or a constant; if so, its value.
  [[gnu::always_inline]] bool atom(Env env, const TermNode* term, V& value) {
    static_assert(index_of<Var> == 0 && index_of<Const> == 1);
    if (term->index == 0) [[likely]] {
      value = store.value_of(env, form_of<Var>(term).x);
      return true;
    }
    if (term->index != 1) return false;
    value = form_of<Const>(term).packed;
    return true;
  }

  /// Evaluates `term`, and then resumes the frame.
  template <class K>
  [[gnu::always_inline]] Mode push(const K& frame, Fuel n, Env env, const Term& term) {
    if (top_ == store.limit_) [[unlikely]]
      top_ = store.grow();
    new (top_++) AnyFrame<L>(frame);
    store.top_ = top_;
    return eval(n, env, term);
  }

  [[gnu::always_inline]] Mode deliver(V value) {
    value_ = value;
    return Mode::deliver;
  }

  template <class Code>
  Mode stuck(const Code& at, std::string_view reason, Name label = nullptr) {
    store.stuck(at, reason, label);
    return Mode::error;
  }

  [[gnu::flatten]] static Result<L> run(MachineEngine<L>& engine, const Term& term, Fuel fuel) {
    Machine m(engine);
    for (Mode mode = m.eval(fuel, empty_environment, term);;) {
      while (mode == Mode::evaluate) {
        m.report(m.control_);
        engine.heap.hold_only(0, {0, to_word(m.env_)});
        if (m.fuel_ == 0) [[unlikely]]
          return Timeout{};
        mode = with_form<TermForms<L>>(
            m.control_, [&](const auto& t)
                            __attribute__((always_inline)) { return step(L{}, m, m.fuel_ - 1, m.env_, t); });
      }
      while (mode == Mode::deliver) {
        m.report(nullptr);
        engine.heap.hold_only(0, m.value_.bits);
        if (m.top_ == engine.stack_.data()) return m.value_;
        const AnyFrame<L>& top = *--m.top_;  // a rule pushes only as its last act, so the frame can stay in place
        mode = with_alternative<AnyFrame<L>>(
            top.index(), [&]<class K>(const K*)
                             __attribute__((always_inline)) { return resume(L{}, m, *get_if<K>(&top), m.value_); });
      }
      if (mode == Mode::error) return Error{};
    }
  }

 private:
  void report(const TermNode* control) {
    if constexpr (Stepwise) store.report(control, value_, env_, top_);
  }

  AnyFrame<L>* top_;
  const TermNode* control_ = nullptr;
  Env env_ = nullptr;
  Fuel fuel_ = 0;
  V value_{};
};

template <class L>
class MachineEngine final : public Store<L> {
 public:
  using Store<L>::Store;

 private:
  template <class, bool>
  friend class Machine;

  Result<L> evaluate(const Term& term, Fuel fuel) override {
    top_ = stack_.data();
    bool stepwise = this->observer != nullptr && this->observer->wants_steps();
    return stepwise ? Machine<L, true>::run(*this, term, fuel) : Machine<L, false>::run(*this, term, fuel);
  }

  // `top_` is only raised by pushes, so it may cover frames that have gone. That keeps some garbage a little longer.
  void roots(Heap::Scan scan) override {
    Store<L>::roots(scan);
    scan(stack_.data(), top_);
  }

  [[gnu::noinline, gnu::cold]] AnyFrame<L>* grow() {
    constexpr std::size_t most_bytes = std::size_t{1} << 30U;
    std::size_t used = stack_.size();
    if (used * sizeof(AnyFrame<L>) * 2 > most_bytes) throw std::bad_alloc();
    stack_.resize(std::max<std::size_t>(2 * used, 64));
    limit_ = stack_.data() + stack_.size();
    return top_ = stack_.data() + used;
  }

  [[gnu::noinline]] void report(const TermNode* control, Value<L> value, Env env, const AnyFrame<L>* top) {
    if (!this->observer->wants_steps()) return;
    std::vector<Pending> continuation;
    for (const AnyFrame<L>* at = top; at != stack_.data();) {
      visit([&](const auto& k) { continuation.push_back({term_node(*k.t), k.hole().get()}); }, *--at);
    }
    this->observer->machine_step(control, control != nullptr ? RuntimeValue{} : this->reflect(value), env,
                                 continuation);
  }

  std::vector<AnyFrame<L>> stack_;
  AnyFrame<L>* top_ = nullptr;
  AnyFrame<L>* limit_ = nullptr;
};

template <class M>
Mode step(Any, M& m, Fuel n, Env H, const Watched& t) {
  return m.push(AfterWatched{{&t, H, n}}, n + 1, H, t.term);
}

template <class M>
Mode resume(Any, M& m, const AfterWatched& k, typename M::V v) {
  if (m.store.knots == 0) m.store.observer->leave(*k.t, k.H, m.store.reflect(v));
  return m.deliver(v);
}

template <class M>
Mode step(Any, M& m, Fuel n, Env H, const Received& t) {
  return m.push(AfterReceiver{{&t, H, n}}, n - std::min<Fuel>(n, t.depth), H, t.receiver);
}

template <class M>
Mode resume(Any, M& m, const AfterReceiver& k, typename M::V v) {
  return m.eval(k.n + 1 - k.t->toll, m.store.bind(k.H, k.t->x, v), k.t->use);
}

}  // namespace f2dot
