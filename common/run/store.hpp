// What the interpreter and the machine share as engines: running a statement, and showing values to the outside.
#pragma once

#include "common/run/captures.hpp"
#include "common/run/environment.hpp"
#include "common/run/fuel.hpp"

namespace f2dot {

template <class L>
class Store : public Engine, public Environments<L> {
 public:
  using V = Value<L>;
  using Environments<L>::heap, Environments<L>::content;

  explicit Store(Syntax& of) : syntax(of) {
    heap.roots = [this](Heap::Scan scan) {
      roots(scan);
      scan(kept_.data(), kept_.data() + kept_.size());
    };
    heap.needs = [this](const Cell& closure) { return needs(closure); };
  }

  Syntax& syntax;
  /// How many recursive values are being built. Their parts cannot be inspected until the knot is tied.
  std::size_t knots = 0;

  template <class Code>
  [[gnu::cold, gnu::noinline]] Error stuck(const Code& at, std::string_view reason, Name label = nullptr) {
    stuck_ = {
        Status::stuck, {}, term_node(at)->span, std::string(reason) + (label != nullptr ? " " + quote(*label) : "")};
    return {};
  }

  static RuntimeValue reflect(V value) {
    return visit(
        []<class Kind>(Kind kind) -> RuntimeValue {
          if constexpr (AlternativeOf<Kind, Constant>) {
            return {kind};
          } else {
            return {{}, kind.node(), kind.own_type(), kind.cell, kind.cell};
          }
        },
        value.unpacked());
  }

  [[nodiscard]] std::uint64_t epoch() const override { return heap.collections(); }
  [[nodiscard]] std::size_t cells() const override { return heap.capacity(); }

  std::optional<RuntimeValue> lookup(Environment environment, const Variable* x) override {
    if (const Cell* cell = find_cell(static_cast<Env>(environment), x))
      return is_released(*cell) ? std::nullopt : std::optional(reflect(content(cell)));
    if (x->kind == Variable::Kind::global && x->slot < globals.size()) return reflect(V(globals[x->slot]));
    return std::nullopt;
  }

  // Only the cells of variables have one for a key, and closures never become part of an environment.
  std::optional<LastBinding> last_of(Environment environment) override {
    auto env = static_cast<Env>(environment);
    if (env == nullptr || env->key == nullptr) return std::nullopt;
    bool has_value = !is_released(*env) && (knots == 0 || !holds<Unit>(content(env)));
    return LastBinding{env->parent, static_cast<const Variable*>(env->key),
                       has_value ? std::optional(reflect(content(env))) : std::nullopt};
  }

  Environment environment_of(const RuntimeValue& closure) override {
    return static_cast<const Cell*>(closure.identity)->parent;
  }

  void keep(const void* cell) override { kept_.push_back(cell); }

  RuntimeValue part(const RuntimeValue& holder, const Term& part) override {
    return reflect(content(find_cell(static_cast<Env>(holder.environment), &part)));
  }

  Outcome run(const Term& term, Fuel fuel, const Variable* x) final {
    heap.interrupt = interrupt;
    heap.collects_always = collects_always;
    heap.allowance = work;
    heap.hold_only(0, {});
    knots = 0;
    Result<L> result = evaluate(term, fuel);
    if (holds<Timeout>(result)) return {Status::timeout};
    if (holds<Error>(result)) return stuck_;
    if (x != nullptr) {
      globals.resize(std::max<std::size_t>(globals.size(), x->slot + 1));
      globals[x->slot] = result.bits;
    }
    return {Status::success, reflect(V(result.bits))};
  }

 protected:
  virtual Result<L> evaluate(const Term& term, Fuel fuel) = 0;
  virtual void roots(Heap::Scan scan) { scan(globals.data(), globals.data() + globals.size()); }

 private:
  using Environments<L>::globals;

  // A trace shows whole environments.
  const Needs* needs(const Cell& closure) {
    if (observer != nullptr && observer->wants_steps()) return nullptr;
    return &captures_.of(static_cast<const TermNode*>(closure.key), kept_by(closure), shows_types);
  }

  Captures captures_;
  std::vector<const void*> kept_;
  Outcome stuck_{Status::stuck};
};

}  // namespace f2dot
