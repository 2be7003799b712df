#include "common/run/elaborate.hpp"

#include <algorithm>

#include "common/base/stack.hpp"

namespace f2dot {
namespace {

// Replaces each subterm by the elaboration of the premise that types it.
class Subterms final : public FieldVisitor {
 public:
  Subterms(Syntax& syntax, Proof proof, bool watch) : syntax_(syntax), proof_(proof), watch_(watch) {}

 private:
  // Premises come in the order of the subterms.
  void visit(Term& subterm) override {
    while (proof_->premises[next_]->judgement == Judgement::subtyping) ++next_;
    subterm = elaborate(syntax_, proof_->premises[next_++], watch_);
  }

  // A binder that the program leaves unnamed may still occur in the types of a body that was checked under it.
  void visit(Maybe<const Variable*>& binder) override {
    auto is_body_under_it = [&](Proof p) { return p->context == proof_->inner && !p->premises.empty(); };
    if (std::ranges::any_of(proof_->premises, is_body_under_it)) binder = proof_->inner->variable;
  }

  Syntax& syntax_;
  Proof proof_;
  bool watch_;
  std::size_t next_ = 0;
};

Term elaborate_node(Syntax& syntax, Proof proof, bool watch) {
  const TermNode* term = proof->term;
  if (as<Var>(term) != nullptr) return term;
  if (proof->rule->trait == Rule::restates) {
    Term restated = elaborate(syntax, proof->premises.back(), watch);
    if (proof->inner == nullptr) return restated;
    return syntax.term(term->span,
                       Received{proof->inner->variable, elaborate(syntax, proof->premises[0], watch), restated});
  }
  Subterms subterms(syntax, proof, watch);
  Term copy = term->form->rebuild(syntax, term, subterms);
  set_own_type(copy, proof->type);
  return copy;
}

}  // namespace

Term elaborate(Syntax& syntax, Proof typing, bool watch) {
  Proof own = typing;
  while (own->rule == &rule::Sub) own = own->premises[0];
  Term term = deep([&] { return elaborate_node(syntax, own, watch); });
  return watch && typing->judgement == Judgement::typing ? syntax.term(term->span, Watched{term, typing->type}) : term;
}

Term watch_all(Syntax& syntax, const Term& term) {
  if (as<Watched>(term) != nullptr) return term;
  Term copy = map_children(
      syntax, term.get(), [&](const Term& child) { return watch_all(syntax, child); }, [](Type t) { return t; });
  return term->form->role == Role::definition ? copy : syntax.term(term->span, Watched{copy, nullptr});
}

}  // namespace f2dot
