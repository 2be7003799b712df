#include "common/proof/rule_checker.hpp"

#include "common/base/stack.hpp"
#include "common/calculus.hpp"
#include "common/proof/match.hpp"

namespace f2dot {

std::optional<Flaw> RuleChecker::check(Proof proof) {
  try {
    check_all(proof);
    return std::nullopt;
  } catch (Flaw& flaw) {
    return std::move(flaw);
  }
}

std::optional<Flaw> RuleChecker::check(Proof proof, const Claim& claim) {
  if (std::optional<Flaw> flaw = check(proof)) return flaw;
  if (proof->judgement != claim.judgement || !same(proof->term, claim.term) || !same(proof->left, claim.left) ||
      !same(proof->type, claim.type) || !is_prefix(proof->context, claim.context)) {
    return Flaw{proof, "its conclusion is not the statement claimed"};
  }
  if (needs_run_time_.at(proof) && !claim.dynamic) return Flaw{nullptr, "it is not dynamic, but uses a runtime rule"};
  if (const char* fault = fault_of(claim)) return Flaw{nullptr, fault};
  return std::nullopt;
}

void RuleChecker::check_all(Proof proof) {
  if (needs_run_time_.contains(proof)) return;
  bool at_run_time = false;
  for (Proof premise : proof->premises) {
    deep([&] { check_all(premise); });
    at_run_time = at_run_time || needs_run_time_.at(premise);
  }
  if (const char* fault = fault_of(*proof)) throw Flaw{proof, fault};
  needs_run_time_.emplace(proof, check_rule(*proof) || at_run_time);
}

// Returns whether the rule is one of the runtime's.
bool RuleChecker::check_rule(const Derivation& node) {
  std::optional<Match> first;
  const char* otherwise = "this calculus has no such rule";
  for (const Schema& schema : syntax_.calculus.schemas().named(node.rule->name)) {
    const auto& [rule, use, makes_value, is_own_type] = *schema.entry;
    if (use == RuleSet::Use::in_old_files && !is_old_file) continue;
    bool is_lookup = node.judgement == Judgement::lookup;
    if (is_lookup ? rule.trait != Rule::serves_lookup : node.judgement != schema.conclusion.judgement) {
      otherwise =
          is_lookup ? "a lookup may use only Var, VarUnpack and Sub" : "the rule concludes another kind of judgement";
      continue;
    }
    Match match(syntax_, schema, node);
    if (match.holds()) return use == RuleSet::Use::at_run_time;
    if (!first) first.emplace(match);
  }
  throw Flaw{&node, first ? first->why_not() : otherwise};
}

// A term is well scoped since its subterms are, each in a premise, and its own types are checked here.
const char* RuleChecker::fault_of(const Derivation& node) {
  bool is_subtyping = node.judgement == Judgement::subtyping;
  if ((node.left != nullptr) != is_subtyping || (node.term == nullptr) != is_subtyping) return "it is malformed";
  if (const char* fault = fault_of(node.context)) return fault;
  for (Context context : node.binds) {
    if (const char* fault = fault_of(context)) return fault;
  }
  bool fine = is_well_formed(node.type, node.context) && (!is_subtyping || is_well_formed(node.left, node.context));
  if (!is_subtyping) {
    each_child(
        node.term, [](const Term&) {},
        [&](Type t) {
          fine = fine && (is_well_formed(t, node.context) ||
                          std::ranges::any_of(node.binds, [&](Context inner) { return is_well_formed(t, inner); }));
        });
  }
  if (!fine) return "a type is ill-formed, or mentions a variable out of scope";
  if (node.judgement == Judgement::lookup || node.judgement == Judgement::value) {
    const Binding* x = as<Var>(node.term) != nullptr ? find(node.context, subject(&node)) : nullptr;
    if (x == nullptr) return "its subject is no variable of its context";
    if (node.judgement == Judgement::value) return x->origin == Origin::value ? nullptr : "its subject is not a value";
    return restricted(node.context, x) == node.context ? nullptr : "a lookup of x must be in G[x]";
  }
  bool is_hypothetical = node.context != nullptr && node.context->origin == Origin::subtyping;
  if (!is_subtyping && as<Var>(node.term) != nullptr && syntax_.calculus.schemas().selects_by_typing) return nullptr;
  return !is_subtyping && is_hypothetical ? "a term is typed under a binder of subtyping" : nullptr;
}

// Rising ranks make each variable fresh. Values come first, and what subtyping binds comes last.
const char* RuleChecker::fault_of(Context context) {
  std::vector<Context> unseen;
  for (Context b = context; b != nullptr && !contexts_.contains(b); b = b->parent) {
    if (b->parent != nullptr && b->parent->variable->rank >= b->variable->rank) return "a variable is not fresh";
    if (b->parent != nullptr && b->origin != Origin::subtyping && b->origin != b->parent->origin) {
      return "the context has its bindings in the wrong order";
    }
    unseen.push_back(b);
  }
  for (Context b : unseen) {
    if (const char* fault = fault_of(*b)) return fault;
  }
  contexts_.insert(unseen.begin(), unseen.end());
  return nullptr;
}

const char* RuleChecker::fault_of(const Binding& b) {
  const Calculus& calculus = syntax_.calculus;
  bool is_type = calculus.has(Role::type_variable) && is_type_variable(b.variable);
  bool has_no_bound = is_type && syntax_.greatest == nullptr && b.origin != Origin::value;
  if ((b.type == nullptr) != has_no_bound)
    return has_no_bound ? "this calculus has no bounds" : "a variable has no type";
  if (b.type == nullptr) return nullptr;
  if (!is_well_formed(b.type, &b)) return "the type of a variable is ill-formed, or mentions one out of scope";
  if (b.type->innermost == b.variable && !calculus.has(Role::self)) return "the type of a variable mentions it";
  return b.origin != Origin::value || is_type || is_own_type(b) ? nullptr : "no value has that type as its own";
}

const char* RuleChecker::fault_of(const Claim& claim) {
  Judgement about_terms = claim.dynamic ? Judgement::value : Judgement::typing;
  if (claim.judgement != Judgement::subtyping && claim.judgement != about_terms)
    return "no program claims such a judgement";
  if (const char* fault = fault_of(claim.context)) return fault;
  if (claim.context != nullptr && claim.context->origin != (claim.dynamic ? Origin::value : Origin::term)) {
    return claim.dynamic ? "its context is not one of values" : "its context is not one that a program can assume";
  }
  std::vector<Context> unseen;
  for (Context b = claim.context; b != nullptr && !claim.dynamic && !claimable_.contains(b); b = b->parent) {
    if (b->type != nullptr && b->type->innermost == b->variable) return "the type of an assumed variable mentions it";
    unseen.push_back(b);
  }
  claimable_.insert(unseen.begin(), unseen.end());
  return nullptr;
}

// Only these types stand in the context of a dynamic claim, so it has no bad bounds.
bool RuleChecker::is_own_type(const Binding& value) {
  return std::ranges::any_of(syntax_.calculus.schemas().rules, [&](const Schema& schema) {
    if (!schema.entry->makes_value) return false;
    if (schema.entry->is_own_type != nullptr) return schema.entry->is_own_type(syntax_, value.type);
    return Match::fits(syntax_, schema.conclusion.type.pattern, value.type);
  });
}

bool RuleChecker::is_writable(Type type) {
  return std::ranges::any_of(syntax_.calculus.schemas().grammar[type->index],
                             [&](const Pattern& way) { return Match::fits(syntax_, way, type); });
}

bool RuleChecker::is_scoped(Type type, Context context) {
  Context scope = scope_of(context, type);
  if (type->innermost != nullptr && scope == nullptr) return false;
  if (scoped_.contains(key(type, scope))) return true;
  bool fine = is_writable(type);
  deep([&] {
    each_child(
        type, [&](Type child) { fine = fine && is_scoped(child, scope); },
        [&](const Variable* x) { fine = fine && find(scope, x) != nullptr; });
  });
  if (fine) scoped_.insert(key(type, scope));
  return fine;
}

}  // namespace f2dot
