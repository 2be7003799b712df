#pragma once

#include "common/text/source.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

/// Looks out for the two kinds of form that no rung has both of: references, and what arrives with objects.
class Conflict {
 public:
  void look_at(const surface::Program& program);
  /// Adds to the error about a form outside the rung, if no other rung would do either.
  void explain(Diagnostic& outside, const Sources& sources) const;

 private:
  struct Sighting {
    Span span;
    const surface::Arrival* arrival = nullptr;
  };
  Sighting reference_, object_;
};

}  // namespace f2dot
