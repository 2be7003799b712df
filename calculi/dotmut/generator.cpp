#include "common/fuzz/generator.hpp"

#include "calculi/dotmut/rung.hpp"

namespace f2dot {

void teach(DotMut, Generator& g) {
  teach(Dot{}, g);
  teach_references(g);
  // An object with state, whose type is one of its members.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill(
        "(let $1 = ref $2 in let $3 = new {z => type S = $4; def set(s: z.S) = $1 := s; def get() = $1!} in "
        "($3.set($5); $3.get()))",
        {g.name("r"), g.exactly(t), g.name("o"), g.same(t)->text, g.term(t)});
  });
}

}  // namespace f2dot
