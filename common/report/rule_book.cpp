#include "common/report/rule_book.hpp"

#include "common/report/json.hpp"
#include "common/report/latex.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

struct Item {
  std::string_view section, name;
  std::string_view grammar;  // of a form; or else:
  const Rule* rule;

  bool operator==(const Item&) const = default;
};

std::vector<Item> items_of(const Calculus& c) {
  std::vector<Item> items;
  for (std::size_t i = 0; i < c.type_forms.size(); ++i)
    items.push_back({"Types", c.type_forms[i]->name, c.type_grammar[i], nullptr});
  for (std::size_t i = 0; i < c.term_forms.size(); ++i) {
    std::string_view section = c.term_forms[i]->role == Role::definition ? "Definitions" : "Terms";
    if (!c.term_grammar[i].empty()) items.push_back({section, c.term_forms[i]->name, c.term_grammar[i], nullptr});
  }
  for (std::string_view section : {"Subtyping", "Typing", "At run time"}) {
    for (auto [rule, only_at_run_time] : c.rules.entries()) {
      std::string_view own = only_at_run_time                          ? "At run time"
                             : rule->judgement == Judgement::subtyping ? "Subtyping"
                                                                       : "Typing";
      if (own == section) items.push_back({section, rule->name, "", rule});
    }
  }
  return items;
}

std::vector<std::string> split(std::string_view text) {
  std::vector<std::string> parts;
  while (!text.empty()) {
    parts.emplace_back(text.substr(0, text.find("  ")));
    text.remove_prefix(std::min(text.find_first_not_of(' ', parts.back().size()), text.size()));
  }
  return parts;
}

class Book {
 public:
  explicit Book(RuleBookStyle style) : style_(style) {}

  void add(const std::string& prefix, const std::vector<Item>& items) {
    std::string_view section;
    for (const Item& item : items) {
      if (std::exchange(section, item.section) != item.section) heading(prefix + std::string(item.section));
      item.rule != nullptr ? rule(*item.rule) : form(item);
    }
  }

  void line(const std::string& text) { body_ += style_.latex ? latex::paragraph(text) : text + "\n"; }

  [[nodiscard]] std::string finish(const std::string& title) const {
    return style_.latex ? latex::document(title, body_) : title + "\n" + body_;
  }

 private:
  [[nodiscard]] std::string symbols(std::string_view ascii) const {
    if (!style_.unicode && !style_.latex) return std::string(ascii);
    std::string text = with_paper_symbols(ascii);
    for (std::size_t at = 0; (at = text.find('G', at)) != std::string::npos;) text.replace(at, 1, "Γ");
    return text;
  }

  void heading(const std::string& text) { body_ += style_.latex ? "\\par" + latex::heading(text) : "\n" + text + "\n"; }

  void form(const Item& item) {
    for (const std::string& alternative : split(item.grammar)) line("  " + symbols(alternative));
  }

  void rule(const Rule& rule) {
    std::vector<std::string> premises = split(symbols(rule.premises));
    std::string conclusion = symbols(rule.conclusion);
    if (style_.latex) {
      std::vector<latex::Box> boxes(premises.size());
      std::ranges::transform(premises, boxes.begin(),
                             [](const std::string& p) { return latex::text(p, latex::page_width); });
      body_ += "\\mbox{" + latex::inference(rule.name, boxes, latex::text(conclusion, latex::page_width)).markup +
               "\\rule[-14pt]{0pt}{0pt}}\\hspace{3em}\n";
      return;
    }
    std::string above = join(premises, "    ");
    std::string bar(std::max(unicode::length(above), unicode::length(conclusion)), '-');
    body_ += "\n" + (above.empty() ? "" : "  " + above + "\n") + "  " + bar + " " + std::string(rule.name) + "\n  " +
             conclusion + "\n";
  }

  RuleBookStyle style_;
  std::string body_;
};

}  // namespace

std::string show_rules(const Calculus& calculus, RuleBookStyle style) {
  Book book(style);
  book.add("", items_of(calculus));
  book.line("");
  book.line("Weakening: a premise may be proved in a prefix of the context that its rule gives it.");
  if (calculus.has_form("Selection")) {
    book.line("The lookup x :! T is x : T by Var, Sub and, where there is one, VarUnpack alone.");
    book.line("G[x] is G less the bindings that subtyping introduced after x.");
  }
  return book.finish(std::string(calculus.name) + ": " + std::string(calculus.summary));
}

std::string show_difference(const Calculus& from, const Calculus& to, RuleBookStyle style) {
  std::vector<Item> before = items_of(from);
  std::vector<Item> after = items_of(to);
  auto has_namesake = [](const std::vector<Item>& items, const Item& item) {
    return std::ranges::any_of(
        items, [&](const Item& other) { return other.name == item.name && other.section == item.section; });
  };
  std::vector<Item> added, changed, dropped;
  for (const Item& item : after) {
    if (std::ranges::find(before, item) == before.end()) (has_namesake(before, item) ? changed : added).push_back(item);
  }
  for (const Item& item : before) {
    bool has_moved = item.rule != nullptr && std::ranges::find(after, item.name, [](const Item& i) {
                                               return i.rule != nullptr ? i.name : "";
                                             }) != after.end();
    if (!has_namesake(after, item) && !has_moved) dropped.push_back(item);
  }
  Book book(style);
  book.add("Adds: ", added);
  book.add("Changes: ", changed);
  book.add("Drops: ", dropped);
  if (added.empty() && changed.empty() && dropped.empty()) book.line("no difference");
  return book.finish("from " + std::string(from.name) + " to " + std::string(to.name));
}

}  // namespace f2dot
