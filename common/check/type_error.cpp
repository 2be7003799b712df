#include "common/check/type_error.hpp"

namespace f2dot {
namespace {

// A type that has been broken over lines is indented under its message.
std::string quoted(const std::string& type) {
  std::string text = "`";
  for (char c : type) text += c == '\n' ? "\n    " : std::string(1, c);
  return text + "`";
}

// The first member that a type selects from `x`.
Name selected_from(Type type, const Variable* x) {
  constexpr std::size_t most_parts = 1000;
  std::vector<Type> parts{type};
  for (std::size_t i = 0; i < parts.size() && i < most_parts; ++i) {
    if (parts[i]->innermost == x && is_selection(parts[i])) return parts[i]->head_label;
    for (Type part : parts_of(parts[i])) parts.push_back(part);
  }
  return nullptr;
}

// No `r` of the Recv rule is in the program, so each goes by the text of the receiver that it names.
void explain_receivers(const Wording& w, const TypeError& error, Diagnostic& diagnostic) {
  std::vector<std::string> texts;
  Name label = nullptr;
  for (auto [x, span] : error.named) {
    for (const Phrase::Part& part : error.message.parts) {
      Name selected = holds_alternative<Type>(part) ? selected_from(get<Type>(part), x) : nullptr;
      if (selected == nullptr) continue;
      label = selected;
      texts.push_back(w.excerpt(span));
      break;
    }
  }
  // Binding the receiver helps only where two of one text were taken for the same.
  bool has_two = texts.size() > 1 && texts[0] == texts[1];
  if (!has_two &&
      (texts.empty() || error.expected == nullptr || error.term == nullptr ||
       std::ranges::none_of(error.named, [&](const auto& one) { return mentions(error.expected, one.first); }) ||
       w.excerpt(error.term->span).find(texts[0]) == std::string::npos)) {
    return;
  }
  std::string kind = texts[0].ends_with(')') ? "call" : "term that is no variable";
  if (has_two) diagnostic.message += " of another " + kind.substr(0, 4);
  diagnostic.notes.insert(diagnostic.notes.begin(),
                          "each " + kind + " has its own " + quote(*label) + ", even where the text is the same");
  diagnostic.hints.push_back("bind it once, as in " + quote("val x = " + texts[0]) + ", and use `x` throughout");
}

}  // namespace

std::string Phrase::show(Printer& printer) const {
  std::string text;
  for (const Part& part : parts) {
    if (const auto* words = get_if<const char*>(&part)) text += *words;
    if (const auto* name = get_if<Name>(&part)) text += quote(**name);
    if (const auto* type = get_if<Type>(&part)) text += quoted(printer.show(*type));
    if (const auto* x = get_if<const Variable*>(&part)) text += quote(printer.show(*x));
  }
  return text;
}

Diagnostic diagnose(const Wording& w, const TypeError& thrown) {
  Diagnostic diagnostic{thrown.undecided ? Status::undecided : Status::rejected, thrown.span, ""};
  for (auto [x, span] : thrown.named) w.printer.spell(x, unicode::cut(w.excerpt(span), 40));
  TypeError error = reworded(w, thrown, diagnostic.hints);
  diagnostic.message = error.message.show(w.printer);
  for (const Phrase& note : error.notes) diagnostic.notes.push_back(note.show(w.printer));
  auto add = [&](const std::vector<std::string>& lines) {
    diagnostic.notes.insert(diagnostic.notes.end(), lines.begin(), lines.end());
  };
  if (!error.growth.empty()) {
    add(explain_growth(w, error.growth));
  } else if (error.goal && !error.undecided) {
    add(explain_failure(w, *error.goal, error.notes.empty()));
  }
  std::vector<std::string> said{diagnostic.message};
  for (const TypeError& other : error.others) {
    std::string message = other.message.show(w.printer);
    if (std::ranges::count(said, message) != 0) continue;
    diagnostic.notes.push_back("nor does another overload fit: " + said.emplace_back(message));
  }
  explain_receivers(w, error, diagnostic);
  for (const Phrase& hint : error.hints) diagnostic.hints.push_back(hint.show(w.printer));
  return diagnostic;
}

}  // namespace f2dot
