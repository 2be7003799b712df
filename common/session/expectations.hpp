// The answers that a file states, in lines of the form `// expect RUNGS [OPTIONS]: ANSWERS`.
#pragma once

#include "common/session/session.hpp"

namespace f2dot {

struct Expectation {
  std::size_t line;
  Ladder rungs;
  std::string head, answers;  // the two sides of its colon
  Options options;
};

/// `dsub` is that rung, and `dsub+` is it and all above. Throws a Diagnostic at a line that cannot be read.
std::vector<Expectation> expectations_in(const Ladder& ladder, const std::string& name, const std::string& text,
                                         const Options& options);

/// What a program has to say, as an expectation would state it.
std::string answers_of(const Transcript& heard, Status status);

Ladder without_side_rungs(Ladder rungs);

/// The rungs of the ladder that accept all that this one does, references aside.
Ladder rungs_above(const Ladder& ladder, const Calculus& rung);

}  // namespace f2dot
