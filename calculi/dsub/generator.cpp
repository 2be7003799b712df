#include "calculi/fsub/generator.hpp"
#include "calculi/dsub/rung.hpp"

namespace f2dot {

void teach(Dsub, Generator& g) {
  teach(D{}, g);
  teach_bounded_polymorphism(g);
  // Sealing: the client sees only the upper bound.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort hidden = g.type();
    Sort bound = g.wider(hidden);
    std::string module = g.name("m");
    std::string x = g.name("x");
    Sort sealed = abstract_sort(module + ".Type", x, bound->use);
    std::string client = g.scoped([&] {
      g.declare(sealed);
      return g.after_using(sealed, x, t);
    });
    return fill("((lambda $1: {Type <: $2}. lambda $3: $1.Type. ($4 : $5)) {Type = $6} $7)",
                {module, bound->text, x, client, t->text, hidden->text, g.term(hidden)});
  });
}

}  // namespace f2dot
