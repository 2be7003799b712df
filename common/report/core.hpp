#pragma once

#include "common/session/session.hpp"

namespace f2dot {

/// The program in the rung's own forms alone, laid out for reading.
std::string show_core(Session& session, std::size_t first = 0);

}  // namespace f2dot
