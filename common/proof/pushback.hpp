// Transitivity pushback (sections 6.5, 7.2 and 7.5): a derivation of subtyping is rebuilt until its last rule is not
// Trans, so that it can be inverted.
//
// The lemma is by cases on the two rules under a Trans at the root. Each rung's pushback.cpp has the cases for its own
// rules. A case may leave Trans in the premises, and so none needs to look under a binder.
#pragma once

#include <vector>

#include "common/check/deriver.hpp"
#include "common/proof/pushback_cases.hpp"

namespace f2dot {

/// What came of pushing back one derivation.
struct Rebuilt {
  struct Step {
    Proof first, second;
    const char* what;
    std::size_t depth;  // how many steps it is a part of
  };
  enum class End : std::uint8_t { done, no_value, no_case, too_large };

  std::vector<Step> steps = {};
  std::size_t shown = SIZE_MAX;  // how many of them a report is to list
  End end = End::done;
  Proof proof = nullptr;                    // if it is done
  const Variable* no_value = nullptr;       // the variable that it stopped at
  std::uint64_t size_before = 0, size = 0;  // as trees
};

class Pushback {
 public:
  /// `limit` is on the size of each derivation as a tree, and on the number of steps.
  static Rebuilt run(Deriver& deriver, Context context, Proof proof, std::uint64_t limit);

  // For the cases.

  Deriver& deriver;
  Syntax& syntax;
  const Context context;  // the claim's; J is empty

  /// The lemma itself.
  Proof precise(Proof proof);
  /// The exact form of a lookup. If its variable has no value there is none, and pushback stops.
  Lookup exact(Proof typing);
  Lookup exact(Lookup lookup);
  /// Notes that the typing gives a part of the value's own type.
  Proof own(Proof typing) { return *own_.insert(typing).first; }

  Proof trans(Proof a, Proof b, Context inner = nullptr) { return deriver.trans(longer(context, inner), a, b); }
  Proof refl(Type type) { return deriver.refl(context, type); }
  /// S <: U by this rule, where `a` is about S and `b` about U.
  Proof by(const Rule& rule, Proof a, Proof b, std::initializer_list<Proof> premises = {}, Binds binds = {}) {
    return deriver.subtyping(rule, {context, a->left, b->type}, premises, binds);
  }

  /// Narrowing. The last premise of `binder` is under its variable; here it is under that of `inner`. Where it used
  /// the old bound, by the rule `reads`, it now goes on from the new one by `narrower`, if that is not null.
  Proof narrowed(Proof binder, Context inner, Proof narrower = nullptr, const Rule& reads = rule::Var);
  /// Substitution. Likewise, but a value takes the place of the variable; `typing` gives it the variable's type.
  Proof instantiated(Proof binder, Proof typing);

 private:
  Pushback(Deriver& with, Context in, std::uint64_t limit)
      : deriver(with), syntax(with.syntax), context(in), limit_(limit) {}

  Proof join(Proof a, Proof b);
  void spend();
  std::uint64_t size_of(Proof proof);

  std::uint64_t limit_, spent_ = 0;
  std::size_t depth_ = 0;
  Rebuilt rebuilt_;
  Set<Proof> own_;
  Map<Proof, std::uint64_t> sizes_;
};

/// What a rule that has Trans built in goes on with: its last premise if that is a subtyping, or else null.
inline Proof continuation_of(Proof proof) {
  return !proof->premises.empty() && proof->premises.back()->judgement == Judgement::subtyping ? proof->premises.back()
                                                                                               : nullptr;
}

}  // namespace f2dot
