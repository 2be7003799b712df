#include "common/fuzz/generator.hpp"
#include "calculi/dsubbot/rung.hpp"

namespace f2dot {
namespace {

// {Type = S..U}, around a type that is known to lie between them. Using it casts from S to U.
Sort bounded_sort(Generator& g, const Sort& lower, const Sort& between, const Sort& upper) {
  auto use = [&g, lower, upper](const std::string& t) {
    std::string x = g.name("t");
    return fill(
        "(let $1: {Type = $2..$3} = $4 in $5)",
        {x, lower->text, upper->text, t, upper->use(fill("(($1 : $2.Type) : $3)", {g.term(lower), x, upper->text}))});
  };
  auto wider = [&g, lower, between, upper] {
    Sort lowest = g.narrower(lower);
    return bounded_sort(g, lowest, between, g.wider(upper));
  };
  return sort({fill("{Type = $1..$2}", {lower->text, upper->text}),
               [between] { return fill("{Type = $1}", {between->text}); }, use, wider,
               [&g, between] { return bounded_sort(g, between, between, between); }});
}

}  // namespace

void teach(DsubBot, Generator& g) {
  teach(Dsub{}, g);
  g.types.emplace_back([&g] {
    Sort between = g.type();
    Sort lower = g.narrower(between);
    return bounded_sort(g, lower, between, g.wider(between));
  });
  // Bad bounds under a lambda, with the middle type unwritten. Only a mutant tries to call it.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort from = g.type();
    Sort to = g.type();
    std::string cast =
        fill("(lambda $1: {Type = $2..$3}. $4)",
             {g.name("e"), from->text, to->text, to->use(fill("($1 : $2)", {g.exactly(from), to->text}))});
    return fill("($1$2; $3)",
                {cast, g.slips() ? fill(" {Type = $1}", {(g.one_in(2) ? from : to)->text}) : "", g.term(t)});
  });
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("((lambda never: Bot. $1); $2)", {g.type()->use("never"), g.term(t)});
  });
}

}  // namespace f2dot
