// Narrowing and substitution, on derivations. Both copy a derivation to another context, and differ only in what
// becomes of each use of the variable's bound. Neither looks at any other rule, since Trans is an axiom.
#include "common/base/stack.hpp"
#include "common/proof/pushback.hpp"

namespace f2dot {
namespace {

class Transport {
 public:
  /// `use` is given the copy of each node that applies `reads` to the last variable of `from`.
  Transport(Deriver& deriver, Context from, Context to, const Variable* x, const Rule& reads,
            FunctionRef<Proof(Derivation)> use)
      : deriver_(deriver), from_(from), reads_(reads), use_(use) {
    contexts_.emplace(from, to);
    variables_.emplace(from->variable, x);
  }

  Proof proof(Proof node) {
    if (!is_prefix(from_, node->context)) return node;  // by weakening
    if (Proof known = find_or(proofs_, node)) return known;
    Derivation copy{node->rule, node->judgement, context(node->context), nullptr, type(node->left), type(node->type),
                    {}};
    if (node->term != nullptr) copy.term = deriver_.var(variable(subject(node)));
    const Variable* read = node->term != nullptr ? subject(node) : node->left->innermost;
    if (node->rule->name == reads_.name && read == from_->variable) return proofs_[node] = use_(copy);
    std::vector<Context> binds;
    for (Context inner : node->binds) binds.push_back(context(inner));
    std::vector<Proof> premises;
    for (Proof premise : node->premises) premises.push_back(deep([&] { return proof(premise); }));
    copy.premises = premises;
    copy.binds = binds;
    return proofs_[node] = deriver_.derive(copy);
  }

 private:
  const Variable* variable(const Variable* x) { return find_or(variables_, x, x); }

  Type type(Type old) {
    return old != nullptr
               ? deriver_.syntax.rename(old, from_->variable->rank, [&](const Variable* x) { return variable(x); })
               : nullptr;
  }

  Context context(Context old) {
    if (auto known = contexts_.find(old); known != contexts_.end()) return known->second;
    Context parent = deep([&] { return context(old->parent); });
    const Variable* x = variables_[old->variable] = deriver_.fresh(parent, old->variable->name);
    return contexts_[old] = deriver_.extend(parent, x, type(old->type), old->origin);
  }

  Deriver& deriver_;
  Context from_;
  const Rule& reads_;
  FunctionRef<Proof(Derivation)> use_;
  Map<Context, Context> contexts_;
  Map<const Variable*, const Variable*> variables_;
  Map<Proof, Proof> proofs_;
};

}  // namespace

Proof Pushback::narrowed(Proof binder, Context inner, Proof narrower, const Rule& reads) {
  auto use = [&](Derivation copy) {
    copy.type = inner->type;
    Proof read = deriver.derive(copy);
    if (narrower == nullptr) return read;
    return copy.term != nullptr ? deriver.sub(copy.context, read, narrower)
                                : deriver.trans(copy.context, read, narrower);
  };
  return Transport(deriver, binder->inner(), inner, inner->variable, reads, use).proof(binder->premises.back());
}

Proof Pushback::instantiated(Proof binder, Proof typing) {
  auto use = [&](const Derivation&) { return typing; };
  return Transport(deriver, binder->inner(), context, subject(typing), rule::Var, use).proof(binder->premises.back());
}

}  // namespace f2dot
