// Chains of calls and selections, such as `xs.tail().head()`. Each step's receiver is the chain before it.
#pragma once

#include "common/syntax/syntax.hpp"

namespace f2dot {

/// Null if the term is no call or selection.
const TermNode* receiver_of(const TermNode* term);
/// Null for a selection.
const TermNode* argument_of(const TermNode* step);
/// The field or method that a step names, or null.
Name label_of(const TermNode* step);
/// The same step on another receiver.
Term with_receiver(Syntax& syntax, const TermNode* step, const Term& receiver);

/// Whether the two are E[t] and E[r], for one E of one step or more.
bool is_same_chain(const TermNode* on_term, const TermNode* t, const TermNode* on_name, const Variable* r);
/// Whether an argument of any step mentions the variable.
bool chain_mentions(const TermNode* chain, const Variable* x);

}  // namespace f2dot
