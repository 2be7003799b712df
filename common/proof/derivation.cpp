#include "common/proof/derivation.hpp"

#include "common/base/map.hpp"

namespace f2dot {

std::vector<Proof> bottom_up(std::span<const Proof> roots) {
  std::vector<Proof> order;
  Set<Proof> seen;
  std::vector<std::pair<Proof, std::size_t>> path;
  for (Proof root : roots) {
    if (seen.insert(root).second) path.emplace_back(root, 0);
    while (!path.empty()) {
      auto [proof, next] = path.back();
      if (next == proof->premises.size()) {
        order.push_back(proof);
        path.pop_back();
      } else if (++path.back().second; seen.insert(proof->premises[next]).second) {
        path.emplace_back(proof->premises[next], 0);
      }
    }
  }
  return order;
}

}  // namespace f2dot
