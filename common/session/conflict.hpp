#pragma once

#include "common/syntax/placard.hpp"
#include "common/text/source.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

/// Notes the features of a program, since the rung where one of them arrives may lack another.
class Conflict {
 public:
  void look_at(const surface::Program& program);

  /// Adds to the error about a feature outside the rung, if the rung that it names would not do either.
  void explain(Outside& outside, const Placard& rung, const Sources& sources) const;

 private:
  std::vector<surface::Requirement> seen_;  // the first use of each
};

}  // namespace f2dot
