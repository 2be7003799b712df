#include "calculi/fsub/rung.hpp"
#include "calculi/f/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(fsub, f2dot::Fsub)
