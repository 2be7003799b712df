#include "calculi/dsubbotandorrecfixmut/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

Type lower(WithReferences, Lowering& l, const surface::RefType& s) { return l.syntax.type(Ref{l.type(s.content)}); }

Term lower(WithReferences, Lowering& l, const surface::NewRef& s) { return l.make(NewRef{l.term(s.content)}); }

Term lower(WithReferences, Lowering& l, const surface::Read& s) { return l.make(Read{l.term(s.cell)}); }

Term lower(WithReferences, Lowering& l, const surface::Write& s) {
  return l.make(Write{l.term(s.cell), l.term(s.content)});
}

void print(WithReferences, Printer& p, const Ref& t) {
  p.form(Level::application, [&] { (p << "Ref ").type(t.content, Level::application); });
}

// It reaches as far right as an application, but cannot be applied itself.
void print(WithReferences, Printer& p, const NewRef& t) {
  p.form(Level::product, [&] { (p << "ref ").term(t.content, Level::application); });
}

void print(WithReferences, Printer& p, const Read& t) { p.term(t.cell, Level::atom) << "!"; }

void print(WithReferences, Printer& p, const Write& t) {
  p.form(Level::any, [&] {
    p.term(t.cell, Level::sum) << " :=" << layout::indented;
    p.term(t.content);
  });
}

}  // namespace f2dot
