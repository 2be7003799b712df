#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"
#include "tests/example/rung.hpp"

namespace f2dot {
namespace {

void print_injection(Printer& p, const char* tag, Type other, const Term& content) {
  p.form(Level::any, [&] { ((p << tag << " [").type(other) << "] ").term(content, Level::atom); });
}

}  // namespace

Type lower(Sums, Lowering& l, const surface::SumType& s) { return l.syntax.type(Sum{l.type(s.left), l.type(s.right)}); }

Term lower(Sums, Lowering& l, const surface::Injection& s) {
  return s.is_left ? l.make(Inl{l.type(s.other), l.term(s.content)}) : l.make(Inr{l.type(s.other), l.term(s.content)});
}

Term lower(Sums, Lowering& l, const surface::Case& s) {
  auto branch = [&](const surface::Term* written) {
    Lowering::Binder bound(l, as<surface::Branch>(written)->x);
    return std::pair{bound.x, l.term(as<surface::Branch>(written)->body)};
  };
  Term subject = l.term(s.subject);
  auto [x, left] = branch(s.left);
  auto [y, right] = branch(s.right);
  return l.make(Case{subject, x, left, y, right});
}

void print(Sums, Printer& p, const Sum& t) {
  p.form(Level::application, [&] { ((p << "Sum ").type(t.left, Level::atom) << " ").type(t.right, Level::atom); });
}

void print(Sums, Printer& p, const Inl& t) { print_injection(p, "inl", t.other, t.content); }
void print(Sums, Printer& p, const Inr& t) { print_injection(p, "inr", t.other, t.content); }

void print(Sums, Printer& p, const Case& t) {
  p.form(Level::any, [&] {
    (p << "case ").term(t.subject) << " of inl " << p.name(t.x) << " => ";
    p.under(t.x, [&] { p.term(t.left); });
    p.verbatim(" | inr ") << p.name(t.y) << " => ";
    p.under(t.y, [&] { p.term(t.right); });
  });
}

}  // namespace f2dot
