// A quick test that a subtyping is hopeless, by the outermost forms and labels alone. It keeps the bounds and the
// overloads that have nothing to do with a goal out of its search.
#pragma once

#include "common/check/search.hpp"

namespace f2dot {

/// The forms and labels that a type can be seen to have. Use it within a budget.
class Heads {
 public:
  Heads(Search& search, Context context, Type type) : search_(search), context_(context) { add(type); }

  /// False only if the type cannot be below `wanted` without crossing a bridge.
  bool admit(Type wanted);

 private:
  void add(Type type);
  void add_within_self(Type part);

  Search& search_;
  Context context_;
  bool has_all_ = false;
  Set<Key<2>> heads_;
  Set<Type> added_;
  Map<Type, bool> admitted_;  // true while it is being asked
};

}  // namespace f2dot
