#pragma once

#include <memory>

#include "common/base/map.hpp"
#include "common/base/name.hpp"

namespace f2dot {

/// Where each label of a wide record or object is. It is made on first use, and the copies of the term share it.
class LabelIndex {
 public:
  /// The first position that has the label, or `count`.
  template <class LabelAt>
  std::size_t find(Name label, std::size_t count, const LabelAt& label_at) const {
    constexpr std::size_t few = 8;  // up to this many, looking at each is quicker
    if (count <= few) {
      std::size_t at = 0;
      while (at < count && label_at(at) != label) ++at;
      return at;
    }
    if (!positions_) {
      positions_ = std::make_shared<Map<Name, std::size_t>>();
      for (std::size_t i = 0; i < count; ++i) positions_->emplace(label_at(i), i);
    }
    return find_or(*positions_, label, count);
  }

 private:
  mutable std::shared_ptr<Map<Name, std::size_t>> positions_;
};

}  // namespace f2dot
