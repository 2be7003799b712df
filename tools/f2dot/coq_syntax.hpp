// The syntax of `dot`, as tools/coq/Syntax.v has it. Each node is defined once, so sharing survives.
#pragma once

#include "common/base/map.hpp"
#include "common/proof/derivation.hpp"

namespace f2dot::coq {

/// Any text as a comment that it cannot end.
std::string comment(std::string_view text);
/// Any bytes as a term of type `string`.
std::string string(std::string_view text);
std::string constant(const Constant& constant);

/// Each function gives an expression that needs no parentheses, and defines what that mentions.
class Definitions {
 public:
  /// An object that does not name its self is given the variable that its derivation in `proofs` has.
  explicit Definitions(std::span<const Proof> proofs);

  std::string variable(const Variable* x);
  std::string label(Name label);
  std::string type(Type type);
  std::string term(const TermNode* term);
  std::string context(Context context);

  [[nodiscard]] std::string text() const;

 private:
  std::string form(Type type);
  std::string form(const TermNode* term);
  std::string annotation(Type type);
  std::string identifier(const void* node, Name name);
  std::string define(const void* node, char letter, const char* sort, const std::string& body);

  Map<const TermNode*, const Variable*> selves_;
  Map<const void*, std::string> names_;
  std::vector<const Variable*> variables_;
  std::string text_;
};

}  // namespace f2dot::coq
