// Lowering of the forms that are no rung's. An abbreviation is lowered once, and its uses share the result.
#include "common/syntax/lowering.hpp"

namespace f2dot {

const Meaning* Lowering::meaning_of_type(Name name) {
  const Local* found = local(name);
  return found != nullptr ? found->abbreviation : top_level_.meaning(name);
}

Type Lowering::abbreviation(Name name) {
  if (const Local* found = local(name); found != nullptr && found->stands_for != nullptr) {
    Local hidden = *found;  // an argument may mention the parameter of another use of the same abbreviation
    locals_[name].pop_back();
    Type meant = type(hidden.stands_for->type);
    locals_[name].push_back(hidden);
    return meant;
  }
  const Meaning* meaning = meaning_of_type(name);
  return meaning != nullptr ? meaning->abbreviation : nullptr;
}

Meaning Lowering::abbreviation(const std::vector<Name>& parameters, const surface::Type* body) {
  Meaning meaning;
  std::vector<Meaning> placeholders(parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    placeholders[i].abbreviation = meaning.parameters.emplace_back(syntax.parameter(parameters[i], i));
    locals_[parameters[i]].push_back({.abbreviation = &placeholders[i]});
  }
  meaning.abbreviation = type(body);
  for (Name parameter : parameters) locals_[parameter].pop_back();
  return meaning;
}

// T {D} is T & {D}.
Type Lowering::shared(const surface::Braces& s) {
  if (s.refined == nullptr) return type(s.body);
  surface::Type both{here_, surface::Meet{{s.refined, s.body}}};
  return type(&both);
}

Type Lowering::shared(const surface::Instance& s) {
  constexpr std::uint64_t work_for_each = 100;
  constexpr std::uint64_t most_work = 500'000;
  constexpr std::size_t most_shown = 15;
  Name key = as<surface::TypeName>(s.of)->name;
  const Meaning* meaning = meaning_of_type(key);
  std::vector<Type> arguments;
  const Alias* alias = syntax.alias(key);
  for (const surface::Type* argument : s.arguments)
    alias = syntax.alias(key, alias, arguments.emplace_back(type(argument)));
  if (meaning == nullptr || meaning->abbreviation == nullptr) return type(s.of);
  if (Type known = find_or(top_level_.instances, alias)) return known;

  std::uint64_t before = syntax.work;
  Type instance = syntax.substitute(meaning->abbreviation, meaning->parameters, arguments);
  top_level_.expansion += std::max(syntax.work - before, work_for_each) - work_for_each;
  if (top_level_.expansion > most_work) {
    top_level_.expansion = 0;
    throw Diagnostic{Status::bad_input,
                     here_,
                     "abbreviations with parameters expand past the limit of 500,000 parts",
                     {},
                     {"each use copies its abbreviation's body, so a body with two uses is twice as large"}};
  }
  // An argument that the type does not use could not be kept up to date.
  bool uses_all = arguments.size() <= most_shown && meaning->abbreviation->parameters + 1U == 1U << arguments.size();
  return top_level_.instances[alias] = uses_all ? syntax.abbreviate(instance, alias) : instance;
}

Type Lowering::shared(const surface::Spelt& s) { return syntax.abbreviate(type(s.type), syntax.alias(s.alias)); }

Type Lowering::shared(const surface::Where& s) {
  locals_[s.name].push_back({.stands_for = &s});
  Type body = type(s.body);
  locals_[s.name].pop_back();
  return body;
}

Term Lowering::shared(const surface::LocalType& s) {
  Meaning meaning = abbreviation(s.parameters, s.type);
  if (s.parameters.empty()) meaning.abbreviation = syntax.abbreviate(meaning.abbreviation, syntax.alias(s.name));
  locals_[s.name].push_back({.abbreviation = &meaning});
  Term body = term(s.body);
  locals_[s.name].pop_back();
  return body;
}

}  // namespace f2dot
