// One program on one rung, checked; and what the page may ask about it.
#pragma once

#include "tools/web/views.hpp"

namespace f2dot::web {

inline constexpr const char* file_name = "program";

Options options_of(const Json& request);

class Job final : Listener {
 public:
  Job(const Json& request, const Calculus& rung);

  /// With `on_answer` it also runs, and tells of each answer as it comes.
  Json result(std::optional<FunctionRef<void(const Json&)>> on_answer);
  Json verdict();
  Json derivation(bool pushes_back);
  Json core();
  Json trace();
  /// What could stand at the hole that starts at `from`: the names in scope, and the members of the last variable.
  Json completions();

 private:
  void reply(const Reply& reply) override;
  void diagnostic(const Diagnostic& diagnostic) override { problems_.push_back(diagnostic); }
  void warning(const Diagnostic& warning) override { problems_.push_back(warning); }
  [[nodiscard]] bool wants_bindings() const override { return true; }

  /// The statements before the first one in error. Null if there are none.
  Session* sound_part();
  /// The statement that starts at `from`.
  const Statement* chosen();

  const Json& request_;
  std::string text_;
  Offsets offsets_;
  std::vector<Diagnostic> problems_;
  std::function<void(const Reply&)> on_reply_;
  Session whole_;
  Status status_;
  std::optional<Session> part_;
};

}  // namespace f2dot::web
