// The runtime judgements J |- H1 T1 <: H2 T2 and H |- v : T.
//
// A type stays with its environment. To compare two, each free variable is tied to the value that it has in its own
// H, and each such value becomes one variable of a context, with the value's own type, tied to its own H in turn.
// Selections stay as they are written, and see the exact type in the value; what subtyping binds on the way is J.
// So the static rules serve here too, and the same frame gives the one-store judgement of the small-step engine.
#pragma once

#include "common/check/typer.hpp"
#include "common/run/engine.hpp"

namespace f2dot {

class RuntimeTyping {
 public:
  /// With `merge_alike`, values of one own type share a variable. A monitor meets millions of values but few types.
  RuntimeTyping(Typer& with, Engine& engine, bool merge_alike)
      : typer(with), engine_(engine), merge_alike_(merge_alike) {}

  Typer& typer;
  /// The first subtyping that failed in the latest `has_type`.
  std::optional<Goal> failed;

  /// Call it whenever the engine has run: a value that was named may be gone.
  void refresh();
  /// ⟨H, T⟩; null if `H` does not bind a variable of `T`.
  Type close(Environment environment, Type type);
  const Variable* name(const RuntimeValue& value, Name hint);
  Type own_type(const RuntimeValue& value);
  [[nodiscard]] Context context() const { return context_; }

  Verdict has_type(const Variable* value, Type type);
  /// Given that `has_type` says no: whether that is a refutation, and not a derivation that the search missed.
  bool surely_lacks(const Variable* value, Type type);

  // For the rules.

  /// Null if it cannot be shown.
  Proof holds(const Variable* value, Type type);
  Proof by(const Rule& rule, const Variable* value, Type type, std::initializer_list<Proof> premises);

 private:
  Type close(Environment environment, Type type, const void* identity, const Variable* self);
  bool surely_lacks(const Variable* value, Type type, Map<Type, bool>& known);

  Engine& engine_;
  bool merge_alike_;
  Context context_ = nullptr;
  const Variable* placeholder_ = typer.syntax.variable({nullptr, 0});
  Map<const void*, const Variable*> named_;
  std::uint64_t epoch_ = 0;
  Map<Type, const Variable*> alike_;
  Map<Type, std::unique_ptr<std::vector<const Variable*>>> variables_;
  Map<Key<8>, Type> closed_;
  Map<Key<2>, Proof> goals_;
  bool undecided_ = false;
};

}  // namespace f2dot
