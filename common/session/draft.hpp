#pragma once

#include "common/elaborate/elaborator.hpp"

namespace f2dot {

/// What came of one go of the elaborator at a statement.
struct Draft : elaborate::Elaborated, elaborate::Noticed {
  std::vector<Diagnostic> errors = {};       // in names and types
  std::vector<Diagnostic> type_errors = {};  // in the shape of the term, which `--unchecked` may overlook
  std::vector<Diagnostic> warnings = {};
  std::vector<elaborate::Inference> inferences = {};
  std::optional<TypeError> failure = {};     // of a part that inference needed
  std::vector<Span> unbound_variables = {};  // if those are all that is wrong
  bool depends_on_error = false, cannot_run = false;

  [[nodiscard]] bool is_whole() const { return errors.empty() && type_errors.empty() && !depends_on_error && !failure; }
};

Draft draft(const elaborate::Setting& setting, const surface::Statement& written, elaborate::Mode mode);

}  // namespace f2dot
