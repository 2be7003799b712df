#include "calculi/stlc/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

Type lower(Stlc, Lowering& l, const surface::BaseType& s) { return l.syntax.type(Base{s.name}); }

Type lower(Stlc, Lowering& l, const surface::Arrow& s) {
  return l.syntax.type(Arrow{l.type(s.parameter), l.type(s.result)});
}

Type lower(Stlc, Lowering& l, const surface::TypeName& s) {
  if (Type abbreviated = l.abbreviation(s.name)) return abbreviated;
  l.resolve(s.name);  // there are no type variables yet, so this reports the name
  return l.syntax.base("Unit");
}

Type lower_bound(Stlc, Lowering& l, const surface::Type&) { l.outside(surface::polymorphism); }

Term lower(Stlc, Lowering& l, const surface::TermName& s) { return l.make(Var{l.resolve(s.name).free}); }

Term lower(Stlc, Lowering& l, const surface::Literal& s) { return l.make(Const{s.value}); }

Term lower(Stlc, Lowering& l, const surface::Operation& s) {
  return l.make(Prim{s.op, l.term(s.left), l.term(s.right)});
}

Term lower(Stlc, Lowering& l, const surface::If& s) {
  return l.make(If{l.term(s.condition), l.term(s.yes), l.term(s.no)});
}

Term lower(Stlc, Lowering& l, const surface::Let& s) {
  Term definition = l.term(s.definition);
  Lowering::Binder bound(l, s.x);
  return l.make(Let{bound.x, definition, l.term(s.body)});
}

Term lower(Stlc, Lowering& l, const surface::Ascription& s) { return l.make(Ascribe{l.term(s.term), l.type(s.type)}); }

Term lower(Stlc, Lowering& l, const surface::Lambda& s) {
  Type parameter = l.type(s.parameter);
  Lowering::Binder bound(l, s.x);
  return l.make(Lambda{bound.x, parameter, l.term(s.body)});
}

Term lower(Stlc, Lowering& l, const surface::Apply& s) { return l.make(App{l.term(s.function), l.term(s.argument)}); }

void print(Stlc, Printer& p, const Base& t) { p << t.label; }

void print(Stlc, Printer& p, const Arrow& t) {
  p.form(Level::any, [&] {
    p.type(t.parameter, Level::sum) << " ->" << layout::indented;
    p.type(t.result);
  });
}

void print(Stlc, Printer& p, const Var& t) { p << p.use({t.x}, true); }

void print(Stlc, Printer& p, const Const& t) {
  std::string text = spell(t.value);
  p.form(text[0] == '-' ? Level::product : Level::atom, [&] { p << text; });
}

void print(Stlc, Printer& p, const Prim& t) {
  Level level = compares(t.op) ? Level::comparison : multiplies(t.op) ? Level::product : Level::sum;
  auto tighter = static_cast<Level>(static_cast<int>(level) + 1);
  p.form(level, [&] {
    p.term(t.left, compares(t.op) ? tighter : level)
        << " " << operator_symbols.at(static_cast<std::size_t>(t.op)) << layout::indented;
    p.term(t.right, tighter);
  });
}

void print(Stlc, Printer& p, const If& t) {
  p.form(Level::any, [&] {
    (p << "if ").term(t.condition) << layout::indented;
    (p << "then ").term(t.yes) << layout::indented;
    (p << "else ").term(t.no);
  });
}

void print(Stlc, Printer& p, const Let& t) {
  auto is_sequence = [&](const Let* let) {
    return let != nullptr && let->x->name == nullptr && !p.needs_term_name(let->x);
  };
  if (is_sequence(&t)) {
    return p.form(Level::atom, [&] {
      p << "(";
      const TermNode* rest = term_node(t);
      for (const Let* let = &t; is_sequence(let); let = as<Let>(rest = let->body.get())) {
        p.term(let->definition) << ";" << layout::indented;
      }
      p.term(rest) << ")";
    });
  }
  p.form(Level::any, [&] {
    const auto* annotated = as<Ascribe>(t.definition);
    p << "let " << p.name(t.x, true);
    if (annotated != nullptr) (p << ": ").type(annotated->type);
    (p << " = ").term(annotated != nullptr ? annotated->term : t.definition) << " in" << layout::aligned;
    p.under(t.x, [&] { p.term(t.body); });
  });
}

void print(Stlc, Printer& p, const Ascribe& t) {
  p.form(Level::atom, [&] {
    (p << "(").term(t.term) << " :" << layout::indented;
    p.type(t.type) << ")";
  });
}

void print(Stlc, Printer& p, const Lambda& t) {
  p.form(Level::any, [&] {
    p << "lambda " << p.name(t.x, p.style.is_literal()) << ": ";
    p.type(t.parameter) << "." << layout::indented;
    p.under(t.x, [&] { p.term(t.body); });
  });
}

void print(Stlc, Printer& p, const App& t) {
  p.form(Level::application, [&] {
    p.term(t.function, Level::application) << layout::indented;
    p.term(t.argument, Level::atom);
  });
}

void print_binding(Stlc, Printer& p, const Binding& b) { (p << p.bound(b.variable, true) << ": ").type(b.type); }

}  // namespace f2dot
