#include "common/check/type_error.hpp"

namespace f2dot {

std::string Phrase::show(Printer& printer) const {
  std::string text;
  for (const Part& part : parts) {
    if (const auto* words = get_if<const char*>(&part)) text += *words;
    if (const auto* name = get_if<Name>(&part)) text += quote(**name);
    if (const auto* type = get_if<Type>(&part)) text += "`" + printer.show(*type) + "`";
    if (const auto* x = get_if<const Variable*>(&part)) text += quote(printer.show(*x));
  }
  return text;
}

std::vector<std::string> explain_failure(Search& search, Printer& printer, const std::vector<Premise>& path) {
  constexpr std::size_t shown_at_each_end = 4;
  std::vector<Premise> steps;
  for (std::size_t i = 0; i < path.size(); ++i) {
    // A step without a name only narrows down the one before it.
    if (path[i].step.part != nullptr || (i + 1 == path.size() && steps.empty())) {
      steps.push_back(path[i]);
    } else if (i + 1 == path.size()) {
      steps.back() = {path[i].context, path[i].left, path[i].right, steps.back().step};
    }
  }
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (i >= shown_at_each_end && i + shown_at_each_end < steps.size()) {
      if (i == shown_at_each_end) lines.push_back("... " + std::to_string(steps.size() - 2 * i) + " more steps ...");
      continue;
    }
    auto [context, left, right, step] = steps[i];
    Goal goal{context, left, right};
    Phrase line;
    if (step.part != nullptr) line.add({"in ", step.part});
    if (step.of != nullptr) line.add({" of ", step.of});
    line.add({step.part != nullptr ? ": " : "", left, " is not below ", right});
    std::size_t plain_length = line.parts.size();
    for (Type side : {right, left}) {
      auto* remark = search.syntax.calculus.of(side).remark;
      if (remark == nullptr || i + 1 != steps.size() || line.parts.size() != plain_length) continue;
      search.within_budget([&] { remark(search, goal, line, side); });
    }
    if (path.size() > 1 || line.parts.size() != plain_length) lines.push_back(line.show(printer));
  }
  return lines;
}

Diagnostic diagnose(Search& search, Printer& printer, const TypeError& error) {
  Diagnostic diagnostic{error.undecided ? Status::undecided : Status::rejected, error.span,
                        error.message.show(printer)};
  diagnostic.notes = explain_failure(search, printer, error.path);
  for (const Phrase& hint : error.hints) diagnostic.hints.push_back(hint.show(printer));
  return diagnostic;
}

}  // namespace f2dot
