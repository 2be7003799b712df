// Saved derivations. docs/derivations.md describes the format.
#pragma once

#include "common/session/session.hpp"

namespace f2dot {

inline constexpr std::string_view derivation_format = "f2dot-derivation";
inline constexpr int derivation_version = 2;
inline constexpr std::array<std::string_view, 5> judgement_names{"subtyping", "typing", "lookup", "definition",
                                                                 "value"};
inline constexpr std::array<std::string_view, 3> origin_names{"term", "subtyping", "value"};

std::string save_derivations(Session& session, const std::vector<const Statement*>& statements);

/// A statement of a saved file that the rule checker has accepted.
struct Verified {
  Syntax& syntax;
  Claim claim;
  std::vector<const Binding*> bindings;  // those of its context that it needs
  std::string line;
};

/// Runs the rule checker on a saved file, and reports each statement that it proves.
/// Throws a Diagnostic: `bad_input` if the file cannot be read, `rejected` if it is wrong.
void verify_derivations(const Calculus& calculus, std::string_view json, FunctionRef<void(const Verified&)> report);
/// The lines alone.
std::vector<std::string> verify_derivations(const Calculus& calculus, std::string_view json);
/// The calculus that a saved file is for.
std::string calculus_of_derivations(std::string_view json);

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
