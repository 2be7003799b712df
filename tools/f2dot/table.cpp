#include "tools/f2dot/table.hpp"

#include "common/text/unicode.hpp"

namespace f2dot {

void Table::add(const std::string& student, const std::string& exercise, const Mark& mark) {
  Cell cell = mark.is_to_do           ? Cell::to_do
              : !mark.failure.empty() ? Cell::failed
              : !mark.changes.empty() ? Cell::changed
                                      : Cell::passed;
  Cell& kept = marks[student][exercise];
  kept = std::max(kept, cell);
}

std::string Table::show() const {
  constexpr std::array words{"ok", "ok*", "todo", "FAIL"};
  std::vector<std::vector<std::string>> rows{{"student"}};
  rows[0].insert(rows[0].end(), exercises.begin(), exercises.end());
  rows[0].emplace_back("total");
  for (const auto& [student, cells] : marks) {
    std::vector<std::string>& row = rows.emplace_back(1, student.empty() ? "." : unicode::repair(student));
    std::size_t passed = 0;
    for (const std::string& exercise : exercises) {
      auto cell = cells.find(exercise);
      row.emplace_back(cell != cells.end() ? words.at(static_cast<std::size_t>(cell->second)) : "-");
      passed += cell != cells.end() && cell->second <= Cell::changed ? 1 : 0;
    }
    row.push_back(std::to_string(passed) + "/" + std::to_string(exercises.size()));
  }
  std::vector<std::size_t> widths(rows[0].size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], unicode::length(row[i]));
  }
  std::string out;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i)
      out += row[i] + std::string(widths[i] + 2 - unicode::length(row[i]), ' ');
    out += row.back() + "\n";
  }
  return out;
}

}  // namespace f2dot
