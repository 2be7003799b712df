#include "calculi/stlc/rung.hpp"
#include "calculi/stlc/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::Stlc)
