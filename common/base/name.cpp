#include "common/base/name.hpp"

#include <algorithm>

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

Name nearest(Name name, const std::vector<Name>& candidates) {
  constexpr std::size_t longest = 40;
  if (name->size() > longest) return nullptr;
  Name best = nullptr;
  std::size_t best_distance = (name->size() + 1) / 3 + 1;
  for (Name candidate : candidates) {
    if (candidate == name || candidate->size() > longest) continue;
    if (std::size_t distance = edit_distance(*name, *candidate); distance < best_distance) {
      best = candidate;
      best_distance = distance;
    }
  }
  return best;
}

}  // namespace f2dot
