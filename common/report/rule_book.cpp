#include "common/report/rule_book.hpp"

#include "common/report/json.hpp"
#include "common/report/latex.hpp"
#include "common/report/runtime_rules.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

using Item = RuleBookItem;

bool has_premise(const Calculus& c, FunctionRef<bool(const Schema&, const Clause&)> test) {
  return std::ranges::any_of(c.schemas().rules, [&](const Schema& schema) {
    return std::ranges::any_of(schema.premises, [&](const Clause& premise) { return test(schema, premise); });
  });
}

void list_forms(const Calculus& c, std::vector<Item>& items) {
  auto add = [&](const char* section, std::string_view name, std::vector<std::string> ways) {
    if (!ways.empty()) items.push_back({section, {std::string(name), std::move(ways), ""}});
  };
  for (std::size_t i = 0; i < c.type_forms.size(); ++i) add("Types", c.type_forms[i]->name, phrases(c.type_grammar[i]));
  for (std::size_t i = 0; i < c.term_forms.size(); ++i) {
    add(c.term_forms[i]->role == Role::definition ? "Definitions" : "Terms", c.term_forms[i]->name,
        phrases(c.term_grammar[i]));
  }
  // The E of Recv.
  bool names_receivers = has_premise(c, [](const Schema& schema, const Clause& premise) {
    return schema.entry->rule.trait == Rule::restates && premise.under >= 0;
  });
  for (std::size_t i = 0; i < c.term_forms.size() && names_receivers; ++i) {
    if (c.term_forms[i]->role != Role::has_receiver) continue;
    std::string step(c.term_grammar[i].substr(1));
    add("Chains E", c.term_forms[i]->name, {"[]" + step, "E" + step});
  }
}

void list_semantics(const Calculus& c, std::vector<Item>& items) {
  std::vector<Item> contexts, reductions;
  for (const TermForm* form : c.term_forms) {
    const Semantics* s = c.rules.semantics_of(form->name);
    if (s == nullptr) continue;
    std::string name(form->name);
    items.push_back({"The interpreter", {name, {s->interpreter.begin(), s->interpreter.end()}, ""}});
    if (!s->contexts.empty()) contexts.push_back({"Evaluation contexts E", {name, phrases(s->contexts), ""}});
    for (const Rule& rule : s->reductions)
      reductions.push_back(
          {"Reductions", {std::string(rule.name), phrases(rule.premises), std::string(rule.conclusion)}, false, name});
  }
  items.insert(items.end(), contexts.begin(), contexts.end());
  items.insert(items.end(), reductions.begin(), reductions.end());
}

class Book {
 public:
  explicit Book(RuleBookStyle style) : style_(style) {}

  void add(const std::string& prefix, const std::vector<Item>& items) {
    std::string_view section;
    for (const Item& item : items) {
      if (std::exchange(section, item.section) != item.section) heading(prefix + item.section);
      item.is_form() ? form(item.rule) : rule(item.rule);
    }
  }

  void rule(const ShownRule& rule) {
    std::string conclusion = symbols(rule.conclusion);
    if (style_.latex) {
      std::vector<latex::Box> boxes(rule.premises.size());
      std::ranges::transform(rule.premises, boxes.begin(),
                             [&](const std::string& p) { return latex::formula(symbols(p), true); });
      return display(latex::inference(rule.name, boxes, latex::formula(conclusion, true)));
    }
    std::string above = symbols(join(rule.premises, "    "));
    std::string bar(std::max(unicode::length(above), unicode::length(conclusion)), '-');
    body_ +=
        "\n" + (above.empty() ? "" : "  " + above + "\n") + "  " + bar + " " + rule.name + "\n  " + conclusion + "\n";
  }

  void heading(const std::string& text) { body_ += style_.latex ? latex::heading(text) : "\n" + text + "\n"; }

  void line(const std::string& ascii) { body_ += style_.latex ? latex::prose(symbols(ascii)) : symbols(ascii) + "\n"; }

  [[nodiscard]] std::string finish(const std::string& title) const {
    return style_.latex ? latex::document(title, body_, style_.fragment) : title + "\n" + body_;
  }

 private:
  [[nodiscard]] std::string symbols(std::string_view ascii) const {
    if (!style_.unicode && !style_.latex) return std::string(ascii);
    std::string text = with_paper_symbols(ascii);
    for (std::size_t at = 0; (at = text.find('G', at)) != std::string::npos;) text.replace(at, 1, "Γ");
    return text;
  }

  void display(const latex::Box& box) {
    body_ += "\\noindent" + latex::fitted(box) + "\\rule[-3ex]{0pt}{0pt}\\hskip 2.5em plus 1fil\n";
  }

  void form(const ShownRule& ways) {
    for (const std::string& way : ways.premises) {
      if (!style_.latex) {
        line("  " + way);
      } else if (way.starts_with("eval ")) {
        body_ += "\\par\\noindent" + latex::fitted(latex::formula(symbols(way), true)) + "\\par\n";
      } else {
        display(latex::formula(symbols(way), true));
      }
    }
  }

