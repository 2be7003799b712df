#include "calculi/dsubbotandor/rung.hpp"
#include "calculi/d/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(dsubbotandor, f2dot::AndOr)
