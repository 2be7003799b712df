// Derivations of `dot`, as proofs in the rules of tools/coq/Rules.v. Each node is a lemma, and Coq searches for
// nothing.
#pragma once

#include "common/proof/rule_checker.hpp"
#include "tools/f2dot/coq_facts.hpp"

namespace f2dot::coq {

class Lemmas {
 public:
  Lemmas(Syntax& dot, Definitions& definitions) : facts(dot, definitions), dot_(dot.calculus), define_(definitions) {}

  Facts facts;

  std::string statement(const Claim& claim);
  /// A term that proves the conclusion in `context`, which may be longer than its own.
  std::string cite(Proof proof, Context context);

  [[nodiscard]] std::string text() const { return facts.text() + text_; }

 private:
  std::string lemma(Proof proof);
  std::string application(const Derivation& node);
  std::vector<std::string> side_conditions(const Derivation& node);
  std::string members(const Derivation& object, Type declared, std::size_t& next);
  std::string chain(const TermNode* on_name);

  const Calculus& dot_;
  Definitions& define_;
  Map<Proof, std::size_t> numbers_;
  std::string text_;
};

}  // namespace f2dot::coq
