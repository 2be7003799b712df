#include "common/fuzz/generator.hpp"

#include "calculi/wadlerfest/rung.hpp"

namespace f2dot {
namespace {

// A module that hides its representation. No other self type is above or below it.
Sort sealed_sort(Generator& g, const Sort& shown) {
  std::string text = fill("{m => type Rep; seed: m.Rep; def show(r: m.Rep): $1}", {shown->text});
  auto make = [&g, shown, text] {
    Sort hidden = g.base_types[g.below(g.base_types.size())]();
    std::string r = g.name("r");
    return fill("(let $1 = new {$2 => type Rep = $3; val seed = $4; def show($5: $2.Rep): $6 = $7} in ($1 : $8))",
                {g.name("o"), g.name("m"), hidden->text, g.term(g.same(hidden)), r, shown->text,
                 g.after_using(hidden, r, shown), text});
  };
  auto use = [&g, shown](const std::string& t) {
    std::string m = g.name("m");
    return fill("(let $1 = $2 in $3)", {m, t, shown->use(fill("$1.show($2.seed)", {m, g.slips() ? t : m}))});
  };
  return sort({text, make, use});
}

}  // namespace

void teach(Wadlerfest, Generator& g) {
  teach(DsubBot{}, g);
  teach_intersections(g);
  teach_records(g);
  g.types.emplace_back([&g] { return sealed_sort(g, g.type()); });
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("((mu $1: Int -> $2. lambda n: Int. if n <= 0 then $3 else $1 (n - 1)) 2)",
                {g.name("f"), t->text, g.term(t)});
  });
  // AndI, of a packed type and a plain one.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("(let $1 = new {type T = $2; val v = $3} in ($1 : {z => v: z.T} & {v: $4}); $5)",
                {g.name("o"), t->text, g.exactly(t), g.wider(t)->text, g.term(t)});
  });
  // Packing inside a selection, under bad bounds. Only a mutant tries to call it.
  g.detours.emplace_back([&g](const Sort& t) {
    std::string cast = fill(
        "(lambda m: {type L >: {z => v: z.T} <: {type K = $1}}. lambda x: {type T = Int; v: Int}. lambda k: x.K. (k : "
        "$1))",
        {g.type()->text});
    return fill("($1$2; $3)", {cast, g.slips() ? " (new {type L = {z => v: z.T}})" : "", g.term(t)});
  });
  g.statements.emplace_back([&g] {
    Sort t = g.type();
    return fill("query dynamic (new {type T = $1; val v = $2}) : {z => v: z.T} & {v: $1}", {t->text, g.exactly(t)});
  });
}

}  // namespace f2dot
