// Values, environments and the fuel monad, as the definitional interpreter and the machine share them.
#pragma once

#include <bit>
#include <boost/mp11/algorithm.hpp>

#include "common/run/engine.hpp"
#include "common/run/heap.hpp"

namespace f2dot {

namespace mp = boost::mp11;

/// A value that closes over its environment: ⟨H, t⟩. Each rung derives its own kinds from this.
template <class Code>
struct Closed {
  const Cell* cell;

  [[nodiscard]] const TermNode* node() const { return static_cast<const TermNode*>(cell->key); }
  [[nodiscard]] const Code& code() const { return form_of<Code>(node()); }
  [[nodiscard]] Env env() const { return cell->parent; }
  [[nodiscard]] Type own_type() const { return node()->own; }
};

struct Timeout {};
struct Error {};

template <class L>
using Value =
    mp::mp_rename<mp::mp_append<mp::mp_rename<Constant, mp::mp_list>, typename L::Values>, boost::variant2::variant>;

/// Timeout | Done (Error | Val v), flattened so that it is still two words.
template <class L>
using Result = mp::mp_push_back<Value<L>, Timeout, Error>;

template <class F, class... Forms>
[[gnu::always_inline]] inline const F* as(const boost::variant2::variant<Forms...>& value) {
  return get_if<F>(&value);
}

/// The monad's bind: `x` is the value of `result`; a Timeout or an Error is returned at once.
// NOLINTBEGIN(bugprone-macro-parentheses): `x` is a name to declare
#define F2DOT_DO(x, result)                    \
  const auto x##_result = (result);            \
  if (!is_value<L>(x##_result)) [[unlikely]] { \
    return x##_result;                         \
  }                                            \
  const auto x = std::bit_cast<Value<L>>(x##_result)
// NOLINTEND(bugprone-macro-parentheses)

template <class L>
[[gnu::always_inline]] inline bool is_value(const Result<L>& result) {
  return result.index() < mp::mp_size<Value<L>>::value;
}

/// The state that rules act on. Constant, Value and Result list the same alternatives first and are laid out alike,
/// so going from one to the next is a cast of bits and costs nothing.
template <class L>
class Store : public Engine {
 public:
  using V = Value<L>;

  explicit Store(Syntax& of) : syntax(of) {
    heap.roots = [this](Heap::Scan scan) { roots(scan); };
  }

  Syntax& syntax;
  Heap heap;
  /// How many recursive values are being built. Their parts cannot be inspected until the knot is tied.
  std::size_t knots = 0;

  [[gnu::always_inline]] static Result<L> val(V value) { return std::bit_cast<Result<L>>(value); }
  [[gnu::always_inline]] static V constant(Constant value) { return std::bit_cast<V>(value); }
  [[gnu::always_inline]] static V content(const Cell* cell) { return std::bit_cast<V>(cell->value); }
  [[gnu::always_inline]] static void assign(const Cell* cell, V value) {
    auto [kind, content] = bits_of(value);
    const_cast<Cell*>(cell)->value.kind = kind;
    const_cast<Cell*>(cell)->value.content = content;
  }

  /// H, x = v
  [[gnu::always_inline]] Env bind(Env env, const void* x, V value) {
    Cell* cell = heap.allocate();
    cell->key = x;
    cell->parent = env;
    assign(cell, value);
    return cell;
  }

  /// ⟨H, t⟩
  template <class Kind, class Code>
  [[gnu::always_inline]] Kind close(Env env, const Code& code) {
    return Kind{{bind(env, term_node(code), Int{})}};
  }

  /// H(x)
  [[gnu::always_inline]] V value_of(Env env, const Variable* x) {
    if (env->key == x) [[likely]]
      return content(env);
    if ((env = env->parent)->key == x) [[likely]]
      return content(env);
    if ((env = env->parent)->key == x) return content(env);
    if ((env = env->parent)->key == x) return content(env);
    return x->kind == Variable::Kind::global ? globals_[x->slot] : content(heap.find_far(env, x));
  }

  template <class Code>
  [[gnu::cold, gnu::noinline]] Error stuck(const Code& at, std::string_view reason, Name label = nullptr) {
    stuck_ = {
        Status::stuck, {}, term_node(at)->span, std::string(reason) + (label != nullptr ? " " + quote(*label) : "")};
    return {};
  }

  static RuntimeValue reflect(V value) {
    return visit(
        []<class Kind>(Kind kind) -> RuntimeValue {
          if constexpr (mp::mp_contains<Constant, Kind>::value) {
            return {kind};
          } else {
            return {{}, kind.node(), kind.own_type(), kind.cell, kind.cell};
          }
        },
        value);
  }

  [[nodiscard]] std::uint64_t epoch() const override { return heap.collections(); }

  std::optional<RuntimeValue> lookup(Environment environment, const Variable* x) override {
    if (const Cell* cell = find_cell(static_cast<Env>(environment), x)) return reflect(content(cell));
    if (x->kind == Variable::Kind::global && x->slot < globals_.size()) return reflect(globals_[x->slot]);
    return std::nullopt;
  }

  // Only the cells of variables have one for a key, and closures never become part of an environment.
  std::vector<const Variable*> locals(Environment environment, std::size_t most) override {
    std::vector<const Variable*> all;
    for (auto env = static_cast<Env>(environment); env != nullptr && env->key != nullptr && all.size() < most;
         env = env->parent) {
      all.push_back(static_cast<const Variable*>(env->key));
    }
    return all;
  }

  // A part is bound in its holder's environment, under the address of its term.
  RuntimeValue part(const RuntimeValue& holder, const Term& part) override {
    return reflect(content(find_cell(static_cast<Env>(holder.environment), &part)));
  }

  Outcome run(const Term& term, Fuel fuel, const Variable* x) final {
    heap.interrupt = interrupt;
    heap.collects_always = collects_always;
    heap.hold_only(0, {});
    knots = 0;
    Result<L> result = evaluate(term, fuel);
    if (holds_alternative<Timeout>(result)) return {Status::timeout};
    if (holds_alternative<Error>(result)) return stuck_;
    auto value = std::bit_cast<V>(result);
    if (x != nullptr) {
      globals_.resize(std::max<std::size_t>(globals_.size(), x->slot + 1));
      globals_[x->slot] = value;
    }
    return {Status::success, reflect(value)};
  }

 protected:
  virtual Result<L> evaluate(const Term& term, Fuel fuel) = 0;
  virtual void roots(Heap::Scan scan) { scan(globals_.data(), globals_.data() + globals_.size()); }

 private:
  std::vector<V> globals_;
  Outcome stuck_{Status::stuck};
};

}  // namespace f2dot
