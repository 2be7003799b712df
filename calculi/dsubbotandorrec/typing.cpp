#include "calculi/d/receiver.hpp"
#include "calculi/dsubbotandorrec/rung.hpp"

namespace f2dot {

std::vector<Type> field_hints(const Facets& expected, Name label) {
  std::vector<Type> hints;
  for (const Facet& field : expected.all<Field>(label)) hints.push_back(form_of<Field>(field.type).type);
  return hints;
}

// TRec. What is expected of a field guides its term.
Proof type_of(Rec, Typer& y, const Task& task, const Record& t) {
  Facets expected = y.expectations(task.context, task.expected);
  std::vector<Proof> premises;
  std::vector<Type> declarations;
  for (const Labelled& field : t.fields) {
    premises.push_back(y.guided(task.context, field.term, field_hints(expected, field.label)));
    declarations.push_back(y.syntax.type(Field{field.label, premises.back()->type}));
  }
  return y.by(rule::TRec, task, intersection_of_all(y.syntax, declarations), premises);
}

// TFld, at each type that the receiver has for the field.
Proof type_of(Rec, Typer& y, const Task& task, const Select& t) {
  auto best = [&] { return y.syntax.type(Field{t.label, y.syntax.least}); };
  auto select = [&](Proof receiver) { return y.by(rule::TFld, task, form_of<Field>(receiver->type).type, {receiver}); };
  return eliminate(y, task, t.receiver, {{{&TypeOf<Field>::description, t.label, best}, select}}, "a field");
}

}  // namespace f2dot
