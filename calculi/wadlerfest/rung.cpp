#include "calculi/wadlerfest/rung.hpp"

#include "calculi/dot/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::Wadlerfest)
