// The rules that Coq reasons about are the schemas. Each schema is translated, and Coq compares it with its namesake.
#include <map>
#include <regex>
#include <set>

#include "common/proof/schema.hpp"
#include "common/report/json.hpp"
#include "tests/coq/coq.hpp"

namespace f2dot::test {
namespace {

// The phrases that are code in C++, and their meanings in Coq.
const std::map<std::string, std::string> meanings{
    {"c is a constant of B", "base_of c = B"},
    {"t op u", "(tPrim op t u)"},
    {"op takes B1 and gives B2", "gives op B1 = Some B2"},
    {"E[t]", "(plug E t)"},
    {"E[r]", "(plug E (tVar r))"},
    {"r not in E", "existsb (N.eqb r) (free_in_chain E) = false"},
    {"new {z => d ...}", "(tNew z ds)"},
    {"new {z => d1 ... dn}", "(tNew z ds)"},
    {"new T {z => d ...}", "(tConform T (tNew z ds))"},
    {"G, z: T |- di : Ti for each i", "all_defined ((z, ByTerm, open T z) :: G) ds (open T z) -> fresh G z [T] = true"},
    {"T is T1 & ... & Tn, with distinct labels", "distinct ds = true"},
};

class Translation {
 public:
  Translation(const Schema& schema, bool as_lookup) : schema_(schema), as_lookup_(as_lookup) {}

  std::string statement() {
    // Twice: the first time finds which metavariables stand under the rule's binder.
    std::string text;
    for (int pass = 0; pass < 2; ++pass) {
      text.clear();
      for (const Clause& premise : schema_.premises) text += clause(premise) + " -> ";
      text += clause(schema_.conclusion);
    }
    std::set<std::string> variables;
    std::regex metavariable(R"(\b([A-Za-z][0-9]?|op|ds)\b(?!\.))");
    for (std::sregex_iterator at(text.begin(), text.end(), metavariable); at != std::sregex_iterator(); ++at) {
      variables.insert(at->str());
    }
    return "forall " + join({variables.begin(), variables.end()}, " ") + ", " + text;
  }

 private:
  // No rule of dotmut binds more than one variable.
  [[nodiscard]] const Binder& binder() const { return schema_.binders.front(); }
  [[nodiscard]] bool is_binder(const Pattern& p) const {
    return !schema_.binders.empty() && p.slot == binder().variable.pattern.slot;
  }

  std::string clause(const Clause& c) {
    if (c.kind == Clause::Kind::condition) return meanings.at(c.text);
    if (c.kind == Clause::Kind::in_context)
      return "declared G " + name(c.subject.pattern) + " = Some " + of(c.type.pattern);
    if (c.kind == Clause::Kind::fresh) {
      // Of the rule's own variable, `fresh` says so.
      return is_binder(c.subject.pattern) ? "True" : "depends 0 " + of(c.type.pattern) + " = false";
    }
    types_.clear();
    std::string x = c.under < 0 ? "" : name(binder().variable.pattern);
    const char* origin = c.judgement == Judgement::subtyping ? "BySubtyping" : "ByTerm";
    std::string context = x.empty() ? "G" : "((" + join({x, origin, of(binder().bound.pattern)}, ", ") + ") :: G)";
    std::string claim = judgement(c, context);
    return x.empty() ? claim : claim + " -> fresh G " + x + " [" + join(types_, "; ") + "] = true";
  }

  std::string judgement(const Clause& c, const std::string& context) {
    auto claim = [&](const char* relation, const std::string& in, const std::string& subject) {
      return join({relation, in, subject, of(c.type.pattern)}, " ");
    };
    switch (c.judgement) {
      case Judgement::subtyping:
        return claim("sub", context, of(c.subject.pattern));
      case Judgement::definition:
        return claim("defined", context, of(c.subject.pattern));
      case Judgement::value:
        return claim("inhabits", context, name(c.subject.pattern));
      case Judgement::lookup: {
        std::string x = name(c.subject.pattern);
        std::string before = "(restricted G " + x + ")";
        return claim("lookup", before, x) + " -> " + claim("in_scope", before, x) + " = true";
      }
      default:
        return as_lookup_ ? claim("lookup", context, name(c.subject.pattern))
                          : claim("typed", context, of(c.subject.pattern));
    }
  }

  // Of a metavariable, or of the term that is just that variable.
  [[nodiscard]] std::string name(const Pattern& p) const {
    return p.parts.empty() ? schema_.metavariables.at(static_cast<std::size_t>(p.slot)) : name(p.parts[0]);
  }

