#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "calculi/dsubbotandorrecfix/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::Fix)
