#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "calculi/dsubbotandorrecfixmut/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(dsubbotandorrecfixmut, f2dot::Mut)
