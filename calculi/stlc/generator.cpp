#include "calculi/stlc/generator.hpp"

#include "calculi/stlc/rung.hpp"

namespace f2dot {
namespace {

std::string discard(const std::string& t) { return "(" + t + "; 0)"; }

void teach_types(Generator& g) {
  auto constants = [&g](std::string type, std::vector<std::string> values, std::string use) {
    Sort base = sort({std::move(type), [&g, values = std::move(values)] { return values[g.below(values.size())]; },
                      [use = std::move(use)](const std::string& t) { return fill(use, {t}); }});
    g.base_types.emplace_back([base] { return base; });
  };
  constants("Int", {"0", "1", "7", "(-3)", "9223372036854775807", "(7 / 0)", "(-7 % 2)", "(-(9 / -1))"},
            "($1 * 3 / 2 % 100)");
  constants("Bool",
            {"true", "false", "(2 < 3)", "(2 == 3)", "(2 >= 3 || 3 > 2)", "(!true && 1 != 2)", "(\"a\" == \"b\")"},
            "(if ($1 != false) 1 else 2)");
  constants("String", {"\"a\"", "\"b\\n\"", "(\"a\" ++ \"b\")"}, "(if $1 ++ \"b\" == \"ab\" then 4 else 6)");
  constants("Unit", {"unit"}, "(($1 : Unit); 5)");
  g.types.emplace_back([&g] {
    Sort parameter = g.type();
    return function_sort(g, parameter, g.type());
  });
}

void teach_detours(Generator& g) {
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("(if $1 then $2 else $3 : $4)", {g.term(g.base_types[1]()), g.term(t), g.term(t), t->text});
  });
  g.detours.emplace_back([&g](const Sort& t) {
    Sort other = g.type();
    std::string x = g.name("x");
    return fill("(let $1 = $2 in $3)",
                {x, g.exactly(other), g.with(x, other, [&] { return g.after_using(other, x, t); })});
  });
  g.detours.emplace_back([&g](const Sort& t) {
    Sort argument = g.type();
    return fill("($1 $2)", {g.term(function_sort(g, argument, t)), g.term(g.same(argument))});
  });
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("{ type $1[A] = Int -> A; val $2: $1[$3] = (_: Int) => $4; $2(1) }",
                {g.name("F"), g.name("f"), g.same(t)->text, g.term(t)});
  });
  g.detours.emplace_back([&g](const Sort& t) { return fill("($1 : $2)", {g.exactly(g.narrower(t)), t->text}); });
}

void teach_statements(Generator& g) {
  g.statements.emplace_back([&g] {
    Sort t = g.type();
    std::string x = g.name("x");
    std::string text = fill("val $1: $2 = $3", {x, t->text, g.term(t)});
    g.bind(x, t);
    return g.one_in(2) ? text : fill("$1\nquery dynamic $2 : $3", {text, x, t->text});
  });
  g.statements.emplace_back([&g] { return g.term(g.type()); });
  g.statements.emplace_back([&g] {
    Sort t = g.type();
    return fill("query $1 <: $2", {g.narrower(t)->text, g.wider(t)->text});
  });
}

}  // namespace

Sort function_sort(Generator& g, const Sort& parameter, const Sort& result) {
  auto make = [&g, parameter, result] {
    std::string x = g.name("x");
    return fill("(lambda $1: $2. $3)",
                {x, parameter->text, g.with(x, parameter, [&] { return g.after_using(parameter, x, result); })});
  };
  auto use = [&g, parameter, result](const std::string& f) {
    return result->use(fill("($1 $2)", {f, g.term(parameter)}));
  };
  auto vary = [&g, parameter, result](bool up) {
    Sort other = up ? g.narrower(parameter) : g.wider(parameter);
    return function_sort(g, other, up ? g.wider(result) : g.narrower(result));
  };
  return sort({fill("($1 -> $2)", {parameter->text, result->text}), make, use, [vary] { return vary(true); },
               [vary] { return vary(false); }});
}

Sort abstract_sort(std::string text, std::string witness, std::function<std::string(const std::string&)> use) {
  return sort({std::move(text), [witness = std::move(witness)] { return witness; }, use ? std::move(use) : discard});
}

void teach(Stlc, Generator& g) {
  teach_types(g);
  teach_detours(g);
  teach_statements(g);
}

}  // namespace f2dot
