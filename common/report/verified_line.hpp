// What `verify` says of a claim. It is printed from what was checked, whole, and with no name that the file has not
// bound, so that it reads back as the same judgement.
#pragma once

#include "common/proof/rule_checker.hpp"

namespace f2dot {

/// The bindings of the claim's context that the claim or its proof mentions, and those that they mention, in order.
std::vector<const Binding*> bindings_used(const Claim& claim, Proof proof);

/// `dynamic x: T, X <: U |- S <: T`, without the parts that do not apply.
std::string show_verified(const Syntax& syntax, const Claim& claim, const std::vector<const Binding*>& bindings);

}  // namespace f2dot
