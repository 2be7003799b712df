// What Tab offers in the REPL.
#pragma once

#include <span>

#include "common/session/session.hpp"

namespace f2dot {

struct Completions {
  std::size_t typed = 0;  // how many bytes before the cursor each of the words starts with
  std::vector<std::string> words;
};

/// For the text of a line up to the cursor. The session is as it was afterwards.
Completions complete(Session& session, const Ladder& ladder, std::span<const std::string_view> commands,
                     const std::string& line);

}  // namespace f2dot
