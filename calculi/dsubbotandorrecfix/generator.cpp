#include "common/fuzz/generator.hpp"
#include "calculi/dsubbotandorrecfix/rung.hpp"

namespace f2dot {
namespace {

// {z => a: A}. Only a variable can be given this type, by packing.
Sort self_sort(Generator& g, const Sort& a) {
  std::string text = fill("{z => a: $1}", {a->text});
  return sort({text,
               [&g, a, text] {
                 return fill("(let $1 = {a = $2} in ($1 : $3))", {g.name("x"), g.exactly(a), text});
               },
               [a](const std::string& t) { return a->use(t + ".a"); }, [&g, a] { return self_sort(g, g.wider(a)); },
               [&g, a] { return self_sort(g, g.narrower(a)); }});
}

}  // namespace

void teach(Fix, Generator& g) {
  teach(Rec{}, g);
  g.types.emplace_back([&g] { return self_sort(g, g.type()); });
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("((mu $1: Int -> $2. lambda n: Int. if n <= 0 then $3 else $1 (n - 1)) 2)",
                {g.name("f"), t->text, g.term(t)});
  });
  g.detours.emplace_back([&g](const Sort& t) {
    return fill(
        "((mu $1: {get: Unit -> $2, again: Unit -> $2}. {get = lambda _: Unit. $3, again = lambda _: Unit. "
        "$1.get()}).again())",
        {g.name("p"), t->text, g.term(t)});
  });
  // A function against a union with a self type on one side, and a variable that is packed for one field only.
  g.detours.emplace_back([&g](const Sort& t) {
    std::string fits = fill("(Unit -> {z => a: $1})", {g.same(t)->text});
    return fill(
        "(let $1 = {a = $2, b = 1} in (((lambda _: Unit. $1) : $3); ({p = $1, q = $1.b} : {p: {z => a: $4}}).p.a))",
        {g.name("y"), g.exactly(t), fill(g.one_in(2) ? "$1 | $2" : "$2 | $1", {fits, "{z => Unit -> z.Type}"}),
         t->text});
  });
  // A recursive type, and a self type that selects from itself.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill(
        "(let $1 = mu s. {Type = {a: $2, next: Unit -> s.Type}} in "
        "((mu $3: Unit -> $1.Type. lambda _: Unit. {a = $4, next = lambda _: Unit. $3()})().next().a : $2))",
        {g.name("t"), t->text, g.name("f"), g.term(t)});
  });
  // A cast through a fixpoint's type member. A mutant claims bounds that the body does not have.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort from = g.narrower(t);
    std::string annotation = g.slips() ? (from = g.type(), fill("{Type = $1..$2}", {from->text, t->text}))
                                       : fill("{Type = $1}", {from->text});
    return fill("(let $1 = mu s: $2. {Type = $3} in (($4 : $1.Type) : $5))",
                {g.name("t"), annotation, from->text, g.term(from), t->text});
  });
}

}  // namespace f2dot
