// The walk over terms. A form with no rule here has its parts elaborated, with no hint.
#include "common/elaborate/terms.hpp"

#include "common/base/shallow.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// The walk of surface::walk_part. Nothing is known of a variable that a form with no rule of its own binds.
struct TermParts {
  Elaboration& e;
  Local* scope;

  const s::Type* type(const s::Type* part) { return e.known(part->span, elaborate::type(e, scope, part)); }
  Explicit term(const s::Term* part) { return elaborate::term(e, scope, part); }
  Name bind(Name x) {
    scope = e.scopes.bind(scope, x, unknown_type(e.syntax));
    return x;
  }
};

template <class Form>
Explicit form(Elaboration& e, Local* scope, const s::Term& node, Form s, Type) {
  if constexpr (std::is_base_of_v<s::Sugar, Form>) {
    throw std::logic_error("sugar was not expanded");
  } else {
    if constexpr (std::is_same_v<Form, s::Apply>) e.has_call = e.has_call || s.passed != s::Passed::beside;
    TermParts parts{e, scope};
    s.each_part(parts);
    return e.nodes.term(node.span, std::move(s));
  }
}

Explicit form(Elaboration& e, Local*, const s::Term& node, const s::TermName&, Type) {
  Explicit made = e.nodes.term(node.span, node.form);
  if (const Variable* x = variable_of(e, made); e.scopes.braces_of(x) != nullptr) e.scopes.used.insert(x);
  return made;
}

Explicit form(Elaboration& e, Local*, const s::Term& node, const s::Unbound& s, Type) {
  unbound(e, node.span, s.name, s.suggestion);
  return e.nodes.term(node.span, s::TermName{e.syntax.names.twin(s.name)});
}

Explicit form(Elaboration& e, Local* scope, const s::Term& node, const s::Hole& s, Type) {
  return e.placeholders.contains(s.x) ? e.nodes.term(node.span, s::TermName{s.x}) : term(e, scope, s.variable);
}

Explicit form(Elaboration&, Local*, const s::Term&, const s::Elaborated& s, Type) { return s.term; }

// A block is a chain of these two forms, and may be long.
Explicit block(Elaboration& e, Local* scope, const s::Term* rest, Type hint) {
  std::vector<std::pair<Span, s::Let>> lets;
  while (true) {
    if (const auto* s = as<s::Let>(rest)) {
      Explicit definition = term(e, scope, s->definition);
      lets.emplace_back(rest->span, s::Let{s->x, definition, nullptr});
      auto find_type = [&e, scope, definition] { return type_of(e, scope, definition); };
      scope = s->x == nullptr ? e.scopes.bind(scope, nullptr, nullptr) : e.scopes.bind_lazily(scope, s->x, find_type);
      rest = s->body;
    } else if (const auto* local = as<s::LocalType>(rest)) {
      Meaning meaning = abbreviation(e, scope, local->parameters, local->type);
      if (local->parameters.empty())
        meaning.abbreviation = e.syntax.abbreviate(meaning.abbreviation, e.syntax.alias(local->name));
      e.lowering.define(local->name, std::move(meaning));
      rest = local->body;
    } else {
      break;
    }
  }
  Explicit made = term(e, scope, rest, hint);
  for (; !lets.empty(); lets.pop_back()) {
    auto [span, let] = lets.back();
    made = e.nodes.term(span, s::Let{let.x, let.definition, made});
  }
  return made;
}

Explicit form(Elaboration& e, Local* scope, const s::Term& node, const s::If& s, Type hint) {
  return e.nodes.term(node.span,
                      s::If{term(e, scope, s.condition), term(e, scope, s.yes, hint), term(e, scope, s.no, hint)});
}

Explicit form(Elaboration& e, Local* scope, const s::Term& node, const s::Ascription& s, Type) {
  Type declared = type(e, scope, s.type);
  return e.nodes.term(node.span, s::Ascription{term(e, scope, s.term, declared), e.known(s.type->span, declared)});
}

