#include "common/report/core.hpp"

namespace f2dot {
namespace {

void print_statement(Printer& p, const Statement& s) {
  switch (s.kind) {
    case StatementKind::binding:
      (p << "val " << p.name(s.variable) << " =" << layout::indented).term(s.term);
      break;
    case StatementKind::abbreviation:
      (p << "type " << s.name << " = ").type(s.type);
      break;
    case StatementKind::assumption:
      p.syntax.calculus.print_binding(p << "assume ", Binding(nullptr, s.variable, s.type, Origin::term));
      break;
    case StatementKind::subtype_query:
      (p << (s.dynamic ? "query dynamic " : "query ")).type(s.left) << " <:" << layout::indented;
      p.type(s.type);
      break;
    case StatementKind::typing_query:
      (p << (s.dynamic ? "query dynamic " : "query ")).term(s.term) << " :" << layout::indented;
      p.type(s.type);
      break;
    case StatementKind::term:
      p.term(s.term);
  }
}

}  // namespace

std::string show_core(Session& session) {
  Printer p(session.syntax(),
            {.unicode = session.options().unicode, .core = true, .limit = SIZE_MAX / 8, .width = 100});
  std::string text = p.show([&] {
    for (const Statement& s : session.statements()) {
      p.form(Level::any, [&] { print_statement(p, s); });
      p << "\n";
      if (s.variable != nullptr) p.declare(s.variable);
    }
  });
  // A line that starts with a minus would go on with the statement before.
  std::string ended;
  for (std::size_t i = 0; i < text.size(); ++i) ended += text.compare(i, 2, "\n-") == 0 ? ";\n" : text.substr(i, 1);
  return ended;
}

}  // namespace f2dot
