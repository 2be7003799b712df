#include "common/check/facets.hpp"

#include <algorithm>

namespace f2dot {

bool Facets::add(const Facet& facet) {
  constexpr std::size_t few = 12;
  if (find(facet.type) != nullptr) return false;
  all_.push_back(facet);
  if (all_.size() <= few) return true;
  if (!index_) index_ = std::make_unique<Index>();
  while (index_->previous_with_head.size() < all_.size())
    index(static_cast<std::uint32_t>(index_->previous_with_head.size()));
  return true;
}

void Facets::index(std::uint32_t position) {
  Type type = all_[position].type;
  index_->by_type.emplace(type->canonical, position);
  index_->previous_with_head.push_back(
      std::exchange(index_->last_with_head[key(type->form, type->head_label)], position + 1));
}

const Facet* Facets::find(Type type) const {
  if (type == nullptr) return nullptr;
  if (index_) {
    auto found = index_->by_type.find(type->canonical);
    return found != index_->by_type.end() ? &all_[found->second] : nullptr;
  }
  auto found = std::ranges::find_if(all_, [&](const Facet& facet) { return same(facet.type, type); });
  return found != all_.end() ? &*found : nullptr;
}

std::vector<Facet> Facets::with_head(const TypeForm* form, Name label) const {
  std::vector<Facet> found;
  if (!index_) {
    std::ranges::copy_if(all_, std::back_inserter(found), [&](const Facet& facet) {
      return facet.type->form == form && facet.type->head_label == label;
    });
    return found;
  }
  for (auto at = find_or(index_->last_with_head, key(form, label)); at != 0; at = index_->previous_with_head[at - 1]) {
    found.push_back(all_[at - 1]);
  }
  std::ranges::reverse(found);
  return found;
}

}  // namespace f2dot
