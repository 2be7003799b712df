#include "common/proof/match.hpp"

#include <stdexcept>

#include "common/calculus.hpp"

namespace f2dot {
namespace {

// A node's fields, in the order of a pattern's parts.
struct FieldValues final : FieldVisitor {
  template <class Node>
  explicit FieldValues(const Node* node) {
    node->form->inspect(*node, *this);
  }
  void visit(Type& t) override { all.at(count++) = t; }
  void visit(Maybe<Type>& t) override { all.at(count++) = t.value; }
  void visit(Scope& s) override { all.at(count++) = &s; }
  void visit(Occurrence& x) override { all.at(count++) = x.free != nullptr ? x.free : &bound; }
  void visit(Name& label) override { all.at(count++) = label; }
  void visit(const Variable*& x) override { all.at(count++) = x; }
  void visit(Term& t) override { all.at(count++) = t.get(); }

  static constexpr Variable bound{nullptr, 0};  // any variable of an enclosing scope; only the grammar meets one
  std::array<const void*, Schema::most_metavariables> all{};
  std::size_t count = 0;
};

}  // namespace

bool Match::holds() {
  for (const Binder& binder : schema_.binders) {
    const Binding* made = binding(under(binder.after));
    if (made == nullptr || !match(binder.variable.pattern, made->variable)) return false;
  }
  if (at_ = &schema_.conclusion; !match_claim(*at_, node)) return false;
  for (const Clause& clause : schema_.premises) {
    if (at_ = &clause; !match_premise(clause)) return false;
  }
  if (at_ = substitution_at_; substitution_ != nullptr && !match_substitution(*substitution_, substituted_))
    return false;
  at_ = nullptr;
  if (taken_ != node.premises.size()) return fail("the node has more premises than its rule");
  return bound_ == node.binds.size() ||
         fail(bound_ == 0 ? "the rule binds no variable" : "the rule binds fewer variables");
}

std::string Match::why_not() const {
  if (at_ == nullptr) return how_;
  return "it does not fit `" + at_->text + "`" + (how_ != nullptr ? std::string(": ") + how_ : "");
}

bool Match::fits(Syntax& syntax, const Pattern& pattern, Type type) {
  return Match(syntax, Schema{}, Derivation{}).match(pattern, type);
}

const Binding* Match::binding(Context context) {
  Origin origin = node.judgement == Judgement::subtyping ? Origin::subtyping : Origin::term;
  Context next = bound_ < node.binds.size() ? node.binds[bound_++] : nullptr;
  if (next != nullptr && next->parent == context && next->origin == origin) return next;
  return fail("the rule binds a variable, after those of the conclusion"), nullptr;
}

Proof Match::premise(Judgement judgement, Context context) {
  if (taken_ == node.premises.size()) return fail("a premise is missing"), nullptr;
  Proof next = node.premises[taken_++];
  if (next->judgement != judgement) return fail("the premise is the wrong kind of judgement"), nullptr;
  if (!is_prefix(next->context, context)) return fail("the premise assumes more than the rule gives it"), nullptr;
  return next;
}

std::size_t Match::slot(std::string_view name) const {
  auto found = std::ranges::find(schema_.metavariables, name);
  if (found == schema_.metavariables.end()) throw std::logic_error("the rule has no " + quote(name));
  return static_cast<std::size_t>(found - schema_.metavariables.begin());
}

bool Match::fail(const char* how) {
  how_ = how;
  return false;
}

bool Match::assign(std::size_t slot, Pattern::Sort sort, const void* value) {
  if (value == nullptr) return fail("a part is left out");
  if (!is_of(sort, value)) return fail("a part is of the wrong sort");
  const void* known = std::exchange(values_.at(slot), value);
  if (known == nullptr || known == value) return true;
  if (sort <= Pattern::Sort::base_type) {
    return same(static_cast<Type>(known), static_cast<Type>(value)) ||
           fail("two types that the rule needs equal differ");
  }
  if (sort <= Pattern::Sort::constant) {
    return same(static_cast<const TermNode*>(known), static_cast<const TermNode*>(value)) ||
           fail("it is about another term");
  }
  return fail(sort <= Pattern::Sort::type_variable ? "it is about another variable" : "the labels differ");
}

// Where type variables are encoded, `X` is a term's variable like any other.
bool Match::is_of(Pattern::Sort sort, const void* value) const {
  const auto* x = static_cast<const Variable*>(value);
  switch (sort) {
    case Pattern::Sort::base_type:
      return as<Base>(static_cast<Type>(value)) != nullptr;
    case Pattern::Sort::constant:
      return as<Const>(static_cast<const TermNode*>(value)) != nullptr;
    case Pattern::Sort::variable:
      return !is_type_variable(x) || !syntax.calculus.has(Role::type_variable);
    case Pattern::Sort::type_variable:
      return is_type_variable(x) || x == &FieldValues::bound;
    case Pattern::Sort::label:
    case Pattern::Sort::type_label:
      return unicode::starts_upper(*static_cast<Name>(value)) == (sort == Pattern::Sort::type_label);
    default:
      return true;
  }
}

bool Match::match(const Pattern& pattern, const void* value) {
  auto fields_match = [&](const auto* whole) {
    if (whole == nullptr || whole->form != pattern.form) return fail("a part has another form");
    FieldValues fields(whole);
    for (std::size_t i = 0; i < pattern.parts.size(); ++i) {
      if (!match(pattern.parts[i], fields.all.at(i))) return false;
    }
    return true;
  };
  switch (pattern.kind) {
    case Pattern::Kind::absent:
      return value == nullptr || fail("it has a part that the rule lacks");
    case Pattern::Kind::label:
      return *static_cast<Name>(value) == pattern.text || fail("a part has another name");
    case Pattern::Kind::metavariable:
      return assign(static_cast<std::size_t>(pattern.slot), pattern.sort, value) &&
             (pattern.condition == nullptr || pattern.condition->holds(*this));
    case Pattern::Kind::type:
      return fields_match(static_cast<Type>(value));
    case Pattern::Kind::term:
      return fields_match(static_cast<const TermNode*>(value));
    case Pattern::Kind::scope:
      return match_scope(pattern, *static_cast<const Scope*>(value));
    case Pattern::Kind::substitution:
      substitution_ = &pattern;
      substituted_ = static_cast<Type>(value);
      substitution_at_ = at_;
  }
  return true;
}

// A scope of the rule's own variable is opened with it. The body of any other keeps its index, for a substitution.
bool Match::match_scope(const Pattern& pattern, const Scope& scope) {
  if (pattern.sort == Pattern::Sort::type_variable && (scope.name == nullptr || !unicode::starts_upper(*scope.name))) {
    return fail("a quantifier binds no type variable");
  }
  for (std::size_t i = 0; i < schema_.binders.size(); ++i) {
    if (pattern.slot == schema_.binders[i].variable.pattern.slot)
      return match(pattern.parts[0], syntax.open(scope, node.binds[i]->variable));
  }
  return match(pattern.parts[0], scope.body);
}

bool Match::match_substitution(const Pattern& pattern, Type type) {
  Scope scope{nullptr, static_cast<Type>(values_.at(static_cast<std::size_t>(pattern.parts[0].slot)))};
  const Pattern& with = pattern.parts[1];
  const void* value = values_.at(static_cast<std::size_t>(with.slot));
  if (scope.body == nullptr || value == nullptr) return fail("the rule does not say what is substituted");
  if (with.sort == Pattern::Sort::term) {
    const auto* var = as<Var>(static_cast<const TermNode*>(value));
    if (var == nullptr) return fail("only a variable can be substituted in a type");
    value = var->x;
  }
  Type result = with.sort <= Pattern::Sort::base_type ? syntax.instantiate(scope, static_cast<Type>(value))
                                                      : syntax.open(scope, static_cast<const Variable*>(value));
  return same(result, type) || fail("the substitution gives another type");
}

bool Match::match_claim(const Clause& clause, const Derivation& claim) {
  const void* subject = claim.left != nullptr ? static_cast<const void*>(claim.left) : claim.term;
  return match(clause.subject.pattern, subject) && match(clause.type.pattern, claim.type);
}

bool Match::match_premise(const Clause& clause) {
  if (clause.kind == Clause::Kind::condition) return clause.condition->holds(*this);
  if (clause.kind != Clause::Kind::judgement) return match_binding(clause);
  for (int i = clause.under; i >= 0;) {
    const Binder& binder = schema_.binders[static_cast<std::size_t>(i)];
    if (!match(binder.bound.pattern, under(i)->type)) return false;
    i = binder.after;
  }
  // A lookup's premises are lookups. That one is in G[x] is checked with that node.
  bool is_lookup = node.judgement == Judgement::lookup && clause.judgement == Judgement::typing;
  Proof next = premise(is_lookup ? Judgement::lookup : clause.judgement, under(clause.under));
  return next != nullptr && match_claim(clause, *next);
}

// The built-in side conditions, which are all about a variable.
bool Match::match_binding(const Clause& clause) {
  const auto* x = static_cast<const Variable*>(values_.at(static_cast<std::size_t>(clause.subject.pattern.slot)));
  if (clause.kind == Clause::Kind::fresh) {
    const void* within = values_.at(static_cast<std::size_t>(clause.type.pattern.slot));
    if (within == nullptr || clause.type.pattern.sort != Pattern::Sort::type) return false;
    const auto* type = static_cast<Type>(within);
    return x != nullptr ? !mentions(type, x) : type->reach == 0;
  }
  const Binding* found = x != nullptr ? find(node.context, x) : nullptr;
  if (found == nullptr) return fail("the variable is not in the context");
  bool is_value = found->origin == Origin::value;
  if (clause.kind == Clause::Kind::in_values && !is_value) return fail("the variable is abstract");
  // From D up a type variable is a term's, so there an upper-case name means nothing.
  bool is_type = syntax.calculus.has(Role::type_variable) && is_type_variable(x);
  if (node.judgement == Judgement::typing && is_type && !is_value) return fail("a type is not a term");
  return match(clause.type.pattern, found->type);
}

}  // namespace f2dot
