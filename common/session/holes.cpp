// What to say of a `???`: the type that it wants, and what is in scope.
#include "common/session/session.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {

std::vector<Diagnostic> Session::things_to_do(const Statement& s, const std::vector<surface::Gap>& gaps) {
  constexpr std::size_t most_names = 12;
  bool has_types = std::ranges::none_of(gaps, &surface::Gap::is_type);
  std::vector<Diagnostic> all;
  for (const surface::Gap& gap : gaps) {
    Task task = find_or(typer_.holes, key(gap.span.begin));
    Context context = task.term != nullptr && has_types ? task.context : context_;
    holes_.push_back({gap, context});
    Style style = message_style(s);
    style.width = 0;
    Printer printer(syntax_, style);
    bool is_known = has_types && task.expected != nullptr && !has_unknown(task.expected);
    std::string wanted = gap.is_type ? "a type"
                         : is_known  ? "a term of the type " + quote(printer.show(task.expected))
                                     : "a term";
    Diagnostic& to_do =
        all.emplace_back(Diagnostic{Status::bad_input, gap.span, "this hole has yet to be filled, with " + wanted});
    to_do.is_hole = true;
    for (std::size_t i = 0; i < std::min(gap.names.size(), most_names); ++i) {
      Name name = gap.names[i];
      Context b = context;
      while (b != nullptr && (b->variable->name == nullptr || *b->variable->name != *name)) b = b->parent;
      bool is_typed = b != nullptr && (has_types || s.name != name) && !has_unknown(b->type);
      std::string binding = is_typed ? printer.show([&] { syntax_.calculus.print_binding(printer, *b); }) : *name;
      if (is_typed || name != s.name) to_do.notes.push_back("in scope: " + quote(binding));
    }
    if (gap.names.size() > most_names) to_do.notes.emplace_back("and more");
  }
  reset(typer_.holes);
  return all;
}

}  // namespace f2dot
