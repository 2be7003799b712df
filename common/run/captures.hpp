// Which bindings of its environment a closure can still use. The collector frees what the others hold.
#pragma once

#include <deque>

#include "common/base/map.hpp"
#include "common/run/heap.hpp"
#include "common/syntax/node.hpp"

namespace f2dot {

class Captures {
 public:
  /// `with_types` also counts the variables that only types mention, for the monitor and `query dynamic`.
  const Needs& of(const TermNode* code, Keeps keeps, bool with_types);

 private:
  Map<Key<2>, const Needs*> known_;
  std::deque<Needs> all_;
};

}  // namespace f2dot
