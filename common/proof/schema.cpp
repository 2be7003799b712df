#include "common/proof/schema.hpp"

#include <optional>
#include <stdexcept>

#include "common/calculus.hpp"
#include "common/syntax/lowering.hpp"
#include "common/text/lexer.hpp"
#include "common/text/parser.hpp"

namespace f2dot {
namespace {

using Halves = std::optional<std::pair<std::string, std::string>>;

// At the first `separator` that is outside all brackets.
Halves halves(const std::string& text, std::string_view separator) {
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (depth == 0 && text.compare(i, separator.size(), separator) == 0) {
      return std::pair{text.substr(0, i), text.substr(i + separator.size())};
    }
    depth += std::string_view("([{").find(text[i]) != std::string_view::npos   ? 1
             : std::string_view(")]}").find(text[i]) != std::string_view::npos ? -1
                                                                               : 0;
  }
  return std::nullopt;
}

std::optional<Pattern::Sort> sort_of(std::string_view name) {
  constexpr std::array<std::string_view, 8> letters{"STU", "B", "tuv", "c", "xyzr", "X", "lm", "L"};
  if (name.empty() || name.size() > 2 || (name.size() == 2 && (name[1] < '1' || name[1] > '9'))) return std::nullopt;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (letters.at(i).find(name[0]) != std::string_view::npos) return static_cast<Pattern::Sort>(i);
  }
  return std::nullopt;
}

// Reads the texts of one schema. For lowering, a type metavariable is an abbreviation for a base type of its name, and
// any other is a variable.
class SchemaReader final : FieldVisitor {
 public:
  SchemaReader(Syntax& syntax, Schema& schema) : syntax_(syntax), schema_(schema) {}

  void rule(const Rule& rule) {
    schema_.conclusion = clause(std::string(rule.conclusion));
    const Clause& conclusion = schema_.conclusion;
    if (conclusion.kind != Clause::Kind::judgement || conclusion.judgement == Judgement::lookup ||
        conclusion.under >= 0) {
      fail(conclusion.text, "is no conclusion");
    }
    for (const std::string& premise : phrases(rule.premises)) schema_.premises.push_back(clause(premise));
  }

  Pattern type(const std::string& text) {
    if (const Condition* condition = named(text)) return phrase(text, Pattern::Sort::type, condition);
    if (Halves split = text.ends_with(']') ? halves(text.substr(0, text.size() - 1), "[") : std::nullopt) {
      Halves change = halves(split->second, " := ");
      if (!change) fail(text, "is no substitution");
      replaced_.push_back(change->first);
      return {.kind = Pattern::Kind::substitution, .parts = {type(split->first), metavariable(change->second)}};
    }
    return lowered("type A = " + text, [&](Lowering& l, const surface::Statement& s) { return of(l.type(s.type)); });
  }

  Pattern term(const std::string& text, Judgement judgement) {
    if (const Condition* condition = named(text)) return phrase(text, Pattern::Sort::term, condition);
    bool is_member = judgement == Judgement::definition;
    return lowered("val a = " + (is_member ? "new {" + text + "}" : text),
                   [&](Lowering& l, const surface::Statement& s) {
                     Term whole = l.term(s.term);
                     Term part = whole;
                     if (is_member)
                       each_child(
                           whole.get(), [&](const Term& member) { part = member; }, [](Type) {});
                     return of(part.get());
                   });
  }

  // The variable of a substitution must be the one that some scope of the rule binds.
  void check_substitutions() const {
    for (const std::string& name : replaced_) {
      if (std::ranges::count(scopes_, name) == 0) fail(name, "is not bound by a type of the rule");
    }
  }

 private:
  [[noreturn]] static void fail(const std::string& text, const std::string& why) {
    throw std::logic_error(quote(text) + " " + why);
  }

  [[nodiscard]] const Condition* named(const std::string& text) const {
    const std::vector<Condition>& all = syntax_.calculus.rules.conditions;
    auto found = std::ranges::find(all, text, &Condition::phrase);
    return found != all.end() ? &*found : nullptr;
  }

