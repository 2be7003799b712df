// What the typing rules throw, and how it is put into words.
#pragma once

#include <optional>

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

/// The rules give the place and the message. The other fields are facts that a better message can be made from.
struct TypeError {
  Span span;
  Phrase message;
  std::optional<Goal> goal = {};  // a subtyping that failed
  std::vector<Phrase> hints = {};
  std::vector<Phrase> notes = {};

  const TermNode* term = nullptr;  // it has the type `found`, and not the type `expected`
  Type found = nullptr, expected = nullptr;
  const TermNode* call = nullptr;  // whose function has the type `function`, and does not take its argument
  Type function = nullptr;
  const Variable* receiver = nullptr;  // with `missing`: the variable that lacked that member
  Name missing = nullptr;
  std::vector<std::pair<const Variable*, Span>> named = {};  // the receivers that Recv had named
  std::vector<TypeError> others = {};                        // why the other overloads do not fit
  bool undecided = false;
  std::vector<Goal> growth = {};
};

/// What a message is made with.
struct Wording {
  Search& search;
  Printer& printer;
  FunctionRef<std::string(Span)> excerpt;
  std::size_t most_lines;  // of reasons
};

Diagnostic diagnose(const Wording& wording, const TypeError& error);

// failure.cpp

/// Why a subtyping fails: a tree of the premises and the alternatives that do. With `is_stated`, the reader has seen
/// the goal itself already.
std::vector<std::string> explain_failure(const Wording& wording, const Goal& goal, bool is_stated);
std::vector<std::string> explain_growth(const Wording& wording, const std::vector<Goal>& growth);

// gaps.cpp

/// Where Scala would accept the failed goal and these rules cannot derive it, says so, and what to write.
void note_what_has_no_rule(const Wording& wording, TypeError& error);

// advice.cpp

/// Whether a function that takes a type was given a term.
bool lacks_type_argument(const Syntax& syntax, const TypeError& error);
/// The error in the words of what the program wrote, where the rules saw an encoding; and with hints from its facts.
TypeError reworded(const Wording& wording, TypeError error, std::vector<std::string>& hints);

}  // namespace f2dot
