#include "common/assemble.hpp"
#include "tests/example/machine.hpp"

F2DOT_RUNG(f2dot::Sums)
