#include "common/run/monitor.hpp"

namespace f2dot {

void Monitor::check(const RuntimeValue& value, Environment environment, Type type, Span span) {
  if (value.code == nullptr && as<Base>(type) != nullptr &&
      *type->head_label == constant_types.at(value.constant.index())) {
    ++confirmed;
    return;
  }
  runtime_.refresh();
  Type closed = runtime_.close(environment, type);
  const Variable* v = runtime_.name(value, nullptr);
  if (closed == nullptr || v == nullptr) refute(value, type, closed, span);
  auto identity = key(v, closed->canonical);
  if (!answers_.contains(identity)) {
    Answer found = runtime_.has_type(v, closed).answer;
    answers_.emplace(identity, found == Answer::no && !runtime_.surely_lacks(v, closed) ? Answer::undecided : found);
  }
  Answer answer = answers_.at(identity);
  if (answer == Answer::no) refute(value, type, closed, span);
  ++(answer == Answer::yes ? confirmed : undecided);
}

void Monitor::check_consistency(Context context, Context checked, Span span) {
  for (Context b = context; b != checked; b = b->parent) {
    if (std::optional<RuntimeValue> value = engine_.lookup(nullptr, b->variable)) check(*value, nullptr, b->type, span);
  }
}

void Monitor::leave(const Watched& term, Environment environment, const RuntimeValue& value) {
  if (term.type != nullptr) check(value, environment, term.type, term_node(term)->span);
}

void Monitor::stored(const RuntimeValue& location) {
  Type content_type = nullptr;
  each_child(
      location.own, [&](Type child) { content_type = child; }, [](const Variable*) {});
  each_child(
      location.code,
      [&](const Term& content) {
        check(engine_.part(location, content), location.environment, content_type, location.code->span);
      },
      [](Type) {});
}

void Monitor::refute(const RuntimeValue& value, Type written, Type closed, Span span) {
  Syntax& syntax = runtime_.typer.syntax;
  Printer printer(syntax, {.limit = 300});
  Type own = runtime_.own_type(value);
  Diagnostic report{Status::internal, span, "the monitor contradicts the type checker: a value lacks its static type"};
  report.notes.push_back("value: " + unicode::cut(ValuePrinter(syntax, engine_).show(value), 300));
  auto show = [&](Type tied, Type untied) {
    return tied != nullptr ? printer.show(tied) : printer.show(untied) + ", with a variable that its environment lacks";
  };
  report.notes.push_back("its own type: " + show(own, value.own));
  report.notes.push_back("its static type: " + show(closed, written));
  std::vector<Type> types{own, closed};
  std::erase(types, nullptr);
  for (const std::string& line : describe_values(printer, runtime_.context(), types))
    report.notes.push_back("where " + line);
  throw std::move(report);
}

std::vector<std::string> describe_values(Printer& printer, Context context, const std::vector<Type>& types) {
  constexpr std::size_t most = 20;
  std::vector<std::string> lines;
  std::vector<Type> pending = types;
  Set<const Variable*> seen;
  for (std::size_t i = 0; i < pending.size(); ++i) {
    for (const Variable* x : free_variables(pending[i])) {
      const Binding* binding = find(context, x);
      if (binding == nullptr || lines.size() == most || !seen.insert(x).second) continue;
      lines.push_back(printer.show([&] { printer.syntax.calculus.print_binding(printer, *binding); }));
      pending.push_back(binding->type);
    }
  }
  return lines;
}

}  // namespace f2dot
