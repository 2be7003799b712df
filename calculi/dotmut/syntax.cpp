// A field's body runs at each selection. With references that can be seen, and is seldom what was meant.
#include "calculi/dotmut/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/text/walk.hpp"

namespace f2dot {
namespace {

// A `ref` that runs when the term does, or null.
const surface::Term* cell_made_by(const surface::Term* body) {
  const surface::Term* found = nullptr;
  surface::each_within(
      body, [](const surface::Type*) {},
      [&](const surface::Term* part) {
        if (found == nullptr && as<surface::NewRef>(part) != nullptr) found = part;
        return as<surface::Lambda>(part) == nullptr && as<surface::TypeLambda>(part) == nullptr &&
               as<surface::New>(part) == nullptr;
      });
  return found;
}

}  // namespace

Term lower(DotMut, Lowering& l, const surface::New& s) {
  for (const surface::Definition& member : s.members) {
    const surface::Term* cell =
        member.body != nullptr && member.parameter == nullptr ? cell_made_by(member.body) : nullptr;
    if (cell == nullptr) continue;
    l.warn(cell->span, "each selection of " + quote(*member.label) + " runs this again, and so makes another cell",
           "to keep one cell, bind it with `val` before the object, or pass it to the class as a parameter");
  }
  return lower(Dot{}, l, s);
}

}  // namespace f2dot
