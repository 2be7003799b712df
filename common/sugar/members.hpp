// Which members a type or a term has, as far as its text shows. It is what lets a member go by its bare name before
// anything is type checked.
#pragma once

#include "common/base/map.hpp"
#include "common/text/surface.hpp"

namespace f2dot::sugar {

struct Members;

/// Where more members come from.
struct Parent {
  Members* members = nullptr;
  Name self = nullptr, variable = nullptr;  // it was selected from `variable`, which its own text calls `self`
};

struct Members {
  Map<Name, Members*> own;  // each with the members of its own type, or of its result
  std::vector<Parent> parents;
  Name self = nullptr;

  std::vector<surface::TypeParameter> parameters;  // of a trait; their bounds are not kept
  /// A parameter that the trait passes straight on, as a parameter of a parent.
  struct Forward {
    std::size_t own, theirs;
    const Members* parent;
  };
  std::vector<Forward> forwards;
  /// Of an instance: the arguments, for the members of a trait or the parameters of an abbreviation.
  std::vector<std::pair<Name, const surface::Type*>> given, arguments;

  struct Found {
    Members* member = nullptr;
    const Members* owner = nullptr;
  };
  /// Here or in a parent, the nearest first.
  Found find(Name label);
  /// What this is another name for, or itself.
  [[nodiscard]] const Members& unaliased() const;
  /// Each of the ancestors once, with itself first.
  [[nodiscard]] std::vector<const Members*> lineage() const;

 private:
  Map<Name, Found> inherited_;
};

}  // namespace f2dot::sugar
