#include "common/proof/audit.hpp"

#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/calculus.hpp"

namespace f2dot {

struct RuleChecker::State {
  Syntax& syntax;
  Set<Proof> proofs = {};
  Set<Context> contexts = {};
  Set<Key<2>> scoped = {};

  // Every free variable is bound, and every form is one that the rung can write.
  bool is_scoped(Type type, Context context) {
    Context scope = scope_of(context, type);
    if (type->innermost != nullptr && scope == nullptr) return false;
    if (scoped.contains(key(type, scope))) return true;
    auto* is_writable = syntax.calculus.of(type).is_writable;
    bool fine = is_writable == nullptr || is_writable(syntax, type);
    deep([&] {
      each_child(
          type, [&](Type child) { fine = fine && is_scoped(child, scope); },
          [&](const Variable* x) { fine = fine && find(scope, x) != nullptr; });
    });
    if (fine) scoped.insert(key(type, scope));
    return fine;
  }

  bool is_well_formed(Type type, Context context) { return type->reach == 0 && is_scoped(type, context); }

  // Rising ranks make each variable fresh. Values come first, and what subtyping binds comes last.
  bool is_well_formed(Context context) {
    std::vector<Context> unseen;
    for (Context b = context; b != nullptr && !contexts.contains(b); b = b->parent) {
      if (b->parent != nullptr && (b->parent->variable->rank >= b->variable->rank ||
                                   (b->origin != Origin::subtyping && b->origin != b->parent->origin))) {
        return false;
      }
      unseen.push_back(b);
    }
    for (Context b : unseen) {
      if (b->type != nullptr && !is_well_formed(b->type, b)) return false;
    }
    contexts.insert(unseen.begin(), unseen.end());
    return true;
  }

  void check(Proof proof) {
    if (proofs.contains(proof)) return;
    for (Proof premise : proof->premises) deep([&] { check(premise); });
    Audit(*this, *proof).run();
    proofs.insert(proof);
  }
};

RuleChecker::RuleChecker(Syntax& syntax) : state_(new State{syntax}) {}
RuleChecker::~RuleChecker() = default;

std::optional<Flaw> RuleChecker::check(Proof proof, const Claim& claim) {
  try {
    state_->check(proof);
  } catch (Flaw& flaw) {
    return std::move(flaw);
  }
  if (proof->judgement != claim.judgement || !same(proof->term, claim.term) || !same(proof->left, claim.left) ||
      !same(proof->type, claim.type) || !is_prefix(proof->context, claim.context)) {
    return Flaw{proof, "its conclusion is not the statement claimed"};
  }
  Origin origin = claim.dynamic ? Origin::value : Origin::term;
  if (!state_->is_well_formed(claim.context) || (claim.context != nullptr && claim.context->origin != origin) ||
      (claim.judgement == Judgement::value && !claim.dynamic)) {
    return Flaw{proof, "the context of the statement claimed is ill-formed"};
  }
  return std::nullopt;
}

Audit::Audit(RuleChecker::State& state, const Derivation& node)
    : syntax(state.syntax), state_(state), node_(node), context_(node.context) {}

void Audit::run() {
  const Rule& rule = *node_.rule;
  bool is_subtyping = node_.judgement == Judgement::subtyping;
  require(syntax.calculus.rules.has(rule), "this calculus has no such rule");
  require(
      node_.judgement == rule.judgement || (node_.judgement == Judgement::lookup && rule.trait == Rule::serves_lookup),
      node_.judgement == Judgement::lookup ? "a lookup may use only Var, VarUnpack and Sub"
                                           : "the rule concludes another kind of judgement");
  require((node_.left != nullptr) == is_subtyping && (node_.term == nullptr) == is_subtyping,
          "the conclusion is malformed");
  require(state_.is_well_formed(context_), "the context binds a variable that is not fresh, or is ill-scoped");
  well_formed(type());
  if (is_subtyping) well_formed(left());
  if (node_.judgement == Judgement::lookup) {
    require(restricted(context_, &binding(term<Var>().x)) == context_, "a lookup of x must be in G[x]");
  } else if (node_.judgement == Judgement::value) {
    require(binding(term<Var>().x).origin == Origin::value, "the subject is not a value");
  } else if (!is_subtyping) {
    require(context_ == nullptr || context_->origin != Origin::subtyping,
            "a term is typed under a binder of subtyping");
  }
  rule.check(*this);
  require(taken_ == node_.premises.size(), "the node has more premises than its rule");
  require(node_.inner == nullptr || node_.inner == context_, "the rule binds no variable");
}

void Audit::require(bool condition, std::string_view otherwise) const {
  if (!condition) throw Flaw{&node_, std::string(otherwise)};
}

void Audit::well_formed(Type type) const {
  require(state_.is_well_formed(type, node_.context), "a type is ill-formed, or mentions a variable out of scope");
}

const Binding& Audit::binding(const Variable* x) const {
  const Binding* found = x != nullptr ? find(node_.context, x) : nullptr;
  require(found != nullptr, "a variable is not in the context");
  return *found;
}

const Binding& Audit::bind() {
  Origin origin = node_.judgement == Judgement::subtyping ? Origin::subtyping : Origin::term;
  require(node_.inner != nullptr && node_.inner->parent == node_.context && node_.inner->origin == origin,
          "the rule binds one variable, after those of the conclusion");
  require(state_.is_well_formed(node_.inner), "the variable that the rule binds is not fresh, or is ill-scoped");
  return *(context_ = node_.inner);
}

const Variable* Audit::bind(Type type) {
  const Binding& added = bind();
  require(same(added.type, type), "the variable that the rule binds has the wrong type");
  return added.variable;
}

const Derivation& Audit::premise(Judgement judgement) {
  require(taken_ < node_.premises.size(), "a premise is missing");
  const Derivation& next = *node_.premises[taken_++];
  require(next.judgement == judgement, "a premise is the wrong kind of judgement");
  require(is_prefix(next.context, context_), "a premise assumes more than the rule gives it");
  return next;
}

Type Audit::supertype_of(Type left) {
  const Derivation& next = premise(Judgement::subtyping);
  equal(next.left, left);
  return next.type;
}

Type Audit::typing(const TermNode* term, Judgement judgement) {
  const Derivation& next = premise(judgement);
  require(same(next.term, term), "a premise is about another term");
  return next.type;
}

// The premise has checked that its own context is a G[x].
Type Audit::lookup(const Variable* x) {
  const Derivation& next = premise(Judgement::lookup);
  require(subject(&next) == x, "a premise is about another variable");
  return next.type;
}

bool same(const TermNode* a, const TermNode* b) {
  if (a == b || a == nullptr || b == nullptr) return a == b;
  return as<Var>(a) != nullptr && as<Var>(b) != nullptr && as<Var>(a)->x == as<Var>(b)->x;
}

}  // namespace f2dot
