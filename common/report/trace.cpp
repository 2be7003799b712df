#include "common/report/trace.hpp"

#include "common/report/json.hpp"

namespace f2dot {

void Tracer::evaluating(const Statement& statement) {
  steps_ = depth_ = 0;
  closures_.style = style_ = session_.style(statement, 140);
  write_("line " + std::to_string(session_.sources().line(statement.span)) + ": " +
         session_.excerpt(statement.span, 100) + "\n");
}

bool Tracer::take_step() {
  if (steps_ > most_) return false;
  if (++steps_ > most_)
    write_("  ... the trace is cut after " + std::to_string(most_) + " steps; --steps N shows more\n");
  return steps_ <= most_;
}

void Tracer::evaluated(const Statement& statement, const RuntimeValue& value) {
  depth_ = 0;
  if (statement.variable == nullptr || !has_environments()) return;
  std::string shown = closures_.show(value);
  write_(indentation() + "H0 gains " + Printer(session_.syntax(), style_).show(statement.variable) + " = " + shown +
         "\n");
}

void Tracer::stored(const RuntimeValue& location) {
  if (!wants_steps() || !has_environments()) return;
  std::string cells = closures_.store(location);
  write_(indentation() + "store: " + cells + "\n");
}

std::string Tracer::indentation() const {
  constexpr std::size_t deepest = 40;
  return std::string(2 * (std::min(depth_, deepest) + 1), ' ');
}

// The definitional interpreter: each call of eval with its fuel and its environment, and what it returns.
void Tracer::enter(const Watched& term, Environment environment, Fuel fuel) {
  if (!take_step()) return;
  std::string name = closures_.name(environment);
  write_(indentation() + "eval " + std::to_string(fuel) + " " + name + "  " +
         Printer(session_.syntax(), style_).show(term.term.get()) + "\n");
  ++depth_;
}

void Tracer::leave(const Watched& term, Environment, const RuntimeValue& value) {
  if (depth_ == 0 || !wants_steps()) return;
  std::string shown = closures_.show(value);
  if (as<Const>(term.term) == nullptr) write_(indentation() + "=> " + shown + "\n");
  --depth_;
}

void Tracer::machine_step(const TermNode* control, const RuntimeValue& value, Environment environment,
                          const std::vector<Pending>& continuation) {
  constexpr std::size_t most_shown = 5;
  if ((control != nullptr && as<Watched>(control) != nullptr) || !take_step()) return;
  Printer printer(session_.syntax(), style_);
  std::string out = "  " + std::to_string(steps_) + ". " +
                    (control != nullptr ? "control " + printer.show(control) : "return " + closures_.show(value)) +
                    "\n";
  if (control != nullptr) out += "       environment  " + closures_.name(environment) + "\n";
  std::vector<std::string> frames;
  auto hole = [&] { printer << "[]"; };
  for (auto [term, waited_for] : continuation) {
    if (as<Watched>(term) != nullptr || frames.size() > most_shown) continue;
    printer.replace(waited_for, hole);
    frames.push_back(frames.size() < most_shown ? unicode::cut(printer.show(term), 50) + " :: " : "... :: ");
  }
  write_(out + "       continuation " + join(frames, "") + "halt\n");
}

void Tracer::reduction(std::string_view rule, const TermNode* before, const TermNode* redex,
                       const std::vector<const StoreEntry*>& entries) {
  if (!take_step()) return;
  Style roomy = style_;
  roomy.limit = 400;
  Printer printer(session_.syntax(), roomy);
  auto mark = [&] {
    printer << (style_.unicode ? "«" : "<<");
    printer.plain(redex);
    printer << (style_.unicode ? "»" : ">>");
  };
  printer.replace(redex, mark);
  std::string out =
      "  " + std::to_string(steps_) + ". " + printer.show(before) + "\n       by " + std::string(rule) + "\n";
  for (const StoreEntry* entry : entries) {
    out += "       let-store " + printer.show(&entry->name) + " = " +
           (is_type_variable(&entry->name) ? printer.show(entry->own) : printer.show(entry->term.get())) + "\n";
  }
  write_(out);
}

}  // namespace f2dot
