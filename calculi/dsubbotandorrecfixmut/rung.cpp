#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "calculi/dsubbotandorrecfixmut/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::Mut)
