#pragma once

#include <memory>
#include <vector>

#include "common/base/map.hpp"
#include "common/proof/derivation.hpp"
#include "common/syntax/lattice.hpp"

namespace f2dot {

/// A type that another evidently lies below or above, or that a variable evidently has.
struct Facet {
  Type type;
  Proof proof;            // how it is reached; null for the type itself
  bool unfolded = false;  // whether through the bounds of a variable, which can go on for ever
};

/// Distinct facets in the order found, with an index once there are many: wide records stay linear.
class Facets {
 public:
  bool add(const Facet& facet);

  [[nodiscard]] std::size_t size() const { return all_.size(); }
  [[nodiscard]] auto begin() const { return all_.begin(); }
  [[nodiscard]] auto end() const { return all_.end(); }
  const Facet& operator[](std::size_t i) const { return all_[i]; }

  [[nodiscard]] const Facet* find(Type type) const;
  /// Those of one form and label.
  [[nodiscard]] std::vector<Facet> with_head(const TypeForm* form, Name label) const;
  [[nodiscard]] std::vector<Facet> like(Type type) const { return with_head(type->form, type->head_label); }
  template <class F>
  [[nodiscard]] std::vector<Facet> all(Name label = nullptr) const {
    return with_head(&TypeOf<F>::description, label);
  }

  std::vector<Facet> choices;  // those that a rule can take apart against a whole goal
  bool incomplete = false;     // a search for more was cut short

 private:
  struct Index {
    Map<Type, std::uint32_t> by_type;
    Map<Key<2>, std::uint32_t> last_with_head;  // position + 1
    std::vector<std::uint32_t> previous_with_head;
  };
  void index(std::uint32_t position);

  std::vector<Facet> all_;
  std::unique_ptr<Index> index_;
};

}  // namespace f2dot
