// The side conditions of the rules. For a small type they hold by computation. For a large one they are proved a
// definition at a time, by the lemmas of tools/coq/Sharing.v.
#pragma once

#include <map>

#include "common/syntax/syntax.hpp"
#include "tools/f2dot/coq_syntax.hpp"

namespace f2dot::coq {

class Facts {
 public:
  Facts(Syntax& syntax, Definitions& definitions) : syntax_(syntax), define_(definitions) {}

  /// Whether it is too large, as a tree, for Coq to walk at each use.
  bool is_large(Type type);

  /// Each gives a proof that needs no parentheses.
  std::string fresh(const std::vector<Type>& types);
  std::string in_scope(Type type);
  std::string independent(Type result);
  std::string opens(const Scope& scope, const Variable* x);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::size_t size(Type type);
  std::string measures(Type type);
  std::string opens(const Variable* x, std::uint32_t index, Type body, Type opened);
  std::string lemma(const std::string& statement, const std::string& proof);

  Syntax& syntax_;
  Definitions& define_;
  Map<Type, std::size_t> sizes_;
  std::map<std::string, std::string> proved_;  // by statement
  std::string text_;
};

}  // namespace f2dot::coq
