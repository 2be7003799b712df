#include "common/base/name.hpp"

#include <tsl/robin_map.h>

#include <algorithm>
#include <deque>

#include "common/base/map.hpp"

namespace f2dot {
namespace {

// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::vector<std::size_t>> d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        d[i][j] = i + j;
        continue;
      }
      d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }
  return d[a.size()][b.size()];
}

}  // namespace

struct Names::Table {
  std::deque<std::string> texts;
  tsl::robin_map<std::string_view, Name, std::hash<std::string_view>, std::equal_to<>,
                 std::allocator<std::pair<std::string_view, Name>>, true>
      names;
  Map<Name, Mark> marks;
  std::size_t bytes_joined = 0;
};

Names::Names() : table_(std::make_unique<Table>()) {}
Names::~Names() = default;

Name Names::intern(std::string_view text) {
  if (auto known = table_->names.find(text); known != table_->names.end()) return known->second;
  Name name = &table_->texts.emplace_back(text);
  table_->names.emplace(*name, name);
  return name;
}

Name Names::find(std::string_view text) const {
  auto known = table_->names.find(text);
  return known != table_->names.end() ? known->second : nullptr;
}

Name Names::joined(Name first, Name second) {
  constexpr std::size_t most_bytes = std::size_t{1} << 30U;
  constexpr std::size_t overhead = 96;
  std::size_t size = first->size() + second->size() + overhead;
  if (size > most_bytes - table_->bytes_joined) throw std::bad_alloc();
  std::size_t known = table_->texts.size();
  Name both = intern(*first + *second);
  table_->bytes_joined += table_->texts.size() != known ? size : 0;
  return both;
}

Name Names::twin(Name name, Mark mark) {
  Name made = &table_->texts.emplace_back(*name);
  if (mark != Mark::none) table_->marks.emplace(made, mark);
  return made;
}

Names::Mark Names::mark(Name name) const { return find_or(table_->marks, name, Mark::none); }

Name nearest(Name name, const std::vector<Name>& candidates) {
  constexpr std::size_t longest = 40;
  if (name->size() > longest) return nullptr;
  Name best = nullptr;
  std::size_t best_distance = (name->size() + 1) / 3 + 1;
  for (Name candidate : candidates) {
    if (*candidate == *name || candidate->size() > longest) continue;
    if (std::size_t distance = edit_distance(*name, *candidate); distance < best_distance) {
      best = candidate;
      best_distance = distance;
    }
  }
  return best;
}

}  // namespace f2dot
