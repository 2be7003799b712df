#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace f2dot {

/// An interned string, so that names compare as pointers. Null is "no name".
using Name = const std::string*;

class Names {
 public:
  Names();
  ~Names();

  /// The words that the rung reserves, besides those of every rung.
  std::span<const std::string_view> keywords;

  Name intern(std::string_view text);

  /// Null if it has not been interned.
  [[nodiscard]] Name find(std::string_view text) const;
  /// The two texts as one. These are never freed, so past a limit on them all it throws std::bad_alloc.
  Name joined(Name first, Name second);

  /// What a twin is for.
  enum class Mark : std::uint8_t {
    none,
    local_type,  // an abbreviation within a block
    hidden,      // a module that the program did not write
    continues,   // a parameter that was written after a comma
    value,       // a term whose name is upper-case
    trait,       // the self of a trait, which tells that trait from one with the same members
    instance,    // the self that an instance of a trait needs for its ancestors' bounds
  };
  /// A name that reads the same as `name` but equals no other. So nothing can capture it.
  Name twin(Name name, Mark mark = Mark::none);
  [[nodiscard]] Mark mark(Name name) const;

 private:
  struct Table;
  std::unique_ptr<Table> table_;
};

/// The candidate that `name` is most likely a misspelling of, if any is close.
Name nearest(Name name, const std::vector<Name>& candidates);

}  // namespace f2dot
