#pragma once

#include <functional>

#include "common/check/search.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

/// A sentence with types and names in it. Most errors are backtracked over, so they are printed only on demand.
struct Phrase {
  using Part = boost::variant2::variant<const char*, Type, Name, const Variable*>;
  std::vector<Part> parts;

  Phrase(std::initializer_list<Part> all = {}) : parts(all) {}
  void add(std::initializer_list<Part> more) { parts.insert(parts.end(), more); }
  [[nodiscard]] std::string show(Printer& printer) const;
};

/// Thrown by the typing rules.
struct TypeError {
  Span span;
  Phrase message;
  std::vector<Premise> path = {};  // of a subtyping that failed
  std::vector<Phrase> hints = {};
  const Variable* receiver = nullptr;  // with `missing`: the variable that lacked that member
  Name missing = nullptr;
  bool undecided = false;
};

/// One line for each named step on the way down, and why the last fails.
std::vector<std::string> explain_failure(Search& search, Printer& printer, const std::vector<Premise>& path);

Diagnostic diagnose(Search& search, Printer& printer, const TypeError& error);

}  // namespace f2dot
