#include "common/fuzz/generator.hpp"

#include "tests/example/rung.hpp"

namespace f2dot {
namespace {

Sort sum_sort(Generator& g, const Sort& left, const Sort& right) {
  auto make = [&g, left, right] {
    return g.one_in(2) ? fill("(inl [$1] $2)", {right->text, g.term(left)})
                       : fill("(inr [$1] $2)", {left->text, g.term(right)});
  };
  auto use = [&g, left, right](const std::string& t) {
    std::string x = g.name("x");
    return fill("(case $1 of inl $2 => $3 | inr $2 => $4)", {t, x, g.same(left)->use(x), right->use(x)});
  };
  return sort({fill("(Sum $1 $2)", {left->text, right->text}), make, use,
               [&g, left, right] { return sum_sort(g, g.wider(left), right); },
               [&g, left, right] { return sum_sort(g, left, g.narrower(right)); }});
}

}  // namespace

void teach(Sums, Generator& g) {
  teach(Fsub{}, g);
  g.types.emplace_back([&g] {
    Sort left = g.type();
    return sum_sort(g, left, g.type());
  });
}

}  // namespace f2dot
