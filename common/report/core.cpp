#include "common/report/core.hpp"

namespace f2dot {
namespace {

// An encoded record or function loses its idle self type, and the same object read back as a `new` keeps it. Only a
// cell can tell, since it is invariant. So where there are both, `ref t` is printed as `ref (t : T)`.
void state_contents_of_cells(Printer& p, Proof proof) {
  std::vector<Proof> nodes = bottom_up({&proof, 1});
  Set<const Variable*> receivers;  // no program can name these
  for (Proof node : nodes) {
    if (node->rule->trait == Rule::restates && node->inner() != nullptr) receivers.insert(node->inner()->variable);
  }
  for (Proof node : nodes) {
    if (node->term == nullptr || !is(node->type, Role::reference)) continue;
    auto is_allocation = [&](const RuleSet::Entry& e) { return e.makes_value && e.rule.name == node->rule->name; };
    if (std::ranges::none_of(p.syntax.calculus.rules.entries, is_allocation)) continue;
    Proof content = node->premises[0];
    auto is_receiver = [&](const Variable* x) { return receivers.contains(x); };
    if (as<Base>(content->type) != nullptr || content->term->form->role == Role::ascription ||
        std::ranges::any_of(free_variables(content->type), is_receiver))
      continue;
    p.replace(content->term, [&p, content] {
      p.form(Level::atom, [&] {
        (p << "(").plain(content->term);
        (p << " :" << layout::indented).type(content->type) << ")";
      });
    });
  }
}

void print_statement(Printer& p, const Statement& s) {
  switch (s.kind) {
    case StatementKind::binding:
      (p << "val " << p.name(s.variable, true) << " =" << layout::indented).term(s.term);
      break;
    case StatementKind::abbreviation:
      (p << "type " << s.name << " = ").type(s.type);
      break;
    case StatementKind::assumption:
      p.syntax.calculus.print_binding(p << "assume ", Binding(nullptr, s.variable, s.type, Origin::term));
      break;
    case StatementKind::subtype_query:
      (p << (s.dynamic ? "query dynamic " : "query ")).type(s.left) << " <:" << layout::indented;
      for (Type middle : s.middles) p.type(middle) << " <:" << layout::indented;
      p.type(s.type);
      break;
    case StatementKind::typing_query:
      (p << (s.dynamic ? "query dynamic " : "query ")).term(s.term) << " :" << layout::indented;
      p.type(s.type);
      break;
    case StatementKind::term:
      (p << (s.is_imported ? "val _ = " : "")).term(s.term);  // an imported term runs, but prints nothing
      break;
    case StatementKind::import:
      break;
  }
}

}  // namespace

std::string show_core(Session& session, std::size_t first) {
  constexpr std::size_t longest = 128U << 20U;
  Printer p(session.syntax(), {.unicode = session.options().unicode,
                               .core = true,
                               .limit = longest,
                               .width = 100,
                               .top_level = &session.top_level()});
  const Calculus& rung = session.syntax().calculus;
  bool has_both = rung.has(Role::reference) && rung.has(Role::object) && session.options().explains;
  std::string text = p.show([&] {
    for (const Statement& s : session.statements()) {
      if (s.position < first || s.kind == StatementKind::import || !s.parameters.empty() ||
          (s.is_imported && s.is_query()))
        continue;
      p.position = s.position;
      if (has_both && s.term && s.proof != nullptr) state_contents_of_cells(p, s.proof);
      p.form(Level::any, [&] { print_statement(p, s); });
      p << "\n";
      if (s.variable != nullptr) p.declare(s.variable);
    }
  });
  if (text.ends_with("...")) {
    throw Diagnostic{Status::bad_input, {}, "the core of this program is longer than the limit of 128 MiB"};
  }
  // A line that starts with a minus would go on with the statement before.
  std::string ended;
  for (std::size_t i = 0; i < text.size(); ++i) ended += text.compare(i, 2, "\n-") == 0 ? ";\n" : text.substr(i, 1);
  return ended;
}

}  // namespace f2dot
