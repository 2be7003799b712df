// Typing a term that takes its receiver apart: an application here, a selection or a method call further up.
#pragma once

#include "common/check/typer.hpp"

namespace f2dot {

/// One way to read the term: a kind of type that the receiver may have, and how to go on from a typing at it.
struct Reading {
  Shape shape;
  FunctionRef<Proof(Proof receiver)> conclude;
};

/// Tries every reading at every type of the receiver. `wanted` says what the receiver should have been: "a function",
/// "a field".
Proof eliminate(Typer& y, const Task& task, const Term& receiver, std::initializer_list<Reading> readings,
                const char* wanted);

/// A call or selection whose receiver is no variable.
Proof type_chain(Typer& y, const Task& task);

}  // namespace f2dot