// In DOT each field's value is bound to a variable, so each takes up a level.
Explicit form(Elaboration& e, Local* scope, const s::Term& node, s::Record s, Type hint) {
  Facets expected = e.typer.expectations(hint != nullptr ? e.scopes.context(scope) : nullptr, hint);
  for (s::Definition& field : s.fields) {
    std::vector<Facet> hints = expected.like(make_type(e.syntax, Role::field, {field.label, {e.syntax.greatest}}));
    field.body = term(e, scope, field.body, hints.empty() ? nullptr : fields_of(hints[0].type).types[0]);
    scope = e.scopes.bind(scope, nullptr, nullptr);
  }
  return e.nodes.term(node.span, std::move(s));
}

Explicit form(Elaboration& e, Local* scope, const s::Term& node, const s::NewRef& s, Type hint) {
  std::vector<Type> cells = wanted(e, scope, hint, Role::reference, nullptr);
  return e.nodes.term(node.span,
                      s::NewRef{term(e, scope, s.content, cells.empty() ? nullptr : fields_of(cells[0]).types[0])});
}

Explicit form(Elaboration& e, Local* scope, const s::Term& node, const s::Write& s, Type) {
  Explicit cell = term(e, scope, s.cell);
  Type own = e.mode != Mode::as_written ? type_of(e, scope, cell) : nullptr;
  Type content = own != nullptr && is(own, Role::reference) ? fields_of(own).types[0] : nullptr;
  return e.nodes.term(node.span, s::Write{cell, term(e, scope, s.content, content)});
}

Explicit by_form(Elaboration& e, Local* scope, const s::Term& node, Type hint) {
  bool is_step =
      as<s::Apply>(&node) != nullptr || as<s::TypeApply>(&node) != nullptr || as<s::Select>(&node) != nullptr;
  if (refuses_infix(e, scope, node)) return e.nodes.term(node.span, s::Literal{Unit::unit});
  if (is_step && e.mode != Mode::as_written) return call(e, scope, node, hint);
  if (as<s::Let>(&node) != nullptr || as<s::LocalType>(&node) != nullptr) return block(e, scope, &node, hint);
  if (const auto* s = as<s::Lambda>(&node)) return lambda(e, scope, node, *s, hint);
  if (const auto* s = as<s::TypeLambda>(&node)) return type_lambda(e, scope, node, *s, hint);
  if (const auto* s = as<s::Section>(&node)) return section(e, scope, node, *s, hint);
  if (const auto* s = as<s::New>(&node)) return object(e, scope, node, *s, hint);
  if (const auto* s = as<s::Mu>(&node)) return fixpoint(e, scope, node, *s);
  if (const auto* s = as<s::Operation>(&node)) return operation(e, scope, node, *s, hint);
  if (const auto* s = as<s::FromLibrary>(&node)) return from_library(e, node, *s);
  return visit([&](const auto& s) { return form(e, scope, node, s, hint); }, node.form);
}

// The others hand their hint on to their parts.
bool has_type_of_its_own(Explicit made) {
  return as<s::TermName>(made) != nullptr || as<s::Apply>(made) != nullptr || as<s::TypeApply>(made) != nullptr ||
         as<s::Select>(made) != nullptr || as<s::Ascription>(made) != nullptr || as<s::New>(made) != nullptr;
}

Typing estimate(Elaboration& e, Local* scope, Explicit made, Type expected) {
  Term lowered = e.lowering.part(made, scope->level);
  const Lowering& l = e.lowering;
  if (!e.has_types || !e.errors.empty() || !l.errors.empty() || !l.type_errors.empty() || l.depends_on_error)
    throw Abandoned{};
  // An error may point into it, and outlive the elaborator.
  Typing typing = e.typer.estimate({e.scopes.context(scope), e.search.keep(lowered), expected});
  e.has_choices = e.has_choices || e.typer.narrowing.has_choices();
  return typing;
}

}  // namespace

