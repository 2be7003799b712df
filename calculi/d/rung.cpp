#include "calculi/d/rung.hpp"
#include "calculi/d/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::D)
