// Whether a file gives the answers that it states, and if not, where and why.
#pragma once

#include "common/session/expectations.hpp"

namespace f2dot {

struct Mark {
  std::size_t checks = 0;
  std::string failure = {};               // the first; empty if the file gives every answer that it states
  std::vector<std::string> reasons = {};  // the checker's, for a query that should have been `yes`
  std::optional<Diagnostic> error = {};
  std::size_t line = 0;                   // of the expectation
  bool is_to_do = false;                  // it fails because a hole is not filled
  std::vector<std::string> changes = {};  // what a submission has changed besides its holes
};

/// Throws a Diagnostic if the file states nothing.
Mark mark(const Ladder& ladder, const std::string& name, const std::string& bytes, Options options);

struct Document {
  std::string name, bytes;
};

/// Marks the teacher's file, with its holes filled as the submission fills them.
Mark mark_against(const Ladder& ladder, const Document& key, const Document& submission, const Options& options);

}  // namespace f2dot
