// The warnings that only a finished typing can show.
#pragma once

#include "common/check/typer.hpp"
#include "common/elaborate/inference.hpp"
#include "common/text/source.hpp"

namespace f2dot {

/// A recursive type that the latest statement had to cut off, where its block ends.
std::optional<Diagnostic> outlived_type(const Typer& typer);
/// Each `f(a)` that passes `a` as the type argument, only because it has the type `Bot`.
std::vector<Diagnostic> bot_passed_as_type(const Syntax& syntax, const Sources& sources, Proof typing);
/// A query is `no`, and would be `yes` with these type arguments; or if there are none, with what else is filled in.
Diagnostic only_as_written(const Sources& sources, Printer& printer, Span term,
                           std::vector<elaborate::Inference> inferences);

}  // namespace f2dot
