// The commands that work on one calculus. `f2dot` shares them with the rungs' own executables.
#pragma once

#include "common/driver/arguments.hpp"

namespace f2dot {

struct Input {
  std::string name, bytes;
};

/// The one program that the arguments name.
Input read_input(const Arguments& arguments, std::size_t limit = source_limit);
inline constexpr std::size_t derivation_limit = 512U << 20U;

/// Runs a checked program quietly, if it has a `query dynamic`.
Status answer_dynamic_queries(Session& session, Listener& reporter);
/// Those that `explain` is asked about.
std::vector<const Statement*> chosen_statements(const Session& session, const Arguments& arguments,
                                                const std::string& file);

/// A program that has been checked on one rung. Nothing has been reported yet.
struct Checked {
  Checked(const Calculus& calculus, const Arguments& arguments, const Input& input);
  std::unique_ptr<Session> session;
  Transcript heard;
  Status status;

  /// Passes on the warnings and the errors. Returns the status.
  Status report(Listener& listener) const;
};

/// run, check, explain, core or trace.
Status process(const Checked& program, const Arguments& arguments, const Input& input);
Status verify(const Calculus& calculus, const Arguments& arguments, const Input& input);
/// For `rules` and `diff`.
bool wants_latex(const Arguments& arguments);
/// `above` are the rungs that must agree.
Status fuzz(const Calculus& calculus, const Ladder& above, const Arguments& arguments);

}  // namespace f2dot
