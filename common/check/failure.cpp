// Why a subtyping fails. The search keeps no reasons; they are found again here, by asking the rules for their premises
// and the search which of those fail.
#include "common/check/type_error.hpp"

namespace f2dot {
namespace {

struct Failure {
  Premise premise;
  const char* remark = nullptr;  // on how the parts relate
  std::vector<Failure> parts = {};
  std::size_t left_out = 0;
};

class Explainer {
 public:
  explicit Explainer(const Wording& wording)
      : w_(wording), search_(wording.search), calculus_(search_.syntax.calculus) {}

  Failure explain(const Premise& premise, std::size_t depth) {
    constexpr std::size_t deepest = 200, most_parts = 6;
    Failure failure{premise};
    Goal goal{premise.context, premise.left, premise.right};
    if (depth == deepest || ++size_ > 50 * w_.most_lines ||
        !seen_.insert(key(goal.left->canonical, goal.right->canonical)).second)
      return failure;
    std::vector<Premise> ways;
    search_.within_budget([&] { ways = ways_to(goal, failure.remark); });
    for (const Premise& way : ways) {
      if (search_.prove({way.context, way.left, way.right}).answer == Answer::yes) continue;
      if (failure.parts.size() == most_parts) {
        ++failure.left_out;
      } else {
        failure.parts.push_back(explain(way, depth + 1));
      }
    }
    if (failure.parts.size() != 1) return failure;
    Failure only = std::move(failure.parts[0]);
    failure.remark = nullptr;
    failure.parts.clear();
    // A step to a bound is said in a remark. Any other step without a name only narrows the goal down; and so does
    // the step from a quantifier's encoded bounds to a bound itself.
    if (only.premise.step.part == nullptr && (is_variable(goal.left) || is_variable(goal.right))) {
      if (only.parts.size() == 1) only = Failure(only.parts[0]);
      if (only.premise.step.part != nullptr || !only.parts.empty()) failure.parts.push_back(std::move(only));
    } else if (only.premise.step.part == nullptr && only.parts.empty() && same(only.premise.right, goal.right) &&
               !is(goal.left, Role::join)) {
      return failure;  // what is wrong with one part of the left side is wrong with all of it
    } else if (only.premise.step.part == nullptr || (is(goal.left, Role::bounds) && is_bound(premise.step))) {
      only.premise.step = premise.step;
      return only;
    } else {
      failure.parts.push_back(std::move(only));
    }
    return failure;
  }

  void write(const Failure& failure, const std::string& margin, const char* bullet, bool is_stated) {
    if (lines.size() >= w_.most_lines) return void(lines.back() = "...");
    auto [context, left, right, step] = failure.premise;
    Phrase line;
    if (step.part != nullptr) line.add({"in ", step.part});
    if (step.of != nullptr) line.add({" of ", step.of});
    line.add({step.part != nullptr ? ": " : "", left, " is not below ", right});
    std::size_t plain = line.parts.size();
    if (failure.remark != nullptr && !failure.parts.empty()) line.add({failure.remark});
    for (Type side : {right, left}) {
      auto* remark = calculus_.of(side).remark;
      if (remark == nullptr || line.parts.size() != plain || (!failure.parts.empty() && !is_variable(side))) continue;
      search_.within_budget([&] {
        remark(search_, {failure.premise.context, failure.premise.left, failure.premise.right}, line, side);
      });
    }
    if (is_stated && line.parts.size() != plain &&
        std::string_view(get<const char*>(line.parts[plain])).starts_with(": ")) {
      line.parts.erase(line.parts.begin(), line.parts.begin() + static_cast<std::ptrdiff_t>(plain));
      lines.push_back(line.show(w_.printer).substr(2));
    } else if (!is_stated || line.parts.size() != plain) {
      lines.push_back(margin + bullet + line.show(w_.printer));
    }
    std::string within = margin + (*bullet != 0 ? "  " : "");
    for (const Failure& part : failure.parts)
      write(skip_ahead(part, within), within, failure.parts.size() > 1 ? "- " : "", false);
    if (failure.left_out != 0) lines.push_back(within + "- and " + std::to_string(failure.left_out) + " more");
  }

  std::vector<std::string> lines;

 private:
  [[nodiscard]] bool is_variable(Type type) const {
    return calculus_.of(type).above != nullptr && parts_of(type).empty();
  }
  static bool is_bound(Step step) { return step.part != nullptr && std::string_view(step.part) == "the bound"; }

