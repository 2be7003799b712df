#pragma once

#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {

/// A type as the self types within it, each opened with `x`, and what is left once they are.
class Layers {
 public:
  Layers(Typer& y, const Task& task, const Variable* x, Type wanted);

  std::vector<Type> selves, leaves;

  /// `x` at the whole type, from one typing of it whose type is below each leaf; or null.
  Proof pack(Proof whole, FunctionRef<Proof(Type leaf)> below_leaf);

 private:
  void gather(Type type);
  Proof definition_of(Type type);
  Proof add_layer(Proof typing, Type self);
  Proof below(Type type);
  Proof part(Type type);

  Typer& y_;
  Search& s_;
  const Task& task_;
  const Variable* x_;
  Type wanted_;
  Set<Type> seen_, gathered_;
  bool is_whole_ = true;  // false if the type is a part of itself, or the budget ran out
  Map<Type, Proof> definitions_, leaf_proofs_;
  std::vector<Type> carried_;                         // what is known of x, after each layer
  Map<Type, std::pair<std::size_t, Proof>> reached_;  // for each part: the latest layer that has been shown below it
};

}  // namespace f2dot
