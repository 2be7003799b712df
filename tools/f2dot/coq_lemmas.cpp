#include "tools/f2dot/coq_lemmas.hpp"

#include <map>

#include "calculi/dot/rung.hpp"
#include "common/base/stack.hpp"
#include "common/proof/schema.hpp"
#include "common/report/json.hpp"
#include "common/syntax/chain.hpp"

namespace f2dot::coq {
namespace {

// In the order of Judgement. A definition is weakened by OneMember.
constexpr std::array relations{"sub", "typed", "lookup", "defined", "inhabits"};
constexpr std::array weakenings{"WeakenSub", "WeakenTyping", "WeakenLookup", "OneMember", "WeakenValue"};

// They come last, and hold by computation.
int side_conditions(std::string_view rule) {
  static const std::map<std::string_view, int> counts{
      {"Fun", 1},  {"Sel1", 1}, {"Sel2", 1}, {"BindX", 1}, {"Bind1", 1},    {"Var", 1},  {"TConst", 1}, {"TOp", 1},
      {"TLet", 1}, {"TFun", 1}, {"Recv", 2}, {"TNew", 2},  {"TConform", 1}, {"DFld", 1}, {"DFun", 2}};
  return counts.contains(rule) ? counts.at(rule) : 0;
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
  if (node.inner != nullptr && (node.left != nullptr || name == rule::Recv.name || name == rule::TConform.name)) {
    words.push_back(define_.variable(node.inner->variable));
  }
  std::size_t next = 0;
  if (name == rule::TNew.name) words.push_back(members(node, node.inner->type, next));
  for (const Clause& clause : dot_.schemas().named(name).front().premises) {
    if (next == node.premises.size() || clause.kind == Clause::Kind::fresh) continue;
    Proof premise = node.premises[next++];
    Context context = clause.binder.text.empty() ? node.context : node.inner;
    if (clause.judgement == Judgement::lookup) context = restricted(context, find(context, subject(premise)));
    words.push_back(cite(premise, context));
  }
  words.insert(words.end(), side_conditions(name), "eq_refl");
  return join(words, " ");
}

std::string Lemmas::members(const Derivation& object, Type declared, std::size_t& next) {
  if (as<Top>(declared) != nullptr) return "NoMembers";
  const auto* both = as<And>(declared);
  if (both == nullptr) return cite(object.premises[next++], object.inner);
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