  // Of a long descent without branches, the end is what matters.
  const Failure& skip_ahead(const Failure& from, const std::string& margin) {
    constexpr std::size_t kept = 4;
    std::vector<const Failure*> descent{&from};
    while (descent.back()->parts.size() == 1) descent.push_back(descent.back()->parts.data());
    if (lines.size() < kept || descent.size() <= kept + 1) return from;
    lines.push_back(margin + "... " + std::to_string(descent.size() - kept) + " more steps ...");
    return *descent[descent.size() - kept];
  }

  // The premises of a rule that loses nothing; or else every choice that the search has.
  std::vector<Premise> ways_to(const Goal& goal, const char*& remark) {
    constexpr std::size_t most_operands = 1000;
    auto [context, left, right] = goal;
    const TypeHooks& of_left = calculus_.of(left);
    std::vector<Premise> ways;
    if (is(right, Role::meet)) {
      for (Type part : operands(right, Role::meet, most_operands)) ways.push_back({context, left, part});
      return ways;
    }
    if (is(left, Role::join)) {
      remark = ": every alternative of the union must be";
      for (Type part : operands(left, Role::join, most_operands)) ways.push_back({context, part, right});
      return ways;
    }
    if (of_left.relate != nullptr && left->form == right->form && left->head_label == right->head_label) {
      return search_.premises_of(of_left.relate, goal);
    }
    if (is(right, Role::join)) {
      remark = ": no alternative of the union fits";
      for (Type part : operands(right, Role::join, most_operands)) ways.push_back({context, left, part});
    } else if (is_variable(right)) {
      for (const Facet& lower : search_.next_to(context, right, Expansion::Side::below)) {
        if (!is(lower.type, Role::least)) ways.push_back({context, left, lower.type});
      }
    } else if (is(left, Role::meet)) {
      remark = ": no part of the intersection fits";
      for (Type part : operands(left, Role::meet, most_operands)) {
        bool is_alike = part->form == right->form && part->head_label == right->head_label;
        if (is_alike || (part->head_label == nullptr && !parts_of(part).empty()) || is_variable(part))
          ways.push_back({context, part, right});
      }
    } else if (of_left.unwrap_left != nullptr) {
      return search_.premises_of(of_left.unwrap_left, goal);
    }
    if (is_variable(left)) {
      for (const Facet& upper : search_.next_to(context, left, Expansion::Side::above)) {
        if (!is(upper.type, Role::greatest)) ways.push_back({context, upper.type, right});
      }
    }
    return ways;
  }

  const Wording& w_;
  Search& search_;
  const Calculus& calculus_;
  Set<Key<2>> seen_;
  std::size_t size_ = 0;
};

}  // namespace

std::vector<std::string> explain_failure(const Wording& wording, const Goal& goal, bool is_stated) {
  Explainer explainer(wording);
  wording.search.within_allowance([&] {
    Failure failure = explainer.explain({goal.context, goal.left, goal.right}, 0);
    // The goal may have been narrowed down. That is worth a line unless a named step follows.
    bool is_same = same(failure.premise.left, goal.left) && same(failure.premise.right, goal.right);
    explainer.write(
        failure, "", "",
        is_stated && (is_same || (failure.parts.size() == 1 && failure.parts[0].premise.step.part != nullptr)));
  });
  return explainer.lines;
}

std::vector<std::string> explain_growth(const Wording& w, const std::vector<Goal>& growth) {
  constexpr std::size_t shown = 3;
  std::vector<std::string> lines{"the goal keeps growing: it comes back each time under more variables"};
  for (std::size_t i = 0; i < shown; ++i) {
    auto [context, left, right] = growth[i];
    std::string line = "  " + w.printer.show(left) + " <: " + w.printer.show(right);
    std::vector<Context> added;
    for (Context b = context; b != nullptr && b->origin == Origin::subtyping && added.size() < 4; b = b->parent) {
      if (i != 0 && length(b) <= length(growth[i - 1].context)) break;
      added.insert(added.begin(), b);
    }
    for (Context b : added) {
      line += (b == added[0] ? "    after binding " : ", ") +
              w.printer.show([&] { w.search.syntax.calculus.print_binding(w.printer, *b); });
    }
    lines.push_back(line);
  }
  lines.push_back("  and so on, " + std::to_string(growth.size()) +
                  " times before the search gave up; a larger budget is unlikely to end it");
  return lines;
}

}  // namespace f2dot
