#include "calculi/dsubbotandorrec/rung.hpp"
#include "calculi/dsubbotandorrec/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::Rec)
