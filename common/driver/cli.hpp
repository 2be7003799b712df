// All that a rung's `main` needs. It includes nothing, which keeps the build short.
#pragma once

namespace f2dot {

struct Calculus;

/// As in common/rung.hpp.
template <class L>
const Calculus& calculus();  // NOLINT(readability-redundant-declaration)

/// The whole of `f2dot-RUNG`.
int run_rung(const Calculus& calculus, int argc, char** argv);

}  // namespace f2dot
