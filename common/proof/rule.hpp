// A declarative rule is text. The rule checker matches derivations against that text, and `rules` prints it.
//
// Premises stand two or more spaces apart. Types and terms are in the rung's own notation, over metavariables:
//
//   S T U  types     B  a base type     t u v  terms     c  a constant
//   x y z r  variables     X  a type variable     l m L  labels          each perhaps with a digit
//
// A premise's context may go on with any number of bindings, as in `G, x: S, y: T`.
// Besides the judgements, a premise may be `x: T in G`, `X <: U in G`, `X = T in H` or `x not in T`, and a type may
// end in `[x := y]`. Any other phrase must be the name of a Condition.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace f2dot {

class Match;
class Syntax;
struct TypeNode;

enum class Judgement : std::uint8_t {
  subtyping,   // G |- S <: T
  typing,      // G |- t : T
  lookup,      // G[x] |- x :! T, the typing of a variable that a selection may use
  definition,  // G |- d : T, for a member of an object
  value,       // H |- v : T
};

struct Rule {
  std::string_view name, premises, conclusion;
  enum Trait : std::uint8_t {
    plain,
    serves_lookup,  // it may conclude a lookup as well as a typing
    restates,       // its last premise is about another way to write the same term
    picks_left,     // its one premise is about a part of the left side, as in And11
    picks_right,    // likewise of the right side, as in Or21
  } trait = plain;
};

/// The code for a phrase of a rule that the matcher cannot read: a side condition, any number of premises, or a term
/// or type with `...` in it. It runs where the phrase stands.
struct Condition {
  std::string_view phrase;
  bool (*holds)(Match&);
};

/// How a form of term runs. The engines are code; this is what `rules` prints, and a test runs it against them.
struct Semantics {
  std::string_view form;
  std::vector<std::string_view> interpreter;  // its cases, as in Figure 2
  std::string_view contexts;                  // its evaluation contexts, two spaces apart
  std::vector<Rule> reductions;
};

/// The rules of a rung, in the order in which they are shown. A derivation cites a rule by its name alone.
class RuleSet {
 public:
  using TypeTest = bool (*)(const Syntax&, const TypeNode*);

  enum class Use : std::uint8_t {
    always,
    at_run_time,
    by_pushback,   // a case with Trans built in, as the paper has it. The search has no need of it
    in_old_files,  // a case of a rule that saved derivations of format 1 rely on
  };
  struct Entry {
    Rule rule;
    Use use;
    bool makes_value = false;
    TypeTest is_own_type = nullptr;
  };

  /// Each replaces the rules of its name from the rungs below.
  void add(std::initializer_list<Rule> rules, Use use = Use::always);
  void add_at_run_time(std::initializer_list<Rule> rules) { add(rules, Use::at_run_time); }
  /// One more case of a rule, under the same name.
  void add_case(const Rule& rule, Use use = Use::always);
  void drop(std::initializer_list<Rule> rules);
  void define(std::initializer_list<Condition> all) { conditions.insert(conditions.end(), all); }
  /// The rule's term is a value, and its type is that value's own. A type with `...` in it needs a test.
  void makes_value(const Rule& rule, TypeTest is_own_type = nullptr);

  /// It replaces what the rungs below say of the form.
  template <class F>
  void runs(std::vector<std::string_view> interpreter, std::string_view contexts = "",
            std::vector<Rule> reductions = {}) {
    semantics.push_back({F::form_name, std::move(interpreter), contexts, std::move(reductions)});
  }
  /// Null if nothing is said.
  [[nodiscard]] const Semantics* semantics_of(std::string_view form) const;

  /// Each name once.
  [[nodiscard]] std::vector<std::string_view> names() const;

  std::vector<Entry> entries;
  std::vector<Condition> conditions;
  std::vector<Semantics> semantics;
};

/// The rules that every rung has.
namespace rule {
extern const Rule Refl, Trans, Var, Sub, Value;
}

}  // namespace f2dot
