// One program on many rungs.
#pragma once

#include "common/session/session.hpp"

namespace f2dot {

/// What one rung makes of one file.
struct RungResult {
  const Calculus* rung;
  Status status = Status::success;
  Transcript heard = {};
  std::string derivations = {};  // in HTML

  /// The values and answers without their types, which is what rungs agree or differ on.
  [[nodiscard]] std::vector<std::string> answers() const {
    std::vector<std::string> all;
    for (const Reply& reply : heard.replies) all.push_back(reply.brief());
    if (status != Status::success || all.empty()) all.emplace_back(describe(status));
    return all;
  }
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> all;
    for (const Reply& reply : heard.replies) all.push_back(reply.text);
    return all;
  }
};

std::vector<RungResult> run_everywhere(const Ladder& ladder, const std::string& name, const std::string& bytes,
                                       Options options, bool with_derivations);

/// One line for each group of rungs that agree, with the answers first. Under it go its error or its disputed answers.
std::string compare_as_text(const std::vector<RungResult>& cells, bool colour);

}  // namespace f2dot