  Clause clause(const std::string& text) {
    using Kind = Clause::Kind;
    if (const Condition* condition = named(text))
      return {.kind = Kind::condition, .text = text, .condition = condition};
    if (Halves split = halves(text, " |- ")) return judgement(text, split->first, split->second);
    Clause c{Kind::fresh, text};
    if (Halves split = halves(text, " not in ")) {
      c.subject = {split->first, metavariable(split->first)};
      c.type = {split->second, metavariable(split->second)};
      return c;
    }
    Halves split = halves(text, " in ");
    if (!split || (split->second != "G" && split->second != "H")) fail(text, "is no judgement, and no known condition");
    c.kind = split->second == "G" ? Kind::in_context : Kind::in_values;
    binding(split->first, c.kind == Kind::in_values, c.subject, c.type);
    return c;
  }

  // `x: T`, `X`, `X <: T`, or of a value `X = T`.
  void binding(const std::string& text, bool of_value, Clause::Part& variable, Clause::Part& bound) {
    bool is_type = text.starts_with('X');
    Halves split = halves(text, of_value ? " = " : is_type ? " <: " : ": ");
    std::string name = split ? split->first : text;
    variable = {name, metavariable(name)};
    if (variable.pattern.sort != (is_type ? Pattern::Sort::type_variable : Pattern::Sort::variable)) {
      fail(text, "binds no variable");
    }
    if (split) bound = {split->second, type(split->second)};
  }

  // Premises that assume the same share their binder.
  int binder(const std::string& text, int after) {
    Binder made{{}, {}, after};
    binding(text, false, made.variable, made.bound);
    std::vector<Binder>& all = schema_.binders;
    auto known = std::ranges::find_if(all, [&](const Binder& b) {
      return b.variable.text == made.variable.text && b.bound.text == made.bound.text && b.after == after;
    });
    if (known == all.end()) known = all.insert(known, made);
    return static_cast<int>(known - all.begin());
  }

  Clause judgement(const std::string& text, const std::string& context, const std::string& claim) {
    Clause c{Clause::Kind::judgement, text};
    Halves split = halves(claim, " : ");
    if (!split) split = halves(claim, " :! "), c.judgement = Judgement::lookup;
    if (!split) split = halves(claim, " <: "), c.judgement = Judgement::subtyping;
    if (!split) fail(text, "is no judgement");
    const std::string& subject = split->first;
    if (subject.starts_with("type ") || subject.starts_with("val ") || subject.starts_with("def ")) {
      c.judgement = Judgement::definition;
    }
    if (context == "H" && c.judgement == Judgement::typing) {
      c.judgement = Judgement::value;
    } else if (context.starts_with("G, ") && c.judgement != Judgement::lookup) {
      for (Halves next = halves(context + ", ", ", "); (next = halves(next->second, ", "));)
        c.under = binder(next->first, c.under);
    } else if (context != (c.judgement == Judgement::lookup ? "G[" + subject + "]" : "G")) {
      fail(context, "is not the context of such a judgement");
    }
    c.subject = {subject, c.judgement == Judgement::subtyping ? type(subject) : term(subject, c.judgement)};
    c.type = {split->second, type(split->second)};
    return c;
  }

  Pattern lowered(const std::string& text, FunctionRef<Pattern(Lowering&, const surface::Statement&)> lower) try {
    Source source{"", text, 1, {0}};
    TopLevel none;
    Lowering lowering(syntax_, none, 1, {});
    for (const Token& token : tokenize(source, syntax_.names)) {
      std::optional<Pattern::Sort> sort = sort_of(*token.text);
      if (sort && *sort <= Pattern::Sort::base_type) {
        lowering.define(token.text, {0, nullptr, syntax_.base(*token.text)});
      } else if (sort) {
        lowering.define(token.text, {0, syntax_.variable({token.text, 0})});
      }
    }
    surface::Program program = parse(source, syntax_.names);
    Pattern pattern = lower(lowering, program.statements.at(0));
    if (program.statements.size() != 1 || !lowering.errors.empty()) fail(text, "has a name that is no metavariable");
    return pattern;
  } catch (const Diagnostic& problem) {
    fail(text, "cannot be read: " + problem.message);
  }

  Pattern phrase(const std::string& text, Pattern::Sort sort, const Condition* condition) {
    return {.kind = Pattern::Kind::metavariable, .sort = sort, .slot = slot(text), .condition = condition};
  }

