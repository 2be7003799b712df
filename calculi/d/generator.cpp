#include "calculi/f/generator.hpp"
#include "calculi/d/rung.hpp"

namespace f2dot {
namespace {

// x.Type, where x has the type {Type = T}.
Sort alias_sort(Generator& g, const std::string& x, const Sort& meant) {
  return sort({x + ".Type",
               [&g, x, meant] {
                 return fill("($1 : $2.Type)", {g.term(meant), x});
               },
               [meant](const std::string& t) {
                 return meant->use(fill("($1 : $2)", {t, meant->text}));
               },
               [meant] { return meant; }, [meant] { return meant; }});
}

// {Type = T}
Sort member_sort(Generator& g, const Sort& meant) {
  auto use = [&g, meant](const std::string& t) {
    std::string x = g.name("t");
    Sort alias = alias_sort(g, x, meant);
    return fill("(let $1 = $2 in $3)", {x, t, alias->use(alias->make())});
  };
  return sort(
      {fill("{Type = $1}", {meant->text}), [&g, meant] { return fill("{Type = $1}", {g.same(meant)->text}); }, use});
}

}  // namespace

void teach(D, Generator& g) {
  teach(Stlc{}, g);
  teach_polymorphism(g);
  g.types.emplace_back([&g] { return member_sort(g, g.type()); });
  // A name that the result's type must avoid.
  g.detours.emplace_back([&g](const Sort& t) {
    std::string x = g.name("t");
    return fill("(let $1 = {Type = $2} in $3)", {x, t->text, alias_sort(g, x, t)->make()});
  });
  // A dependent call on a variable.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("(let $1 = {Type = $2} in (lambda a: {Type}. lambda v: a.Type. v) $1 $3)",
                {g.name("t"), g.same(t)->text, g.term(t)});
  });
  // A receiver whose type is no function until it has a name.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("(let $1 = {Type = Int -> $2} in ((lambda _: Int. $3) : $1.Type) 1)",
                {g.name("t"), t->text, g.term(t)});
  });
  g.statements.emplace_back([&g] {
    Sort meant = g.type();
    std::string x = g.name("t");
    g.declare(alias_sort(g, x, meant));
    return fill("val $1 = {Type = $2}\nquery {Type = $1.Type} <: {Type = $2}", {x, meant->text});
  });
  // A sealed type, which is plain to see at run time.
  g.statements.emplace_back([&g] {
    Sort meant = g.type();
    return fill("val $1: {Type} = {Type = $2}\nquery dynamic $3 : $1.Type", {g.name("t"), meant->text, g.term(meant)});
  });
}

}  // namespace f2dot
