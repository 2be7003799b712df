// The cases of the lemma in pushback.hpp, as a rung lists them.
#pragma once

#include <vector>

#include "common/proof/derivation.hpp"

namespace f2dot {

class Pushback;

/// From `a`: S <: M and `b`: M <: U, neither by Trans, to S <: U, not by Trans. A null rule stands for any.
struct PushbackCase {
  const Rule *first, *second;
  const char* what;
  Proof (*join)(Pushback& p, Proof a, Proof b);
};

/// x : T, taken apart as x : T0 and T0 <: T. It is exact once T0 is a part of the value's own type.
struct Lookup {
  Proof typing, below;
};

/// A step towards an exact lookup, when one of its two derivations ends in this rule.
struct LookupCase {
  const Rule* rule;
  Lookup (*step)(Pushback& p, Lookup lookup);
};

/// A case replaces an earlier one for the same rules.
struct PushbackCases {
  std::vector<PushbackCase> pairs;
  std::vector<LookupCase> lookups;

  void add(std::initializer_list<PushbackCase> more) { pairs.insert(pairs.end(), more); }
  void add_for_lookups(std::initializer_list<LookupCase> more) { lookups.insert(lookups.end(), more); }
};

}  // namespace f2dot
