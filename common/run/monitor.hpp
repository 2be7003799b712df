// The soundness theorem, checked as a program runs.
#pragma once

#include "common/run/runtime_typing.hpp"

namespace f2dot {

/// A refuted check throws a Diagnostic.
class Monitor final : public Observer {
 public:
  Monitor(Typer& typer, Engine& engine) : runtime_(typer, engine, true), engine_(engine) {}

  std::uint64_t confirmed = 0;
  std::uint64_t undecided = 0;

  /// H |- v : T
  void check(const RuntimeValue& value, Environment environment, Type type, Span span);
  /// G |= H, for the bindings of `context` that `checked`, a prefix of it, lacks.
  void check_consistency(Context context, Context checked, Span span);

  void leave(const Watched& term, Environment environment, const RuntimeValue& value) override;
  /// The content against the store typing, which is the type that the location was made with.
  void stored(const RuntimeValue& location) override;

 private:
  [[noreturn]] void refute(const RuntimeValue& value, Type written, Type closed, Span span);

  RuntimeTyping runtime_;
  Engine& engine_;
  Map<Key<2>, Answer> answers_;
};

/// `a: {Type = Int}`, for each value that the types mention, and that those mention in turn.
std::vector<std::string> describe_values(Printer& printer, Context context, const std::vector<Type>& types);

}  // namespace f2dot
