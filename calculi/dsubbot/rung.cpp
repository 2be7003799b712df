#include "calculi/dsubbot/rung.hpp"
#include "calculi/d/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::DsubBot)
