#include "common/check/typer.hpp"
#include "common/fuzz/generator.hpp"
#include "common/syntax/lowering.hpp"
#include "tests/example/rung.hpp"

namespace f2dot::fsubbot {

// Syntax.
Type lower(FsubBot, Lowering& l, const surface::Bot&) { return l.syntax.least; }
void print(FsubBot, Printer& p, const Bot&) { p << "Bot"; }

// The declarative rule. This text is what `rules` prints and what `verify` checks.
const Rule bot_rule{"Bot", "", "G |- Bot <: T"};

void add_rules(FsubBot, RuleSet& rules) {
  add_rules(Fsub{}, rules);
  rules.add({bot_rule});
}

// Search: with Bot on the left, there is nothing else to try.
Proof split_left(FsubBot, Search& s, const Goal& g, const Bot&) { return s.by(bot_rule, g); }

// Typing: a function of type Bot is subsumed to Top -> Bot. Any other is typed as before.
Proof type_of(FsubBot, Typer& y, const Task& task, const App& t) {
  Proof function = y.infer(task.context, t.function);
  if (y.try_subtype({task.context, function->type, y.syntax.least}) != nullptr) {
    function = y.subsume(task.context, function, y.syntax.type(Arrow{y.syntax.greatest, y.syntax.least}));
  }
  return type_application(y, task, t, function);
}

// Random programs: a variable of type Bot is below any type that they use.
void teach(FsubBot, Generator& g) {
  teach(Fsub{}, g);
  g.detours.emplace_back([&g](const Sort& t) {
    return fill("((lambda never: Bot. (never 1 : $1)); $2)", {t->text, g.term(t)});
  });
}

}  // namespace f2dot::fsubbot
