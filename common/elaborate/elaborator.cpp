#include "common/elaborate/elaborator.hpp"

#include "common/elaborate/terms.hpp"

namespace f2dot::elaborate {

namespace s = surface;

Elaboration::Elaboration(const Setting& setting, Mode how, Span span)
    : Setting(setting),
      mode(how),
      lowering(syntax, top_level, position, span),
      scopes(search, lowering, knowledge, context, position) {}

void Elaboration::error(Span span, std::string message, std::vector<std::string> hints) {
  errors.push_back({Status::rejected, span, std::move(message), {}, std::move(hints)});
}

void Elaboration::warn(Span span, std::string message, std::string hint) {
  warnings.push_back({Status::success, span, std::move(message), {}, {std::move(hint)}});
}

Name Elaboration::excerpt(Span span) {
  constexpr std::size_t longest = 40;
  std::string_view text = sources.text(span);
  std::string_view line = text.substr(0, std::min(text.find('\n'), 8 * longest));
  return syntax.names.intern(unicode::cut(unicode::repair(line) + (line.size() != text.size() ? " ..." : ""), longest));
}

std::string Elaboration::show(Type type) {
  constexpr std::size_t longest = 200;
  return Printer(syntax, {.limit = longest,
                          .top_level = &top_level,
                          .position = position,
                          .shows_local_names = true,
                          .hides_idle_self = true})
      .show(type);
}

const s::Type* Elaboration::inferred(Span span, Type type) {
  has_filled_in = true;
  if (type->innermost != nullptr && type->innermost->kind == Variable::Kind::local) {
    for (const Variable* x : free_variables(type)) scopes.used.insert(x);
  }
  return known(span, type);
}

Elaborated statement(Elaboration& e, const s::Statement& written) {
  for (const s::Requirement& needed : written.remarks.requirements) {
    if (!e.syntax.calculus.has(needed.feature)) throw Outside(e.syntax.calculus, needed.feature, needed.span);
  }
  Local* top = e.scopes.top_level();
  Elaborated made;
  if (written.kind == s::StatementKind::abbreviation) {
    Meaning meaning = abbreviation(e, top, written.parameters, written.type);
    made.type = meaning.abbreviation;
    made.parameters = std::move(meaning.parameters);
    // The module has reported what is wrong with the definition.
    std::vector<Type> own =
        written.is_recursive ? bounds_of(e, selected_variable(made.type), made.type->head_label) : std::vector<Type>{};
    made.definition = own.empty() ? nullptr : sides(own[0])[1];
  } else if (written.kind == s::StatementKind::assumption && unicode::starts_upper(*written.name)) {
    made.type = e.lowering.bound(bounds(e, top, written.type));
  } else {
    made.left = type(e, top, written.left);
    for (const s::Type* middle : written.middles) made.middles.push_back(type(e, top, middle));
    // The first form that is outside the rung is the one to report, and a query's term comes before its type.
    bool guides = e.mode != Mode::as_written && !written.dynamic;
    if (guides) made.type = type(e, top, written.type);
    if (written.term != nullptr) made.term = e.lowering.term(term(e, top, written.term, made.type));
    if (!guides) made.type = type(e, top, written.type);
  }
  // A check may add others.
  while (!e.last.empty()) {
    for (const std::function<void()>& check : std::exchange(e.last, {})) check();
  }
  return made;
}

Type declared_type(Elaboration& e, const s::Statement& written) try {
  Type declared = type(e, e.scopes.top_level(), written.declared);
  return e.errors.empty() && e.lowering.errors.empty() && !e.lowering.depends_on_error ? declared : nullptr;
} catch (const Diagnostic&) {
  return nullptr;  // below D, the type of a `def` is spelt with arrows that the rung lacks
}

}  // namespace f2dot::elaborate
