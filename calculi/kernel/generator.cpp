#include "calculi/fsub/generator.hpp"

#include "calculi/kernel/rung.hpp"

namespace f2dot {

void teach(Kernel, Generator& g) {
  teach(SystemF{}, g);
  teach_bounded_polymorphism(g, Bounds::stay);
  // The bodies vary. A mutant's bounds do too.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort bound = g.wider(t);
    return fill("(((Lambda $1 <: $2. lambda x: $1. $3) : forall $1 <: $4. $1 -> $5) [$5] $6)",
                {g.name("X"), bound->text, g.exactly(g.narrower(t)), g.same(bound)->text, t->text, g.term(t)});
  });
  // A bound that is the expected one only at run time.
  g.statements.emplace_back([&g] {
    return fill("query dynamic (Lambda A. Lambda B <: A. lambda b: B. b) [$1] : forall C <: $1. C -> C",
                {g.type()->text});
  });
}

}  // namespace f2dot
