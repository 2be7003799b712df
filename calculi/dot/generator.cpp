#include "common/fuzz/generator.hpp"
#include "calculi/dot/rung.hpp"

namespace f2dot {
namespace {

// A module that hides its representation, and turns it into a `shown`.
Sort module_sort(Generator& g, const Sort& shown) {
  std::string text = fill("{m => type Rep; val seed: m.Rep; def show(r: m.Rep): $1}", {shown->text});
  auto make = [&g, shown, text] {
    Sort hidden = g.base_types[g.below(g.base_types.size())]();
    std::string r = g.name("r");
    return fill("(new $1 {$2 => type Rep = $3; val seed = $4; def show($5: $2.Rep) = $6})",
                {g.one_in(2) ? "(" + text + ")" : "", g.name("m"), hidden->text, g.term(g.same(hidden)), r,
                 g.after_using(hidden, r, shown)});
  };
  auto use = [&g, shown](const std::string& t) {
    std::string m = g.name("m");
    return fill("(let $1 = $2 in $3)", {m, t, shown->use(fill("$1.show($2.seed)", {m, g.slips() ? t : m}))});
  };
  return sort({text, make, use, [&g, shown] { return module_sort(g, g.wider(shown)); },
               [&g, shown] { return module_sort(g, g.narrower(shown)); }});
}

}  // namespace

void teach(Dot, Generator& g) {
  teach(Fix{}, g);
  g.types.emplace_back([&g] { return module_sort(g, g.type()); });
  // Members that need each other, with their result types left out.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("(new {$1 => def first() = $1.second(1); def second(n: Int) = $1.third; val third = $2}.first())",
                {g.name("o"), g.term(t)});
  });
  // A dependent method.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("(new {def get(k: {z => type V; val v: z.V}): k.V = k.v}.get(new {type V = $1; val v = $2}))",
                {g.same(t)->text, g.term(t)});
  });
}

}  // namespace f2dot
