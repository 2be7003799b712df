#include "calculi/fsub/generator.hpp"

#include "calculi/fsub/rung.hpp"

namespace f2dot {
namespace {

Sort top_sort(Generator& g) {
  return sort({"Top",
               [&g] { return g.base_types[g.below(2)]()->make(); },
               [](const std::string& t) { return fill("($1; 6)", {t}); },
               {},
               [&g] { return g.type(); }});
}

}  // namespace

void teach_bounded_polymorphism(Generator& g, Bounds bounds) {
  g.has_subtyping = true;
  g.base_types.emplace_back([&g] { return top_sort(g); });
  g.widenings.emplace_back([&g](const Sort&) { return top_sort(g); });
  g.types.emplace_back([&g, bounds] { return polymorphic_sort(g, g.type(), bounds); });
  g.detours.emplace_back([&g, bounds](const Sort& t) {
    return fill("($1 [$2] $3)", {g.term(polymorphic_sort(g, g.wider(t), bounds)), t->text, g.term(t)});
  });
}

void teach(Fsub, Generator& g) {
  teach(SystemF{}, g);
  teach_bounded_polymorphism(g);
}

}  // namespace f2dot
