#include "tools/f2dot/coq_lemmas.hpp"

#include "calculi/dot/rung.hpp"
#include "common/base/stack.hpp"
#include "common/proof/schema.hpp"
#include "common/report/json.hpp"
#include "common/syntax/chain.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot::coq {
namespace {

// In the order of Judgement. A definition is weakened by OneMember.
constexpr std::array relations{"sub", "typed", "lookup", "defined", "inhabits"};
constexpr std::array weakenings{"WeakenSub", "WeakenTyping", "WeakenLookup", "OneMember", "WeakenValue"};

// The binders that a rule opens, and the variable that it opens them with.
struct Opening {
  std::vector<Scope> scopes = {};
  const Variable* x = nullptr;
};

Opening opening_of(const Derivation& node) {
  std::string_view name = node.rule->name;
  auto scope = [](Type type) { return fields_of(type).scope; };
  if (name == "Fun" || name == "BindX") return {{scope(node.left), scope(node.type)}, node.inner()->variable};
  if (name == "Bind1") return {{scope(node.left)}, node.inner()->variable};
  if (name == "TNew" || name == "DFun") return {{scope(node.type)}, node.inner()->variable};
  if (name == "VarPack" || name == "ValSelf") return {{scope(node.type)}, subject(&node)};
  if (name == "VarUnpack") return {{scope(node.premises[0]->type)}, subject(&node)};
  if (name == "TFunVar") return {{scope(node.premises[0]->type)}, subject(node.premises[1])};
  return {};
}

}  // namespace

std::string Lemmas::statement(const Claim& claim) {
  bool is_about_a_name = claim.judgement == Judgement::lookup || claim.judgement == Judgement::value;
  return join({relations.at(static_cast<std::size_t>(claim.judgement)), define_.context(claim.context),
               claim.left != nullptr ? define_.type(claim.left)
               : is_about_a_name     ? define_.variable(form_of<Var>(claim.term).x)
                                     : define_.term(claim.term),
               define_.type(claim.type)},
              " ");
}

std::string Lemmas::cite(Proof proof, Context context) {
  if (proof->context == context && proof->judgement != Judgement::definition) return lemma(proof);
  std::string dropped = std::to_string(length(context) - length(proof->context));
  const char* weakening = weakenings.at(static_cast<std::size_t>(proof->judgement));
  return "(" + join({weakening, define_.context(context), dropped, lemma(proof)}, " ") + ")";
}

std::string Lemmas::lemma(Proof proof) {
  if (!numbers_.contains(proof)) {
    std::string body = deep([&] { return application(*proof); });
    std::size_t number = numbers_.size() + 1;
    numbers_.emplace(proof, number);
    text_ += "Lemma p_" + std::to_string(number) + " : " + statement(conclusion_of(proof));
    text_ += ". Proof. exact (" + body + "). Qed.\n";
  }
  return "p_" + std::to_string(numbers_.at(proof));
}

std::string Lemmas::application(const Derivation& node) {
  std::string name(node.rule->name);
  std::vector<std::string> words{(node.judgement == Judgement::lookup ? "Lookup" : "") + name};
  if (name == rule::Recv.name) {
    words.insert(words.end(), {chain(node.premises[1]->term), define_.term(node.premises[0]->term)});
  }
  // The variable that the rule binds, unless the term shows it.
  if (node.inner() != nullptr && (node.left != nullptr || name == rule::Recv.name || name == rule::TConform.name)) {
    words.push_back(define_.variable(node.inner()->variable));
  }
  Opening opening = opening_of(node);
  if (std::ranges::any_of(opening.scopes, [&](const Scope& scope) { return facts.is_large(scope.body); })) {
    words[0] += "Opened";
    for (const Scope& scope : opening.scopes) words.push_back(facts.opens(scope, opening.x));
  }
  std::size_t next = 0;
  if (name == rule::TNew.name) words.push_back(members(node, node.inner()->type, next));
  for (const Clause& clause : dot_.schemas().named(name).front().premises) {
    if (next == node.premises.size() || clause.kind == Clause::Kind::fresh) continue;
    Proof premise = node.premises[next++];
    Context context = clause.under < 0 ? node.context : node.inner();
    if (clause.judgement == Judgement::lookup) context = restricted(context, find(context, subject(premise)));
    words.push_back(cite(premise, context));
  }
  for (const std::string& condition : side_conditions(node)) words.push_back(condition);
  return join(words, " ");
}

// They come last.
std::vector<std::string> Lemmas::side_conditions(const Derivation& node) {
  std::string_view name = node.rule->name;
  const char* computed = "eq_refl";
  auto body = [](Type type) { return fields_of(type).scope.body; };
  if (name == "Fun") return {facts.fresh({node.inner()->type, body(node.left), body(node.type)})};
  if (name == "Sel1" || name == "Sel2") return {facts.in_scope(node.premises[0]->type)};
  if (name == "BindX") return {facts.fresh({body(node.left), body(node.type)})};
  if (name == "Bind1") return {facts.fresh({body(node.left), node.type})};
  if (name == "TLet" || name == "TConform") return {facts.fresh({node.inner()->type, node.premises[1]->type})};
  if (name == "TFun") return {facts.independent(node.type)};
  if (name == "Recv") return {computed, facts.fresh({node.inner()->type, node.type})};
  if (name == "TNew") return {computed, facts.fresh({body(node.type)})};
  if (name == "DFun") return {computed, facts.fresh({node.inner()->type, body(node.type)})};
  if (name == "Var" || name == "TConst" || name == "TOp" || name == "DFld") return {computed};
  return {};
}

std::string Lemmas::members(const Derivation& object, Type declared, std::size_t& next) {
  if (as<Top>(declared) != nullptr) return "NoMembers";
  const auto* both = as<And>(declared);
  if (both == nullptr) return cite(object.premises[next++], object.inner());
  return deep([&] {
    return "(" + join({"SeveralMembers", members(object, both->left, next), members(object, both->right, next)}, " ") +
           ")";
  });
}

// The E of E[r].
std::string Lemmas::chain(const TermNode* on_name) {
  std::vector<std::string> steps;
  for (const TermNode* step = on_name; as<Var>(step) == nullptr; step = receiver_of(step)) {
    std::string label = define_.label(label_of(step));
    const TermNode* argument = argument_of(step);
    steps.push_back(argument != nullptr ? "Invokes " + label + " " + define_.term(argument) : "Selects " + label);
  }
  return "[" + join(steps, "; ") + "]";
}

}  // namespace f2dot::coq
