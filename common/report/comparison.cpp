#include "common/report/comparison.hpp"

#include "common/report/json.hpp"
#include "common/report/outline.hpp"

namespace f2dot {
namespace {

// The statements on which the rungs that run the file give different answers.
std::vector<bool> disputed(const std::vector<RungResult>& cells) {
  std::vector<bool> differs;
  std::vector<std::string> first;
  for (const RungResult& cell : cells) {
    std::vector<std::string> answers = cell.answers();
    for (std::size_t i = 0; i < cell.heard.replies.size(); ++i) {
      if (i == first.size()) first.push_back(answers[i]);
      differs.resize(first.size());
      differs[i] = differs[i] || first[i] != answers[i];
    }
  }
  return differs;
}

}  // namespace

std::vector<RungResult> run_everywhere(const Ladder& ladder, const std::string& name, const std::string& bytes,
                                       Options options, bool with_derivations) {
  constexpr std::size_t most_html = 200'000;
  constexpr std::size_t html_width = 100;
  options.width = options.message_width = with_derivations ? html_width : 0;
  std::vector<RungResult> cells;
  for (const Calculus* rung : ladder) {
    RungResult& cell = cells.emplace_back(RungResult{rung});
    Session session(*rung, options);
    cell.status = session.check(name, bytes, cell.heard);
    if (cell.status == Status::success) cell.status = session.run(cell.heard);
    if (with_derivations) cell.derivations = explain_as_html(session, explainable(session));
    if (cell.derivations.size() > most_html) {
      cell.derivations = "<p>These are too long for this page: <code>explain --format html</code> shows them.</p>";
    }
  }
  return cells;
}

std::string compare_as_text(const std::vector<RungResult>& cells, bool colour) {
  struct Group {
    const RungResult* first;
    std::string answers, rungs;
  };
  std::vector<Group> groups;
  std::size_t width = 0;
  for (const RungResult& cell : cells) {
    auto group = std::ranges::find(groups, cell.answers(), [](const Group& g) { return g.first->answers(); });
    if (group == groups.end()) group = groups.insert(group, {&cell, unicode::cut(join(cell.answers(), " "), 60), ""});
    group->rungs += " " + std::string(cell.rung->name);
    width = std::max(width, unicode::length(group->answers));
  }
  std::vector<bool> differs = disputed(cells);
  std::string out;
  for (const auto& [cell, answers, rungs] : groups) {
    const char* paint = cell->status == Status::success   ? "\x1b[1;32m"
                        : cell->status == Status::outside ? "\x1b[2m"
                                                          : "\x1b[1;31m";
    out += "  " + (colour ? paint + answers + "\x1b[0m" : answers);
    out += std::string(width - unicode::length(answers) + 1, ' ') + rungs + "\n";
    auto detail = [&](std::size_t line, const std::string& text) {
      out += "      line " + std::to_string(line) + ": " + unicode::cut(text, 110) + "\n";
    };
    for (std::size_t i = 0; i < cell->heard.replies.size(); ++i) {
      if (differs[i]) detail(cell->heard.replies[i].line, cell->heard.replies[i].text);
    }
    if (cell->status != Status::success && cell->status != Status::outside)
      detail(cell->heard.diagnostics[0].place.line, cell->heard.diagnostics[0].message);
  }
  return out;
}

}  // namespace f2dot
