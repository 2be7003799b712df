#include "calculi/f/generator.hpp"

#include "calculi/f/rung.hpp"

namespace f2dot {

Sort polymorphic_sort(Generator& g, const Sort& bound, Bounds bounds) {
  std::string limit = bound ? " <: " + bound->text : "";
  auto make = [&g, bound, limit] {
    std::string variable = g.name("X");
    std::string x = g.name("x");
    Sort abstract = abstract_sort(variable, x, bound ? bound->use : nullptr);
    return fill("(Lambda $1$2. lambda $3: $1. $4)", {variable, limit, x, g.scoped([&] {
                                                       g.declare(abstract);
                                                       return g.after_using(abstract, x, abstract);
                                                     })});
  };
  auto use = [&g, bound](const std::string& f) {
    Sort argument = bound ? g.narrower(bound) : g.type();
    return argument->use(fill("($1 [$2] $3)", {f, argument->text, g.term(argument)}));
  };
  Specimen specimen{fill("(forall $1$2. $1 -> $1)", {g.name("Y"), limit}), make, use};
  if (!bound || bounds == Bounds::stay) return sort(specimen);
  specimen.wider = [&g, bound] { return polymorphic_sort(g, g.narrower(bound)); };
  specimen.narrower = [&g, bound] { return polymorphic_sort(g, g.wider(bound)); };
  return sort(specimen);
}

void teach_polymorphism(Generator& g) {
  g.types.emplace_back([&g] { return polymorphic_sort(g, nullptr); });
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("($1 [$2] $3)", {g.term(polymorphic_sort(g, nullptr)), g.same(t)->text, g.term(t)});
  });
  // A closure whose own type mentions a variable of its environment, which stands for a variable of another.
  g.statements.emplace_back([&g] {
    return fill("query dynamic (Lambda D. (Lambda A. Lambda B. lambda a: A. a) [D]) [$1] : forall C. $1 -> $1",
                {g.type()->text});
  });
}

void teach(SystemF, Generator& g) {
  teach(Stlc{}, g);
  teach_polymorphism(g);
}

}  // namespace f2dot
