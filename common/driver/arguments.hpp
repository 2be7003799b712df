#pragma once

#include <span>

#include "common/report/outline.hpp"
#include "common/report/trace.hpp"

namespace f2dot {

struct Command {
  std::string_view name, operands, summary;
};

inline constexpr std::uint64_t default_programs = 1000, default_judgements = 200'000;

struct Arguments {
  std::string command;  // empty if none was named
  std::vector<std::string> operands;
  std::optional<std::string> text;  // -e
  std::optional<std::string> rung;
  std::optional<std::string> rungs;  // for `compare`, separated by commas
  std::optional<std::string> against;
  bool all = false;
  Options options;
  Format format = Format::text;
  std::optional<std::size_t> line;
  std::size_t steps = default_trace_steps;
  std::uint64_t seed = 1;
  std::optional<std::uint64_t> count;
  bool json = false;
  bool fragment = false, all_steps = false;  // for LaTeX
  std::optional<std::size_t> width;
  bool pushback = false;
};

/// Nothing, if `--help` or `--version` has been answered. Throws a Diagnostic on wrong usage.
std::optional<Arguments> parse_arguments(std::span<char*> argv, const std::string& program, std::string_view summary,
                                         std::span<const Command> commands);

[[noreturn]] void wrong_usage(const std::string& message);

}  // namespace f2dot
