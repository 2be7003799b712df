// One description of each surface form's parts. Every walk over the surface grammar comes from it, so none can skip a
// part or miss a binder.
#pragma once

#include <vector>

#include "common/base/name.hpp"

namespace f2dot::surface {

struct Type;
struct Term;

/// A variable that is in scope in the parts after it. Null binds nothing.
struct Binds {
  Name& x;
};

/// A parameter: its type or bounds, and then its variable.
struct Declares {
  Name& x;
  const Type*& type;
};

/// With `= T` the two are one node, and they stay so.
struct Between {
  const Type*& lower;
  const Type*& upper;
};

// A walk has `type` and `term`, which give a part's replacement. One that cares for scopes also has `bind` and
// `declare`.

void walk_part(auto& walk, const Type*& part) {
  if (part != nullptr) part = walk.type(part);
}

void walk_part(auto& walk, const Term*& part) {
  if (part != nullptr) part = walk.term(part);
}

void walk_part(auto& walk, Binds part) {
  if constexpr (requires { walk.bind(part.x); }) {
    if (part.x != nullptr) part.x = walk.bind(part.x);
  }
}

void walk_part(auto& walk, Declares part) {
  if constexpr (requires { walk.declare(part); }) {
    if (part.x != nullptr) walk.declare(part);
  } else {
    walk_part(walk, part.type);
  }
}

void walk_part(auto& walk, Between part) {
  bool is_exact = part.lower == part.upper;
  walk_part(walk, part.lower);
  if (is_exact) {
    part.upper = part.lower;
  } else {
    walk_part(walk, part.upper);
  }
}

template <class Walk, class Form>
requires requires { typename Form::HasParts; }
void walk_part(Walk& walk, Form& form) { form.each_part(walk); }

template <class Part>
void walk_part(auto& walk, std::vector<Part>& parts) {
  for (Part& part : parts) walk_part(walk, part);
}

void walk_parts([[maybe_unused]] auto& walk, auto&&... parts) { (walk_part(walk, parts), ...); }

}  // namespace f2dot::surface

/// Inside a surface form: its parts, in the order of their scopes.
#define F2DOT_PARTS(...) \
  using HasParts = void; \
  void each_part(auto& walk) { walk_parts(walk __VA_OPT__(, ) __VA_ARGS__); }
