#include "tests/example/rung.hpp"

#include "calculi/f/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(fsubbot, f2dot::fsubbot::FsubBot)
