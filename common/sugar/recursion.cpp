// Neighbouring definitions may mention each other. Only those that need each other share a module; the rest come out
// one by one, each after those that it mentions.
#include <algorithm>

#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/sugar/desugar.hpp"
#include "common/text/walk.hpp"

namespace f2dot::sugar {
namespace {

namespace s = surface;

using Mentions = std::vector<std::vector<std::size_t>>;
using Component = std::vector<std::size_t>;

bool is_type(const Statement& one) { return one.kind == s::StatementKind::abbreviation; }

// Tarjan's algorithm: the strongly connected components, each after those that it leads to.
class Components {
 public:
  explicit Components(const Mentions& mentions) : mentions_(mentions), nodes_(mentions.size()) {
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      if (nodes_[i].order == 0) visit(i);
    }
  }

  std::vector<Component> all;

 private:
  struct Node {
    std::size_t order = 0, lowest = 0;
    bool is_done = false;
  };

  void visit(std::size_t i) {
    nodes_[i].order = nodes_[i].lowest = ++visited_;
    std::size_t below = stack_.size();
    stack_.push_back(i);
    for (std::size_t next : mentions_[i]) {
      if (nodes_[next].order == 0) deep([&] { visit(next); });
      if (!nodes_[next].is_done) nodes_[i].lowest = std::min(nodes_[i].lowest, nodes_[next].lowest);
    }
    if (nodes_[i].lowest != nodes_[i].order) return;
    Component& component = all.emplace_back(stack_.begin() + static_cast<std::ptrdiff_t>(below), stack_.end());
    stack_.resize(below);
    std::ranges::sort(component);
    for (std::size_t done : component) nodes_[done].is_done = true;
  }

  const Mentions& mentions_;
  std::vector<Node> nodes_;
  std::vector<std::size_t> stack_;
  std::size_t visited_ = 0;
};

// Which of the others each mentions. Looking ahead takes recursion, so that is noted as a requirement.
Mentions mentions_among(std::span<Statement> run) {
  Map<Name, std::size_t> places;
  for (std::size_t i = 0; i < run.size(); ++i) places.emplace(run[i].key, i);
  Mentions all(run.size());
  for (std::size_t i = 0; i < run.size(); ++i) {
    auto note = [&](Name key, Span span) {
      auto found = places.find(key);
      if (found == places.end()) return;
      std::size_t place = all[i].emplace_back(found->second);
      auto& requirements = run[i].remarks.requirements;
      if (place == i && is_type(run[i])) requirements.push_back({{"a recursive type", Role::self}, span});
      if (place <= i) return;
      requirements.push_back(is_type(run[place]) ? s::Requirement{{"a mention of a later type", Role::object}, span}
                                                 : s::Requirement{{"a call of a later `def`", Role::self}, span});
    };
    auto on_type = [&](const Type* node) {
      if (const auto* name = as<s::TypeName>(node)) note(name->name, node->span);
      if (const auto* selection = as<s::Selection>(node)) note(selection->x, node->span);
    };
    auto on_term = [&](const Term* node) {
      if (const auto* name = as<s::TermName>(node)) note(name->name, node->span);
      return true;
    };
    is_type(run[i]) ? s::each_within(run[i].type, on_type) : s::each_within(run[i].term, on_type, on_term);
  }
  return all;
}

// The result types that a class leaves out come from its constructor, which follows it. They may name any type that the
// constructor leads to, and the class itself.
void add_inferred(std::span<const Statement> run, Mentions& mentions) {
  Mentions written = mentions;
  for (std::size_t i = 0; i < run.size(); ++i) {
    const auto* trait = as<s::Trait>(run[i].type);
    if (trait == nullptr || trait->inferred.empty()) continue;
    std::vector<bool> is_seen(run.size());
    for (std::vector<std::size_t> pending{i + 1}; !pending.empty();) {
      std::size_t next = pending.back();
      pending.pop_back();
      if (is_seen[next]) continue;
      is_seen[next] = true;
      if (is_type(run[next])) {
        mentions[i].push_back(next);
      } else {
        pending.insert(pending.end(), written[next].begin(), written[next].end());
      }
    }
  }
}

bool is_cycle(const Component& component, const Mentions& mentions) {
  return component.size() != 1 || std::ranges::count(mentions[component[0]], component[0]) != 0;
}

// Abbreviations with parameters are not members of the module, so they must have an order of their own.
std::vector<Statement> tie_abbreviations(Builder b, std::vector<Statement> cycle) {
  auto plain_end =
      std::stable_partition(cycle.begin(), cycle.end(), [](const Statement& one) { return one.parameters.empty(); });
  std::vector<Statement> generic(plain_end, cycle.end());
  cycle.erase(plain_end, cycle.end());
  Mentions mentions = mentions_among(generic);
  for (const Component& component : Components(mentions).all) {
    const Statement& one = generic[component[0]];
    if (is_cycle(component, mentions)) {
      throw Diagnostic{Status::rejected,
                       one.span,
                       "an abbreviation with parameters cannot mention itself",
                       {},
                       {"a `trait` can: declare " + quote(*one.name) + " as one, with its members in braces"}};
    }
    cycle.push_back(one);
  }
  return tie_types(b, std::move(cycle));
}

std::vector<Statement> tie(Builder b, std::vector<Statement> cycle) {
  if (std::ranges::all_of(cycle, is_type)) return tie_abbreviations(b, std::move(cycle));
  if (auto type = std::ranges::find_if(cycle, is_type); type != cycle.end()) {
    const Statement& term = *std::find_if_not(cycle.begin(), cycle.end(), is_type);
    throw Diagnostic{Status::rejected,
                     type->span,
                     "the type " + quote(*type->name) + " and the term " + quote(*term.name) + " need each other",
                     {"a type can select only from a value that is defined without it"},
                     {"move the type that is selected out of its object"}};
  }
  bool are_functions = std::ranges::all_of(cycle, [](const Statement& one) { return one.arity != 0; });
  return are_functions ? tie_functions(b, std::move(cycle)) : tie_values(b, std::move(cycle));
}

void add_in_order(Builder b, std::span<Statement> run, std::vector<Statement>& out) {
  Mentions mentions = mentions_among(run);
  add_inferred(run, mentions);
  std::size_t first = out.size();
  for (const Component& component : Components(mentions).all) {
    std::vector<Statement> all;
    for (std::size_t i : component) all.push_back(std::move(run[i]));
    if (is_cycle(component, mentions)) all = tie(b, std::move(all));
    std::ranges::move(all, std::back_inserter(out));
  }
  for (std::size_t i = first; i < out.size(); ++i) out[i].is_neighbour = i != first;
}

}  // namespace

std::vector<Statement> in_order(Builder b, std::vector<Statement> statements) {
  std::vector<Statement> out;
  out.reserve(statements.size());
  for (auto first = statements.begin(); first != statements.end();) {
    auto end = std::find_if_not(first + 1, statements.end(), [](const Statement& one) { return one.is_neighbour; });
    if (is_type(*first) || first->keyword != s::Keyword::other) {
      add_in_order(b, {&*first, static_cast<std::size_t>(end - first)}, out);
    } else {
      out.push_back(std::move(*first));
    }
    first = end;
  }
  return out;
}

}  // namespace f2dot::sugar
