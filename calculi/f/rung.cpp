#include "calculi/f/rung.hpp"
#include "calculi/f/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::SystemF)
