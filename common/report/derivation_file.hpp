// Saved derivations. docs/derivations.md describes the format.
#pragma once

#include "common/session/session.hpp"

namespace f2dot {

inline constexpr std::string_view derivation_format = "f2dot-derivation";
inline constexpr int derivation_version = 1;
inline constexpr std::array<std::string_view, 5> judgement_names{"subtyping", "typing", "lookup", "definition",
                                                                 "value"};
inline constexpr std::array<std::string_view, 3> origin_names{"term", "subtyping", "value"};

std::string save_derivations(Session& session, const std::vector<const Statement*>& statements);

/// Runs the rule checker on a saved file, and returns a line for each statement that it proves.
/// Throws a Diagnostic: `bad_input` if the file cannot be read, `rejected` if it is wrong.
std::vector<std::string> verify_derivations(const Calculus& calculus, std::string_view json);
/// The calculus that a saved file is for.
std::string calculus_of_derivations(std::string_view json);

// The `text` of each kind of entry. The reader prints them again, so what a person reads is what was checked.
std::string entry_text(const Syntax& syntax, Type type);
std::string entry_text(const Syntax& syntax, const TermNode* term);
std::string entry_text(const Syntax& syntax, const Binding& binding);
std::string entry_text(const Syntax& syntax, const Claim& claim);

/// The names of a form's fields, one after another.
class FieldNames {
 public:
  explicit FieldNames(std::string_view all) : rest_(all) {}
  std::string next() {
    std::string name(rest_.substr(0, rest_.find(',')));
    rest_.remove_prefix(std::min(rest_.size(), name.size() + 2));
    return name;
  }

 private:
  std::string_view rest_;
};

}  // namespace f2dot