  Pattern metavariable(const std::string& name) {
    if (!sort_of(name)) fail(name, "is no metavariable");
    return phrase(name, *sort_of(name), nullptr);
  }

  int slot(const std::string& name) {
    std::vector<std::string>& all = schema_.metavariables;
    if (std::ranges::count(all, name) == 0) all.push_back(name);
    if (all.size() > Schema::most_metavariables) fail(name, "is one metavariable too many");
    return static_cast<int>(std::ranges::find(all, name) - all.begin());
  }

  template <class Node>
  Pattern of(const Node* node) {
    if (node == nullptr) return {};
    if constexpr (std::is_same_v<Node, TypeNode>) {
      if (as<Base>(node) != nullptr && sort_of(*node->head_label)) return metavariable(*node->head_label);
    } else if (const auto* var = as<Var>(node); var != nullptr && sort_of(*var->x->name) < Pattern::Sort::variable) {
      return metavariable(*var->x->name);
    }
    Pattern whole{.kind = std::is_same_v<Node, TypeNode> ? Pattern::Kind::type : Pattern::Kind::term,
                  .form = node->form};
    Override fields(parts_, &whole.parts);
    node->form->inspect(*node, *this);
    return whole;
  }

  void add(Pattern part) { parts_->push_back(std::move(part)); }
  void visit(Type& t) override { add(of(t)); }
  void visit(Maybe<Type>& t) override { add(of(t.value)); }
  void visit(Term& t) override { add(of(t.get())); }
  void visit(const Variable*& x) override { add(metavariable(*x->name)); }
  void visit(Occurrence& x) override { add(metavariable(x.free != nullptr ? *x.free->name : "")); }
  void visit(Name& label) override {
    add(sort_of(*label) >= Pattern::Sort::label ? metavariable(*label)
                                                : Pattern{.kind = Pattern::Kind::label, .text = *label});
  }
  void visit(Scope& s) override {
    Pattern scope = s.name != nullptr ? metavariable(*s.name) : Pattern{};
    if (s.name != nullptr) scopes_.push_back(*s.name);
    scope.kind = Pattern::Kind::scope;
    scope.parts = {of(s.body)};
    add(scope);
  }
  void visit(Maybe<const Variable*>&) override { needs_code(); }
  void visit(Constant&) override { needs_code(); }
  void visit(Operator&) override { needs_code(); }
  void visit(std::vector<Term>&) override { needs_code(); }
  void visit(std::vector<Labelled>&) override { needs_code(); }
  [[noreturn]] static void needs_code() { throw std::logic_error("a term of this form needs a Condition"); }

  Syntax& syntax_;
  Schema& schema_;
  std::vector<Pattern>* parts_ = nullptr;
  std::vector<std::string> scopes_, replaced_;
};

}  // namespace

std::vector<std::string> phrases(std::string_view text) {
  std::vector<std::string> parts;
  while (!text.empty()) {
    parts.emplace_back(text.substr(0, text.find("  ")));
    text.remove_prefix(std::min(text.find_first_not_of(' ', parts.back().size()), text.size()));
  }
  return parts;
}

Schemas read_schemas(const Calculus& calculus) {
  Syntax syntax(calculus);
  Schemas all;
  for (const RuleSet::Entry& entry : calculus.rules.entries) {
    ++all.places.try_emplace(entry.rule.name, all.rules.size(), 0).first->second.second;
    try {
      SchemaReader reader(syntax, all.rules.emplace_back(Schema{&entry}));
      reader.rule(entry.rule);
      reader.check_substitutions();
      auto is_typing = [](const Clause& c) {
        return c.kind == Clause::Kind::judgement && c.judgement == Judgement::typing;
      };
      if (all.rules.back().conclusion.judgement == Judgement::subtyping &&
          std::ranges::any_of(all.rules.back().premises, is_typing))
        all.selects_by_typing = true;
    } catch (const std::logic_error& error) {
      throw std::logic_error("in the rule " + std::string(entry.rule.name) + ", " + error.what());
    }
  }
  for (std::string_view form : calculus.type_grammar) {
    std::vector<Pattern>& ways = all.grammar.emplace_back();
    for (const std::string& way : phrases(form)) {
      Schema scratch;
      ways.push_back(SchemaReader(syntax, scratch).type(way));
    }
  }
  return all;
}

}  // namespace f2dot