Explicit term(Elaboration& e, Local* scope, const s::Term* written, Type hint) {
  e.lowering.require(*written);
  if (e.mode == Mode::as_written || hint == unknown_type(e.syntax)) hint = nullptr;
  auto rule = [&e, scope](const s::Term* node, Type expected) { return by_form(e, scope, *node, expected); };
  Explicit made = shallow<TypeError>({word(scope), word(e.trial_parameter)}, rule, written, hint);
  if (hint == nullptr || e.mode != Mode::inferring || !has_type_of_its_own(made)) return made;
  return upcast(e, scope, instantiated(e, scope, made, hint), hint);
}

const Variable* variable_of(Elaboration& e, Explicit made) {
  const Meaning* meaning = as<s::TermName>(made) != nullptr ? e.lowering.meaning(as<s::TermName>(made)->name) : nullptr;
  return meaning != nullptr ? meaning->variable : nullptr;
}

Type type_of(Elaboration& e, Local* scope, Explicit made) {
  const TermNode* lowered = e.lowering.part(made, scope->level).get();
  if (Type known = find_or(e.typer.known, lowered)) return known;
  Typing typing = estimate(e, scope, made, nullptr);
  if (typing.error) throw std::move(*typing.error);
  // A variable has more types than any one of them shows.
  if (as<Var>(lowered) == nullptr) e.typer.known.emplace(lowered, typing.proof->type);
  return typing.proof->type;
}

bool fits(Elaboration& e, Local* scope, Explicit made, Type expected) {
  Typing typing = estimate(e, scope, made, expected);
  if (typing.error && typing.error->undecided) throw std::move(*typing.error);
  return !typing.error;
}

Explicit upcast(Elaboration& e, Local* scope, Explicit made, Type expected) {
  if (!e.has_objects() || has_unknown(expected) || is(expected, Role::least) || as<Base>(expected) != nullptr ||
      as<s::TermName>(made) != nullptr || !has_type_of_its_own(made) || fits(e, scope, made, expected)) {
    return made;
  }
  Name v = e.syntax.names.twin(e.syntax.names.intern("v"));
  e.scopes.bind(scope, v, nullptr);
  Explicit named = e.nodes.term(made->span, s::Let{v, made, e.nodes.term(made->span, s::TermName{v})});
  Typing own = estimate(e, scope, made, nullptr);
  if (own.error || !fits(e, scope, named, expected)) return made;
  e.has_filled_in = true;
  return named;
}

bool needs_hint(const s::Term* written) {
  auto is_untyped = [](const s::Definition& member) { return member.x != nullptr && member.parameter == nullptr; };
  for (std::vector<const s::Term*> pending{written}; !pending.empty();) {
    const s::Term* next = pending.back();
    pending.pop_back();
    const auto* function = as<s::Lambda>(next);
    const auto* made = as<s::New>(next);
    if (as<s::Section>(next) != nullptr || (function != nullptr && function->parameter == nullptr)) return true;
    if (made != nullptr && made->parent == nullptr && std::ranges::any_of(made->members, is_untyped)) return true;
    if (function != nullptr) pending.push_back(function->body);
    if (const auto* s = as<s::TypeLambda>(next)) pending.push_back(s->body);
    if (const auto* s = as<s::Let>(next)) pending.push_back(s->body);
    if (const auto* s = as<s::LocalType>(next)) pending.push_back(s->body);
    if (const auto* s = as<s::If>(next)) pending.insert(pending.end(), {s->yes, s->no});
    const auto* record = as<s::Record>(next);
    for (std::size_t i = 0; record != nullptr && i < record->fields.size(); ++i)
      pending.push_back(record->fields[i].body);
  }
  return false;
}

}  // namespace f2dot::elaborate
