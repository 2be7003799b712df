#pragma once

#include <functional>

#include "common/report/closures.hpp"
#include "common/session/session.hpp"

namespace f2dot {

inline constexpr std::size_t default_trace_steps = 200;

/// Writes each step of an engine. It is also the listener of the run, so that it can head each statement's steps.
class Tracer final : public Observer, public Listener {
 public:
  /// Shows at most `most` steps of each statement.
  Tracer(Session& session, Listener& results, std::size_t most, std::function<void(const std::string&)> write)
      : session_(session),
        results_(results),
        most_(most),
        write_(std::move(write)),
        closures_(session.syntax(), session.engine(),
                  [this](const std::string& line) { write_(indentation() + line + "\n"); }) {}

  void evaluating(const Statement& statement) override;
  void evaluated(const Statement& statement, const RuntimeValue& value) override;
  void reply(const Reply& reply) override { results_.reply(reply); }
  void diagnostic(const Diagnostic& diagnostic) override { results_.diagnostic(diagnostic); }

  void enter(const Watched& term, Environment, Fuel fuel) override;
  void leave(const Watched& term, Environment, const RuntimeValue& value) override;
  void stored(const RuntimeValue& location) override;
  [[nodiscard]] bool wants_steps() const override { return steps_ <= most_; }
  void machine_step(const TermNode* control, const RuntimeValue& value, Environment environment,
                    const std::vector<Pending>& continuation) override;
  void reduction(std::string_view rule, const TermNode* before, const TermNode* redex,
                 const std::vector<const StoreEntry*>& entries) override;

 private:
  bool take_step();
  [[nodiscard]] bool has_environments() const { return session_.options().engine != EngineKind::small_step; }
  [[nodiscard]] std::string indentation() const;

  Session& session_;
  Listener& results_;
  std::size_t most_;
  std::function<void(const std::string&)> write_;
  Closures closures_;
  Style style_;
  std::size_t steps_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace f2dot