  std::string of(const Pattern& p, bool is_under_binder = false) {
    using Kind = Pattern::Kind;
    if (p.kind == Kind::absent) return "None";
    if (p.kind == Kind::label) return p.text == "apply" ? "Syntax.apply" : p.text;
    if (p.kind == Kind::substitution) return "(open " + name(p.parts[0]) + " " + name(p.parts[1]) + ")";
    if (p.kind == Kind::scope) return of(p.parts[0], is_binder(p));
    if (p.kind == Kind::metavariable)
      return p.condition != nullptr ? meanings.at(name(p)) : metavariable(p, is_under_binder);
    std::string form(p.kind == Kind::type ? static_cast<const TypeForm*>(p.form)->name
                                          : static_cast<const TermForm*>(p.form)->name);
    std::vector<std::string> words{(p.kind == Kind::type ? "Ty" : "t") + form};
    for (const Pattern& part : p.parts) words.push_back(of(part));
    if (form == "Selection") words[1] = "(Free " + words[1] + ")";
    if (form == "DefField" || form == "DefMethod") {
      std::string& written = words[words.size() - 2];
      if (written != "None") written = "(Some " + written + ")";
    }
    return "(" + join(words, " ") + ")";
  }

  std::string metavariable(const Pattern& p, bool is_under_binder) {
    std::string m = name(p);
    if (p.sort == Pattern::Sort::base_type) return "(TyBase " + m + ")";
    if (p.sort == Pattern::Sort::constant) return "(tConst " + m + ")";
    if (m == "v") return "(tVar v)";
    if (p.sort != Pattern::Sort::type) return m;
    if (std::ranges::count(types_, m) == 0) types_.push_back(m);
    if (is_under_binder) bodies_.insert(m);
    return !is_under_binder && bodies_.contains(m) ? "(open " + m + " " + name(binder().variable.pattern) + ")" : m;
  }

  const Schema& schema_;
  bool as_lookup_;
  std::set<std::string> bodies_;    // they stand under the rule's binder, and are opened where they do not
  std::vector<std::string> types_;  // of the clause in hand
};

// For each name in Coq, the cases of its rule.
std::map<std::string, std::vector<std::string>> translated_rules(const Schemas& schemas) {
  std::map<std::string, std::vector<std::string>> all;
  for (const Schema& schema : schemas.rules) {
    if (schema.entry->use == RuleSet::Use::in_old_files || schema.entry->use == RuleSet::Use::by_pushback) continue;
    std::string name(schema.entry->rule.name);
    all[name].push_back("(" + Translation(schema, false).statement() + ")");
    if (schema.entry->rule.trait == Rule::serves_lookup)
      all["Lookup" + name].push_back("(" + Translation(schema, true).statement() + ")");
  }
  return all;
}

// Each must be an instance of the other. The tactic uses no rule but the two that it compares.
Finished compare(const std::map<std::string, std::vector<std::string>>& rules) {
  std::string text = R"(From F2dot Require Import Certificates.
Ltac statement_of rule := first [let T := type of (rule lookup) in exact T|let T := type of rule in exact T].
Ltac instance Rule := intros; eapply Rule; first [eassumption|exact I|reflexivity].
Ltac same_rule :=
  let Rule := fresh in split; intro Rule; [|repeat match goal with |- _ /\ _ => split end; instance Rule]; intros;
  try match goal with A : allows ?written _ |- _ => destruct written; unfold allows in A; subst end;
  first [instance Rule|instance (proj1 Rule)|instance (proj2 Rule)].
)";
  for (const auto& [name, cases] : rules) {
    text += "Goal (" + join(cases, " /\\ ") + ") <-> ltac:(statement_of (@" + name + ")). Proof. same_rule. Qed.\n";
  }
  return coqc(text);
}

}  // namespace

TEST_CASE("each rule of dotmut is its namesake in Coq") {
  Finished compared = compare(translated_rules(rung("dotmut").schemas()));
  CHECK_MESSAGE(compared.status == 0, compared.output);
}

TEST_CASE("a schema that drifts is noticed") {
  for (auto [name, premises] : {std::pair{"Mem", "G |- S1 <: S2    G |- U1 <: U2"},
                                {"Fld", "G |- T1 <: T2    G |- T2 <: T1"},
                                {"Ref", "G |- T1 <: T2"},
                                {"TFun", "G |- t : {def m(x: S): U}    G |- u : S"}}) {
    Calculus changed = rung("dotmut");
    for (RuleSet::Entry& entry : changed.rules.entries) {
      if (entry.rule.name == name) entry.rule.premises = premises;
    }
    Finished compared = compare({{name, translated_rules(read_schemas(changed)).at(name)}});
    CHECK_HAS(compared.output, "No applicable tactic");
  }
}

TEST_CASE("Coq has no other rule, but for weakening and the list of an object's members") {
  std::set<std::string> expected{"WeakenSub", "WeakenLookup", "WeakenTyping",  "WeakenValue",
                                 "NoMembers", "OneMember",    "SeveralMembers"};
  for (const auto& [name, cases] : translated_rules(rung("dotmut").schemas())) expected.insert(name);
  std::string printed =
      coqc("From F2dot Require Import Dynamic. Print sub_by. Print lookup. Print typed. Print inhabits.").output;
  std::set<std::string> found;
  std::regex constructor(R"((?::=|\|)\s+(\w+) :)");
  for (std::sregex_iterator at(printed.begin(), printed.end(), constructor); at != std::sregex_iterator(); ++at) {
    found.insert(at->str(1));
  }
  CHECK(join({found.begin(), found.end()}, " ") == join({expected.begin(), expected.end()}, " "));
}

}  // namespace f2dot::test
