// Types as the program wrote them: the inverse of the sugar and the elaborator, where the name or the form still
// applies.
#include "common/syntax/printer.hpp"
#include "common/syntax/shapes.hpp"
#include "common/syntax/top_level.hpp"

namespace f2dot {
bool Printer::as_written(Type type, bool prints) {
  if (style.exact) return false;
  if (type->alias != nullptr && !type->alias->is_of_trait() && as_abbreviation(type, prints)) return true;
  if (style.core) return false;
  if (type->alias != nullptr && type->alias->is_of_trait() && as_instance_of_trait(type, prints)) return true;
  // {w => List[T] & {type A <: w.A}} is List[T].
  if (Scope self = is(type, Role::self) ? fields_of(type).scope : Scope{};
      syntax.names.mark(self.name) == Names::Mark::instance && is(self.body, Role::meet)) {
    Type instance = sides(self.body)[0];
    if (instance->alias != nullptr && instance->alias->is_of_trait() && as_instance_of_trait(instance, false)) {
      if (prints) under(self, [&] { as_instance_of_trait(instance, true); });
      return true;
    }
  }
  // A member of the hidden module of types that mention each other.
  const Variable* module = type->innermost;
  if (module != nullptr && syntax.names.mark(module->name) == Names::Mark::hidden && !is_type_variable(module) &&
      is_selection(type)) {
    if (prints) abbreviation(type->head_label);
    return true;
  }
  return as_tuple(type, prints);
}

bool Printer::as_abbreviation(Type type, bool prints) {
  const Alias* alias = type->alias;
  Name plain = syntax.names.find(*alias->name);
  const Meaning* in_scope = style.top_level != nullptr ? style.top_level->find(plain, position) : nullptr;
  bool applies = style.top_level == nullptr || in_scope == style.top_level->meaning(alias->name);
  if (syntax.names.mark(alias->name) == Names::Mark::local_type) applies = style.shows_local_names;
  // `core` leaves out what the calculus has no statement for, and Scala's names.
  if (!applies || (style.core && (alias->argument != nullptr || alias->name == plain))) return false;
  if (!prints) return true;
  std::vector<Type> all;
  for (; alias->argument != nullptr; alias = alias->before) all.insert(all.begin(), alias->argument);
  abbreviation(alias->name);
  if (!all.empty()) arguments("[", all, "]");
  return true;
}

// List & {type Elem <: T} is List[T].
bool Printer::as_instance_of_trait(Type type, bool prints) {
  std::string_view variances = std::string_view(*type->alias->name).substr(1);
  std::vector<Type> all(variances.size());
  for (std::size_t i = all.size(); i-- > 0; type = sides(type)[0]) {
    if (!is(type, Role::meet)) return false;
    if (variances[i] == '?') continue;  // the bounds of its ancestors, which follow
    if (!is(sides(type)[1], Role::bounds)) return false;
    auto [lower, upper] = sides(sides(type)[1]);
    if (!same(variances[i] == '-' ? upper : lower, variances[i] == '+'   ? syntax.least
                                                   : variances[i] == '-' ? syntax.greatest
                                                                         : upper)) {
      return false;
    }
    all[i] = variances[i] == '-' ? lower : upper;
  }
  std::erase(all, nullptr);
  bool is_named = type->alias != nullptr && !type->alias->is_of_trait() && as_abbreviation(type, false);
  // Under its own self a trait prints as a plain member, which would take no arguments when it is read back.
  if (!is_named && (!is_selection(type) || type->reach != 0)) return false;
  if (prints) this->type(type, Level::atom).arguments("[", all, "]");
  return true;
}

// {_1: A, _2: B} is (A, B).
bool Printer::as_tuple(Type type, bool prints) {
  constexpr std::size_t most_parts = 64;
  if (!is(type, Role::meet)) return false;
  Type first = type;
  for (std::size_t i = 0; i < most_parts && is(first, Role::meet); ++i) first = sides(first)[0];
  if (first->head_label == nullptr || *first->head_label != "_1") return false;
  std::vector<Type> all = operands(type, Role::meet, most_parts);
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::vector<Type> parts = parts_of(all[i]);
    if (all[i]->head_label == nullptr || *all[i]->head_label != "_" + std::to_string(i + 1) || parts.size() != 1)
      return false;
    all[i] = parts[0];
  }
  if (all.size() == most_parts) return false;
  if (prints) arguments("(", all, ")");
  return true;
}

void Printer::arguments(const char* open, std::span<const Type> all, const char* close) {
  *this << layout::open << open;
  for (const Type& argument : all) {
    if (&argument != all.data()) *this << "," << layout::indented;
    type(argument);
  }
  *this << close << layout::close;
}

}  // namespace f2dot