  RuleBookStyle style_;
  std::string body_;
};

}  // namespace

std::vector<Item> items_of(const Calculus& c) {
  constexpr std::array sections{"Subtyping",
                                "Typing",
                                "At run time: subtyping",
                                "At run time: variables",
                                "At run time: values",
                                "With Trans built in, for pushback"};
  std::array<std::vector<Item>, sections.size()> rules;
  auto add = [&](std::size_t section, ShownRule rule, bool is_derived) {
    rules.at(section).push_back({sections.at(section), std::move(rule), is_derived});
  };
  for (const Schema& schema : c.schemas().rules) {
    const auto& [rule, use, makes_value, is_own_type] = *schema.entry;
    if (use == RuleSet::Use::in_old_files) continue;
    Judgement kind = schema.conclusion.judgement;
    if (use == RuleSet::Use::by_pushback) {
      add(5, {std::string(rule.name), phrases(rule.premises), std::string(rule.conclusion)}, true);
      continue;
    }
    bool is_static = use == RuleSet::Use::always;
    if (is_static) {
      add(kind == Judgement::subtyping ? 0 : 1,
          {std::string(rule.name), phrases(rule.premises), std::string(rule.conclusion)}, false);
    }
    for (ShownRule& shown : at_run_time(schema)) {
      add(kind == Judgement::subtyping ? 2 : kind == Judgement::typing ? 3 : 4, std::move(shown), is_static);
    }
  }
  for (const Schema& schema : c.schemas().rules) {
    if (schema.entry->makes_value) add(4, own_type_rule(schema), true);
  }
  std::vector<Item> items;
  list_forms(c, items);
  for (const std::vector<Item>& section : rules) items.insert(items.end(), section.begin(), section.end());
  list_semantics(c, items);
  return items;
}

std::string show_rules(const Calculus& calculus, RuleBookStyle style) {
  Book book(style);
  book.add("", items_of(calculus));
  book.heading("Notes");
  book.line("  Weakening: a premise may be proved in a prefix of the context that its rule gives it.");
  book.line("  H binds variables to values. J holds what subtyping binds on the way.");
  book.line("  G |= H says that for each x: T in G, H |- H(x) : T.");
  book.line(
      "  Each case of eval takes one unit of fuel and hands the rest to its parts; one that only erases takes none.");
  book.line("  A value that does not have the form that a case asks for is an error: the program is stuck.");
  book.line(
      "  In a reduction, v is a constant or a name y in the store. Each takes place in some E; Erase is not counted.");
  if (has_premise(calculus,
                  [](const Schema&, const Clause& premise) { return premise.judgement == Judgement::lookup; })) {
    bool unpacks = calculus.has(Role::self);
    book.line(std::string("  The lookup x :! T is x : T by ") + (unpacks ? "Var, VarUnpack" : "Var") +
              " and Sub alone.");
    book.line("  G[x] is G less the bindings that subtyping introduced after x; likewise J[x].");
  }
  return book.finish(std::string(calculus.name) + ": " + std::string(calculus.summary));
}

std::string show_rule(const Calculus& calculus, std::string_view name, bool unicode) {
  std::vector<Item> items = items_of(calculus);
  std::erase_if(items, [&](const Item& item) { return item.is_form() || item.rule.name != name; });
  Book book({false, unicode});
  book.add("", items);
  return items.empty() ? "" : book.finish("").substr(2);
}

std::string show_static_rule(const Calculus& calculus, std::string_view name) {
  Book book({});
  for (const RuleSet::Entry& entry : calculus.rules.entries) {
    if (entry.rule.name == name && entry.use == RuleSet::Use::always)
      book.rule({std::string(name), phrases(entry.rule.premises), std::string(entry.rule.conclusion)});
  }
  return book.finish("").substr(1);
}

// A runtime rule that follows from a static one changes with it, so it is left out.
Difference difference(const Calculus& from, const Calculus& to) {
  std::vector<Item> before = items_of(from);
  std::vector<Item> after = items_of(to);
  auto has_namesake = [](const std::vector<Item>& items, const Item& item) {
    return std::ranges::any_of(items, [&](const Item& other) {
      return other.rule.name == item.rule.name && other.section == item.section && other.form == item.form;
    });
  };
  std::vector<Item> added, changed, dropped;
  for (const Item& item : after) {
    if (item.is_derived || std::ranges::find(before, item) != before.end()) continue;
    (has_namesake(before, item) ? changed : added).push_back(item);
  }
  for (const Item& item : before) {
    if (!item.is_derived && !has_namesake(after, item)) dropped.push_back(item);
  }
  return {added, changed, dropped};
}

std::string show_difference(const Calculus& from, const Calculus& to, RuleBookStyle style) {
  auto [added, changed, dropped] = difference(from, to);
  Book book(style);
  book.add("Adds: ", added);
  book.add("Changes: ", changed);
  book.add("Drops: ", dropped);
  if (added.empty() && changed.empty() && dropped.empty()) book.line("no difference");
  return book.finish("from " + std::string(from.name) + " to " + std::string(to.name));
}

}  // namespace f2dot
