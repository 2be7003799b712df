#include "calculi/dotmut/rung.hpp"

#include "calculi/dot/machine.hpp"
#include "calculi/dsubbotandorrecfixmut/machine.hpp"
#include "common/assemble.hpp"

F2DOT_RUNG(f2dot::DotMut)
