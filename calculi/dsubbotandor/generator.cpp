#include "common/fuzz/generator.hpp"
#include "calculi/dsubbotandor/rung.hpp"

namespace f2dot {
namespace {

// Of a type and a supertype, so that it is inhabited.
Sort intersection_sort(Generator& g, const Sort& narrow, const Sort& wide) {
  auto either = [&g, narrow, wide] { return g.one_in(2) ? narrow : wide; };
  auto use = [either](const std::string& t) {
    Sort side = either();
    return side->use(fill("($1 : $2)", {t, side->text}));
  };
  return sort({fill(g.one_in(2) ? "($1 & $2)" : "($2 & $1)", {narrow->text, wide->text}),
               [&g, narrow] { return g.exactly(narrow); }, use, either});
}

// Only a union with a subtype can be taken apart.
Sort union_sort(Generator& g, const Sort& one, const Sort& other, bool other_is_narrower) {
  auto either = [&g, one, other] { return g.one_in(2) ? one : other; };
  auto make = [&g, one, other, either] {
    return g.one_in(2)
               ? either()->make()
               : fill("(if $1 then $2 else $3)", {g.one_in(2) ? "true" : "false", g.exactly(one), g.exactly(other)});
  };
  auto use = [one, other_is_narrower](const std::string& t) {
    return other_is_narrower ? one->use(fill("($1 : $2)", {t, one->text})) : fill("($1; 8)", {t});
  };
  return sort({fill(g.one_in(2) ? "($1 | $2)" : "($2 | $1)", {one->text, other->text}), make, use, {}, either});
}

}  // namespace

void teach_intersections(Generator& g) {
  g.narrowings.emplace_back([&g](const Sort& t) { return intersection_sort(g, t, g.wider(t)); });
  g.types.emplace_back([&g] { return g.narrowings.back()(g.type()); });
}

void teach(AndOr, Generator& g) {
  teach(DsubBot{}, g);
  teach_intersections(g);
  g.widenings.emplace_back([&g](const Sort& t) { return union_sort(g, t, g.type(), false); });
  g.types.emplace_back([&g] {
    Sort t = g.type();
    return g.one_in(2) ? union_sort(g, t, g.narrower(t), true) : union_sort(g, t, g.type(), false);
  });
  // A union as the function of a call.
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("((if $1 then lambda a: Int | Bool. $2 else lambda a: Int | Unit. $3) 1)",
                {g.one_in(2) ? "true" : "false", g.exactly(t), g.exactly(g.narrower(t))});
  });
  g.statements.emplace_back([&g] {
    Sort t = g.type();
    return fill("query dynamic $1 : $2", {g.term(t), union_sort(g, t, g.type(), false)->text});
  });
}

}  // namespace f2dot
