#include "common/fuzz/generator.hpp"
#include "calculi/dsubbotandorrec/rung.hpp"

namespace f2dot {
namespace {

// {a: A}, or {a: A, b: B}.
Sort record_sort(Generator& g, const Sort& a, const Sort& b) {
  auto make = [&g, a, b] {
    return b ? fill("{b = $1, a = $2}", {g.term(b), g.term(a)}) : fill("{a = $1}", {g.term(a)});
  };
  auto use = [&g, a, b](const std::string& t) { return b && g.one_in(2) ? b->use(t + ".b") : a->use(t + ".a"); };
  return sort({b ? fill("{a: $1, b: $2}", {a->text, b->text}) : fill("{a: $1}", {a->text}), make, use,
               [&g, a] { return record_sort(g, g.wider(a), nullptr); },
               [&g, a, b] {
                 Sort first = g.narrower(a);
                 return record_sort(g, first, b ? b : g.type());
               }});
}

}  // namespace

void teach(Rec, Generator& g) {
  teach(AndOr{}, g);
  g.types.emplace_back([&g] {
    Sort a = g.type();
    return record_sort(g, a, g.one_in(2) ? g.type() : nullptr);
  });
  g.detours.emplace_back([&g](const Sort& t) { return g.term(record_sort(g, t, nullptr)) + ".a"; });
}

}  // namespace f2dot
