#include "calculi/fsub/top.hpp"

#include "common/check/search.hpp"
#include "common/proof/pushback.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

const Rule rule::Top{"Top", "", "G |- T <: Top"};

Type lower(WithTop, Lowering& l, const surface::Top&) { return l.syntax.greatest; }

void print(WithTop, Printer& p, const Top&) { p << "Top"; }

Proof split_right(WithTop, Search& s, const Goal& g, const Top&) { return s.by(rule::Top, g); }

void add_cases_for_top(PushbackCases& cases) {
  cases.add({{nullptr, &rule::Top, "Top needs no middle type",
              [](Pushback& p, Proof a, Proof b) { return p.by(rule::Top, a, b); }}});
}

}  // namespace f2dot
