#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

// The elaborator has made `T {z => D}` into `{z => T & {D}}`.
Type lower(Fix, Lowering& l, const surface::SelfType& s) { return l.syntax.type(Self{l.scope(s.self, s.body)}); }

Term lower(Fix, Lowering& l, const surface::Mu& s) {
  Lowering::Binder self(l, s.x);
  Term body = l.term(s.body);
  return l.make(Mu{self.x, restricted_annotation(l, s), body});
}

// A self that nobody wrote and nothing uses is left out.
void print(Fix, Printer& p, const Self& t) {
  if (t.body.name == nullptr && !is_dependent(t.body) && p.style.hides_idle_self) {
    return p.under(t.body, [&] { p.instead(t.body.body); });
  }
  print_self_type(p, t);
}

void print_self_type(Printer& p, const Self& t) {
  p.form(Level::atom, [&] {
    p << "{" << p.name(t.body, true) << " =>" << layout::indented;
    p.under(t.body, [&] {
      if (!print_declarations(p, t.body.body)) p.last_in_braces(t.body.body);
    });
    p << layout::snug_end << "}";
  });
}

void print(Fix, Printer& p, const Mu& t) {
  p.form(Level::any, [&] {
    p << "mu " << p.name(t.x, true);
    p.under(t.x, [&] {
      bool is_implied =
          as<TypeValue>(t.body) != nullptr && as<Member>(t.type) != nullptr && as<Member>(t.type)->is_exact();
      if (t.type != nullptr && !is_implied) (p << ": ").type(t.type);
      (p << "." << layout::indented).term(t.body);
    });
  });
}

}  // namespace f2dot
