// Random hierarchies of generic traits, and a model of Scala's nominal subtyping to judge them by. It shares no code
// with the product.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace f2dot::test {

/// A type of the model.
struct Nominal {
  enum class Kind : std::uint8_t { any, nothing, integer, string, parameter, pair, trait } kind;
  std::size_t index = 0;  // of the parameter or the trait
  std::vector<Nominal> arguments = {};

  bool operator==(const Nominal&) const = default;
};

class Hierarchy {
 public:
  Hierarchy(std::uint32_t seed, std::size_t traits);

  [[nodiscard]] std::string declarations() const;
  [[nodiscard]] std::string show(const Nominal& type, std::size_t within = 0) const;
  /// `new T[...] {...}`, with all of its methods.
  [[nodiscard]] std::string object(const Nominal& instance) const;
  [[nodiscard]] bool conforms(const Nominal& a, const Nominal& b) const;

  Nominal instance();
  Nominal instance_of_last() { return instance_of(traits_.size() - 1, {}, 1, 1); }
  /// An ancestor of the instance, perhaps with other arguments; now and then any instance.
  Nominal likely_supertype(const Nominal& instance);

 private:
  struct Parameter {
    char name;
    int variance;  // 1, 0 or -1
  };
  struct Trait {
    std::vector<Parameter> parameters;
    std::vector<Nominal> ancestors;  // without itself, and with its parents first
    std::size_t parents = 0;
    bool narrows = false;  // it declares `me` at its own type
  };

  std::size_t below(std::size_t bound) { return random_() % bound; }
  void add_parents(Trait& trait);
  [[nodiscard]] std::vector<Nominal> lineage(const Nominal& instance) const;
  Nominal instance_of(std::size_t trait, const std::vector<Parameter>& scope, int variance, int depth);
  Nominal argument(const std::vector<Parameter>& scope, int variance, int depth);

  std::mt19937 random_;
  std::vector<Trait> traits_;
};

}  // namespace f2dot::test
