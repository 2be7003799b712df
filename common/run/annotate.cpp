#include "common/run/annotate.hpp"

#include <algorithm>

#include "common/base/shallow.hpp"
#include "common/syntax/chain.hpp"

namespace f2dot {
namespace {

// Replaces each subterm by the annotated form of the premise that types it.
class Subterms final : public FieldVisitor {
 public:
  Subterms(Syntax& syntax, Proof proof, bool watch) : syntax_(syntax), proof_(proof), watch_(watch) {}

 private:
  // Premises come in the order of the subterms.
  void visit(Term& subterm) override {
    while (proof_->premises[next_]->judgement == Judgement::subtyping) ++next_;
    subterm = annotate(syntax_, proof_->premises[next_++], watch_);
  }

  // A binder that the program leaves unnamed may still occur in the types of a body that was checked under it.
  void visit(Maybe<const Variable*>& binder) override {
    auto is_body_under_it = [&](Proof p) { return p->context == proof_->inner() && !p->premises.empty(); };
    if (std::ranges::any_of(proof_->premises, is_body_under_it)) binder = proof_->inner()->variable;
  }

  Syntax& syntax_;
  Proof proof_;
  bool watch_;
  std::size_t next_ = 0;
};

// Recv: E[t] runs as `let r = t in E[r]`.
Term named_receiver(Syntax& syntax, Proof proof, bool watch) {
  Received named{proof->inner()->variable, annotate(syntax, proof->premises[0], watch),
                 annotate(syntax, proof->premises[1], watch)};
  for (const TermNode* at = receiver_of(proof->premises[1]->term); as<Var>(at) == nullptr; at = receiver_of(at)) {
    ++named.depth;
  }
  return syntax.term(proof->term->span, std::move(named));
}

// A call of a field, t.m(u), runs as `let r = t.m in r.apply(u)`, at the cost that the engines give it.
Term called_field(Syntax& syntax, Proof proof, bool watch) {
  Term restated = annotate(syntax, proof->premises[0], watch);
  const TermNode* call = unwatched(restated);
  Received named{};
  if (const auto* already = as<Received>(call)) {
    named = *already;
  } else {
    named.x = syntax.variable(
        {syntax.names.intern("r"), (proof->context != nullptr ? proof->context->variable->rank : 0) + 1});
    named.receiver = receiver_of(call);
    named.use = with_receiver(syntax, call, syntax.term(call->span, Var{named.x}));
  }
  named.toll = label_of(proof->term) == syntax.apply_label ? 1 : 0;
  named.step = proof->rule->name;
  return syntax.term(call->span, std::move(named));
}

Term annotate_node(Syntax& syntax, Proof proof, bool watch) {
  const TermNode* term = proof->term;
  if (as<Var>(term) != nullptr) return term;
  if (proof->rule->trait == Rule::restates) {
    return proof->inner() != nullptr ? named_receiver(syntax, proof, watch) : called_field(syntax, proof, watch);
  }
  Subterms subterms(syntax, proof, watch);
  Term copy = term->form->rebuild(syntax, term, subterms);
  set_own_type(copy, proof->type);
  return copy;
}

}  // namespace

Term annotate(Syntax& syntax, Proof typing, bool watch) {
  Proof own = typing;
  while (own->rule == &rule::Sub) own = own->premises[0];
  Term term = shallow(
      {word(&syntax), word(watch)}, [&syntax, watch](Proof node) { return annotate_node(syntax, node, watch); }, own);
  return watch && typing->judgement == Judgement::typing ? syntax.term(term->span, Watched{term, typing->type}) : term;
}

Term watch_all(Syntax& syntax, const Term& term) {
  if (as<Watched>(term) != nullptr) return term;
  Term copy = map_children(
      syntax, term.get(), [&](const Term& child) { return watch_all(syntax, child); }, [](Type t) { return t; });
  return term->form->role == Role::definition ? copy : syntax.term(term->span, Watched{copy, nullptr});
}

}  // namespace f2dot
