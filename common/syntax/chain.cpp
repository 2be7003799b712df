#include "common/syntax/chain.hpp"

namespace f2dot {
namespace {

struct StepParts final : FieldVisitor {
  explicit StepParts(const TermNode* term) {
    if (term->form->role == Role::has_receiver) term->form->inspect(*term, *this);
  }
  void visit(Term& part) override { (receiver == nullptr ? receiver : argument) = part.get(); }
  void visit(Name& name) override { label = name; }

  const TermNode* receiver = nullptr;
  const TermNode* argument = nullptr;
  Name label = nullptr;
};

}  // namespace

const TermNode* receiver_of(const TermNode* term) { return StepParts(term).receiver; }

const TermNode* argument_of(const TermNode* step) { return StepParts(step).argument; }

Name label_of(const TermNode* step) { return StepParts(step).label; }

Term with_receiver(Syntax& syntax, const TermNode* step, const Term& receiver) {
  bool is_first = true;
  return map_children(
      syntax, step, [&](const Term& part) { return std::exchange(is_first, false) ? receiver : part; },
      [](Type t) { return t; });
}

bool is_same_chain(const TermNode* on_term, const TermNode* t, const TermNode* on_name, const Variable* r) {
  do {
    StepParts one(on_term);
    StepParts two(on_name);
    if (one.receiver == nullptr || on_term->form != on_name->form || one.label != two.label ||
        !same(one.argument, two.argument)) {
      return false;
    }
    on_term = one.receiver;
    on_name = two.receiver;
  } while (as<Var>(on_name) == nullptr);
  return as<Var>(on_name)->x == r && same(on_term, t);
}

bool chain_mentions(const TermNode* chain, const Variable* x) {
  for (StepParts step(chain); step.receiver != nullptr; step = StepParts(step.receiver)) {
    if (step.argument != nullptr && mentions(step.argument, x)) return true;
  }
  return false;
}

}  // namespace f2dot
