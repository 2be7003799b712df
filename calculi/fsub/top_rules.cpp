#include "calculi/fsub/top.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::Top{
    "Top", Judgement::subtyping, "", "G |- T <: Top", [](Audit& a) { a.equal(a.type(), a.syntax.greatest); },
};

}  // namespace f2dot
