#include "common/report/runtime_rules.hpp"

#include <algorithm>

namespace f2dot {
namespace {

// A selection stands with its variable. The variable of a scope has no environment of its own.
void list_metavariables(const Pattern& pattern, std::vector<int>& slots) {
  if (pattern.kind == Pattern::Kind::metavariable && pattern.sort < Pattern::Sort::label) slots.push_back(pattern.slot);
  for (const Pattern& part : pattern.parts) list_metavariables(part, slots);
}

class Environments {
 public:
  explicit Environments(const Clause& conclusion) {
    list_metavariables(conclusion.subject.pattern, left_);
    list_metavariables(conclusion.type.pattern, right_);
  }

  [[nodiscard]] std::string of(const Clause::Part& part) const {
    std::vector<int> slots;
    list_metavariables(part.pattern, slots);
    for (int slot : slots) {
      if (std::ranges::count(left_, slot) != 0) return "H1";
      if (std::ranges::count(right_, slot) != 0) return "H2";
    }
    return "H3";
  }

  [[nodiscard]] std::string closure(const Clause::Part& part) const { return "<" + of(part) + ", " + part.text + ">"; }

  [[nodiscard]] bool are_shared() const { return std::ranges::find_first_of(left_, right_) != left_.end(); }

 private:
  std::vector<int> left_, right_;
};

std::string enclosed(const std::string& text) {
  bool is_atom = text.find(' ') == std::string::npos || text[0] == '{' || text[0] == '(' || text.ends_with(']');
  return is_atom ? text : "(" + text + ")";
}

// `G |- v : T` is about a variable that names the value.
std::string judgement(const Clause& c, const std::string& context, const std::string& left, const std::string& right) {
  std::string type = enclosed(c.type.text);
  if (c.judgement == Judgement::value) return right + " |- " + c.subject.text + " : " + c.type.text;
  const char* relation = c.judgement == Judgement::subtyping ? " <: "
                         : c.judgement == Judgement::lookup  ? " :! "
                                                             : " : ";
  return context + " |- " + left + " " + enclosed(c.subject.text) + relation + right + " " + type;
}

const char* bound_by(const std::string& name) { return name[0] == 'X' ? " <: " : ": "; }

std::string hypotheses(const Schema& schema, int last, const Environments& environments) {
  if (last < 0) return "";
  const auto& [variable, bound, after] = schema.binders[static_cast<std::size_t>(last)];
  return hypotheses(schema, after, environments) + ", " + variable.text +
         (bound.text.empty() ? "" : bound_by(variable.text) + environments.closure(bound));
}

std::string premise(const Schema& schema, const Clause& c, const Environments& environments, std::string context) {
  const std::string& x = c.subject.text;
  switch (c.kind) {
    case Clause::Kind::in_context:
      return x + bound_by(x) + environments.closure(c.type) + " in J";
    case Clause::Kind::in_values:
      return environments.of(c.subject) + "(" + x + ") = " + environments.closure(c.type);
    case Clause::Kind::judgement:
      if (c.judgement == Judgement::lookup) context += "[" + x + "]";
      context += hypotheses(schema, c.under, environments);
      return judgement(c, context, environments.of(c.subject), environments.of(c.type));
    default:
      return c.text;
  }
}

// A variable is its own value, so the rules for variables are the only typing rules that serve.
bool types_any_variable(const Schema& schema) {
  const Clause::Part& subject = schema.conclusion.subject;
  return subject.text == "x" || subject.text == "t";
}

}  // namespace

std::vector<ShownRule> at_run_time(const Schema& schema) {
  Judgement kind = schema.conclusion.judgement;
  if (kind == Judgement::definition || (kind == Judgement::typing && !types_any_variable(schema))) return {};
  Environments environments(schema.conclusion);
  ShownRule shown{std::string(schema.entry->rule.name), {}, judgement(schema.conclusion, "J", "H1", "H2")};
  for (const Clause& c : schema.premises) {
    shown.premises.push_back(premise(schema, c, environments, kind == Judgement::value ? "empty" : "J"));
  }
  if (kind == Judgement::subtyping && environments.are_shared()) {
    shown.premises.push_back("H1 and H2 agree on " + schema.conclusion.type.text);
  }
  if (kind != Judgement::typing || schema.premises[0].kind != Clause::Kind::in_context) return {shown};
  ShownRule concrete = shown;
  concrete.premises = {"H1(x) = v", "v has the own type " + environments.closure(schema.conclusion.type)};
  return {shown, concrete};
}

ShownRule own_type_rule(const Schema& schema) {
  const Clause& c = schema.conclusion;
  return {std::string(schema.entry->rule.name),
          {"G |= H", c.text},
          "<H, " + c.subject.text + "> has the own type <H, " + c.type.text + ">"};
}

}  // namespace f2dot
