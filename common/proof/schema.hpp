// Rules and grammars, read from their text by the rung's own parser and lowering. So a rule can mention nothing that
// the rung cannot write.
#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "common/proof/rule.hpp"

namespace f2dot {

struct Calculus;

/// A type or term with metavariables in it, or one field of one.
struct Pattern {
  enum class Kind : std::uint8_t {
    absent,        // a field that is left out
    label,         // `text` itself
    metavariable,  // `slot`
    type,          // `form`, with `parts` for its fields
    term,          // likewise
    scope,         // binds `slot` in parts[0]
    substitution,  // parts[0], with parts[1] for the variable of its scope
  };
  /// What a metavariable ranges over.
  enum class Sort : std::uint8_t { type, base_type, term, constant, variable, type_variable, label, type_label };

  Kind kind = Kind::absent;
  Sort sort = Sort::type;
  int slot = -1;  // of a scope: -1 if its variable is unnamed
  std::string text = {};
  const void* form = nullptr;
  std::vector<Pattern> parts = {};
  const Condition* condition = nullptr;  // of a metavariable that stands for a whole phrase
};

/// A premise or a conclusion.
struct Clause {
  enum class Kind : std::uint8_t {
    judgement,   // G, and perhaps some binders |- subject : type
    in_context,  // subject: type in G
    in_values,   // subject = type in H
    fresh,       // subject not in type, which may be a term
    condition,
  };
  struct Part {
    std::string text;
    Pattern pattern;
  };

  Kind kind;
  std::string text;
  Judgement judgement = Judgement::typing;
  int under = -1;  // the last of its binders, among those of the schema
  Part subject = {}, type = {};
  const Condition* condition = nullptr;
};

/// The `x: S` or `X <: U` in the context of a premise.
struct Binder {
  Clause::Part variable, bound;
  int after;  // the binder before it in that context, or -1
};

struct Schema {
  static constexpr std::size_t most_metavariables = 16;

  const RuleSet::Entry* entry = nullptr;
  std::vector<std::string> metavariables = {};
  std::vector<Clause> premises = {};
  Clause conclusion = {};
  std::vector<Binder> binders = {};  // in the order in which the premises show them
};

struct Schemas {
  std::vector<Schema> rules;                  // in the order of the RuleSet's entries
  std::vector<std::vector<Pattern>> grammar;  // the ways to write each form of type
  std::unordered_map<std::string_view, std::pair<std::size_t, std::size_t>> places;

  bool selects_by_typing = false;  // a subtyping rule has a typing for a premise, where most rungs have a lookup

  /// The cases of a rule.
  [[nodiscard]] std::span<const Schema> named(std::string_view name) const {
    auto found = places.find(name);
    return found != places.end() ? std::span(rules).subspan(found->second.first, found->second.second)
                                 : std::span<const Schema>{};
  }
};

/// Throws std::logic_error, naming the rule, if a text cannot be read. The calculus must outlive the result.
Schemas read_schemas(const Calculus& calculus);

/// The parts of a text that stand two or more spaces apart.
std::vector<std::string> phrases(std::string_view text);

}  // namespace f2dot
