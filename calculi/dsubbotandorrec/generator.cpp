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

void teach_records(Generator& g) {
  g.types.emplace_back([&g] {
    Sort a = g.type();
    return record_sort(g, a, g.one_in(2) ? g.type() : nullptr);
  });
  g.detours.emplace_back([&g](const Sort& t) { return g.term(record_sort(g, t, nullptr)) + ".a"; });
  // A field with two types, of which a later use needs the second.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort other = g.type();
    return fill("(let $1 = ({p = {a = $3, b = $4}} : {p: {a: $5}} & {p: {b: $6}}) in let $2 = {f = $1.p} in $2.f.b)",
                {g.name("o"), g.name("x"), g.term(other), g.term(t), other->text, g.same(t)->text});
  });
  // Overloads, and a field with the name that DOT gives to functions.
  g.detours.emplace_back([&g](const Sort& t) {
    Sort first = g.type();
    Sort second = g.type();
    bool is_field = g.one_in(2);
    std::string f = g.name("f");
    std::string y = g.name("y");
    std::string overload = fill(is_field ? "{apply: Int -> $1}" : "(Int -> $1)", {second->text});
    return fill("((lambda $1: (Int -> $2) & $3. let $4 = $1$5 1 in $6); $7)",
                {f, first->text, overload, y, is_field ? ".apply" : "", g.same(second)->use(y), g.term(t)});
  });
  g.detours.emplace_back([&g](const Sort& t) { return fill("({apply = lambda _: Int. $1}.apply 1)", {g.term(t)}); });
}

void teach(Rec, Generator& g) {
  teach(AndOr{}, g);
  teach_records(g);
}

}  // namespace f2dot
