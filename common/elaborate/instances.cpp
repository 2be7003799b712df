// Instances of traits and of abbreviations.
//
//   List[T]  ~>  List & {type Elem <: T}       with `-` it is `>: T`, and with neither `= T`
//
// Subtyping cannot pack, so it cannot get from these bounds to those of the trait's ancestors. An instance states them:
//
//   trait Dict[K, +V] extends Iter[(K, V)]    Dict[S, T]  ~>  Dict & {type K = S} & {type V <: T} & {type A <: (S, T)}
//   trait Tree[+V] extends Src[Tree[V]]       Tree[T]  ~>  {w => Tree & {type V <: T} & {type A <: w.A}}
#include "common/elaborate/types.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// An instance copies what it is made from, and so a few lines could double a type again and again.
class Expansion {
 public:
  explicit Expansion(Elaboration& e) : e_(e), before_(e.syntax.work) {}

  void check(Span span, std::uint64_t for_free) const {
    constexpr std::uint64_t most_work = 500'000;
    e_.top_level.expansion += std::max(e_.syntax.work - before_, for_free) - for_free;
    if (e_.top_level.expansion <= most_work) return;
    e_.top_level.expansion = 0;
    throw Diagnostic{
        Status::bad_input,
        span,
        "types with parameters expand past the limit of 500,000 parts",
        {},
        {"each use copies an abbreviation's body or a trait's parents, so one with two uses is twice as large"}};
  }

 private:
  Elaboration& e_;
  std::uint64_t before_;
};

// Of `this.L`, from some declarations.
Type bound_among(Syntax& syntax, const std::vector<Type>& declarations, Name label, Variance side) {
  Type lower = syntax.least, upper = syntax.greatest;
  for (Type one : declarations) {
    if (one->head_label != label) continue;
    if (same(sides(one)[0], sides(one)[1])) return sides(one)[1];
    lower = union_of(syntax, lower, sides(one)[0]);
    upper = intersection_of(syntax, upper, sides(one)[1]);
  }
  return side == Variance::above ? upper : side == Variance::below ? lower : nullptr;
}

// Adds what one bound of a header comes to, given these declarations of the trait's members.
void imply(Elaboration& e, Type bound, const std::vector<Type>& declarations, Implied& into) {
  const Variable* subject = e.knowledge.subject;
  Name label = bound->head_label;
  auto [lower, upper] = sides(bound);
  Type own = selection_of(e.syntax, subject, label);
  if (same(lower, own) || same(upper, own)) {
    if (std::ranges::count(into.of_self, label, &SelfBound::label) == 0)
      into.of_self.push_back({label, same(lower, own), same(upper, own)});
    return;
  }
  // A parameter that is used by hand is only ever passed straight on.
  bool is_passed_on = selected_variable(lower) == subject || selected_variable(upper) == subject;
  bool is_withheld = false;
  Type implied = approximate(e.syntax, bound, Variance::above, subject->rank, [&](Type selection, Variance side) {
    is_withheld = is_withheld || (!is_passed_on && e.surroundings.is_used_by_hand(selection->head_label));
    if (!is_passed_on) e.knowledge.revisions.repaired.insert(selection->head_label);
    return bound_among(e.syntax, declarations, selection->head_label, side);
  });
  if (!is_withheld && std::ranges::none_of(into.bounds, [&](Type one) { return same(one, implied); }))
    into.bounds.push_back(implied);
}

void check_bounds(Elaboration& e, Local* scope, const s::Instance& s, Type of, const std::vector<Type>& arguments) try {
  std::optional<Ancestor> named = trait_named(e, of);
  std::vector<Type> exact;
  for (std::size_t i = 0; i < arguments.size(); ++i)
    exact.push_back(member(e, named->trait->labels[i], arguments[i], arguments[i]));
  for (Type declared : operands(named->body, Role::meet)) {
    auto place = std::ranges::find(named->trait->labels, declared->head_label) - named->trait->labels.begin();
    if (!is(declared, Role::bounds) || place == std::ssize(arguments)) continue;
    Type argument = arguments[static_cast<std::size_t>(place)];
    Type bounds = approximate(
        e.syntax, declared, Variance::above, e.knowledge.subject->rank,
        [&](Type selection, Variance side) { return bound_among(e.syntax, exact, selection->head_label, side); });
    auto [lower, upper] = sides(bounds);
    auto fails = [&](Type left, Type right) {
      return e.search.prove({e.scopes.context(scope), left, right}).answer == Answer::no;
    };
    bool is_too_high = fails(argument, upper);
    if (!is_too_high && !fails(lower, argument)) continue;
    Name parameter = named->trait->parameter(static_cast<std::size_t>(place)).name;
    e.warn(s.arguments[static_cast<std::size_t>(place)]->span,
           quote(e.show(argument)) + " is not " + (is_too_high ? "below " : "above ") +
               quote(e.show(is_too_high ? upper : lower)) + ", the bound of " + quote(*parameter),
           "pass a type that is within the bound, or widen the bound of " + quote(*parameter) + " in " +
               quote(*named->trait->written->name));
  }
} catch (const TypeError&) {
  // A variable in scope has no type, which the checker will report.
}

Implied implied_in_instance(Elaboration& e, Type of, const Trait& trait, const std::vector<Type>& own) {
  Implied implied;
  const auto& self_bounds = e.knowledge.revisions.self_bounds;
  if (auto known = self_bounds.find(trait.written->self); known != self_bounds.end()) return {{}, known->second.all};
  Braces* open = e.scopes.braces_of(e.knowledge.variable(trait.written->self));
  if (open != nullptr && open->header != Braces::Header::done) {
    open->is_cyclic = open->is_cyclic || open->header == Braces::Header::active ||
                      std::ranges::any_of(open->parents, &Cell::is_active);
    if (open->is_cyclic) return implied;
    read_header(e, *open);
  }
  std::optional<Ancestor> named = trait.inherited.empty() ? std::nullopt : trait_named(e, of);
  if (!named) return implied;
  for (Type bound : header_bounds(e, *named, e.knowledge.subject)) imply(e, bound, own, implied);
  return implied;
}

Type of_trait(Elaboration& e, Local* scope, const s::Type& node, const s::Instance& s, Type of, const Trait& trait,
              const std::vector<Type>& arguments) {
  constexpr std::uint64_t work_for_each = 20'000;
  std::vector<Type> own;
  Type made = of;
  std::string variances = "[";
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    char variance = trait.parameter(i).variance;
    own.push_back(
        member(e, trait.labels[i], variance != '+' ? arguments[i] : nullptr, variance != '-' ? arguments[i] : nullptr));
    made = e.syntax.type(Role::meet, {made, own.back()});
    variances += variance;
  }
  auto is_bounded = [](const s::TypeParameter& one) {
    return as<s::TypeMember>(one.bounds)->lower != nullptr || as<s::TypeMember>(one.bounds)->upper != nullptr;
  };
  if (e.has_types && std::ranges::any_of(trait.written->parameters, is_bounded) &&
      std::ranges::none_of(arguments, has_unknown))
    e.last.emplace_back([&e, scope, &s, of, arguments] { check_bounds(e, scope, s, of, arguments); });

  Expansion expansion(e);
  Implied implied = implied_in_instance(e, of, trait, own);
  expansion.check(node.span, work_for_each);
  if (!implied.bounds.empty()) {
    made = e.syntax.type(Role::meet, {made, meet_of(e, implied.bounds)});
    variances += '?';
  }
  made = e.syntax.abbreviate(made, e.syntax.alias(e.syntax.names.intern(variances)));
  return implied.of_self.empty() ? made : with_self_bounds(e, made, implied.of_self, e.knowledge.subject);
}

Type of_abbreviation(Elaboration& e, Span span, Name name, const Meaning& meaning, const std::vector<Type>& arguments) {
  constexpr std::uint64_t work_for_each = 100;
  constexpr std::size_t most_shown = 15;
  const Alias* alias = e.syntax.alias(name);
  for (Type argument : arguments) alias = e.syntax.alias(name, alias, argument);
  if (Type known = find_or(e.top_level.instances, key(alias, meaning.abbreviation))) return known;
  Expansion expansion(e);
  Type made = e.syntax.substitute(meaning.abbreviation, meaning.parameters, arguments);
  expansion.check(span, work_for_each);
  separate_clashes(e, span, made);
  // An argument that the type does not use could not be kept up to date.
  bool uses_all = arguments.size() <= most_shown && meaning.abbreviation->parameters + 1U == 1U << arguments.size();
  return e.top_level.instances[key(alias, meaning.abbreviation)] = uses_all ? e.syntax.abbreviate(made, alias) : made;
}

// Null unless the type is the name of an abbreviation with parameters.
Name generic_abbreviation(Elaboration& e, const s::Type* of) {
  const auto* bare = as<s::BareName>(of);
  const auto* name = as<s::TypeName>(bare != nullptr ? bare->otherwise : of);
  if (name == nullptr) return nullptr;
  if (auto pending = e.abbreviations.find(name->name);
      pending != e.abbreviations.end() && e.lowering.meaning(name->name) == nullptr) {
    auto [written, scope] = pending->second;
    e.lowering.define(name->name, abbreviation(e, scope, written->parameters, written->type));
  }
  const Meaning* meaning = e.lowering.meaning(name->name);
  return meaning != nullptr && !meaning->parameters.empty() ? name->name : nullptr;
}

}  // namespace

std::vector<Type> header_bounds(Elaboration& e, const Ancestor& ancestor, const Variable* self) {
  std::vector<Type> all = ancestor.trait->inherited.empty() ? std::vector<Type>{} : conjuncts(e, ancestor.body, self);
  std::erase_if(all, [&](Type one) {
    return !is(one, Role::bounds) || !ancestor.trait->inherited.contains(one->head_label) ||
           ancestor.trait->has_label(one->head_label) || !mentions(one, self);
  });
  return all;
}

Implied implied_by(Elaboration& e, std::span<const Type> parents, const std::vector<Type>& refining) {
  Implied implied;
  const Variable* subject = e.knowledge.subject;
  auto is_parameter = [&](Type one) { return e.knowledge.parameter_labels.contains(one->head_label); };
  if (std::ranges::none_of(refining, is_parameter)) return implied;
  std::vector<Type> declarations = refining;
  for (Type one : conjuncts(e, meet_of(e, parents), subject)) {
    if (is(one, Role::bounds) && one->innermost != subject) declarations.push_back(one);
  }
  for (const Ancestor& ancestor : lineage_of(e, parents, subject).ancestors) {
    auto refines = [&](Type one) { return ancestor.trait->has_label(one->head_label); };
    if (std::ranges::none_of(refining, refines)) continue;
    const auto& self_bounds = e.knowledge.revisions.self_bounds;
    auto known = self_bounds.find(ancestor.trait->written->self);
    for (Type bound :
         known != self_bounds.end() ? about(e, known->second.all, subject) : header_bounds(e, ancestor, subject))
      imply(e, bound, declarations, implied);
  }
  return implied;
}

std::vector<Type> about(Elaboration& e, const std::vector<SelfBound>& bounds, const Variable* self) {
  std::vector<Type> all;
  for (auto [label, has_lower, has_upper] : bounds) {
    Type own = selection_of(e.syntax, self, label);
    all.push_back(member(e, label, has_lower ? own : nullptr, has_upper ? own : nullptr));
  }
  return all;
}

Type with_self_bounds(Elaboration& e, Type type, const std::vector<SelfBound>& bounds, const Variable* self) {
  Scope scope = e.syntax.close(e.syntax.type(Role::meet, {type, meet_of(e, about(e, bounds, self))}), self);
  scope.name = e.knowledge.instance_self;
  return make_type(e.syntax, Role::self, {.scope = scope});
}

Type instance(Elaboration& e, Local* scope, const s::Type& node, const s::Instance& s) {
  std::size_t errors = e.errors.size();
  Name generic = generic_abbreviation(e, s.of);
  Type of = generic == nullptr ? type(e, scope, s.of) : e.syntax.base("Unit");
  bool is_known = e.errors.size() == errors && !e.lowering.depends_on_error;
  std::optional<Ancestor> named = trait_named(e, of);
  std::vector<Type> arguments;
  for (const s::Type* argument : s.arguments) arguments.push_back(type(e, scope, argument));

  std::size_t wanted = generic != nullptr ? e.lowering.meaning(generic)->parameters.size()
                       : named            ? named->trait->labels.size()
                                          : 0;
  if (wanted == arguments.size()) {
    return generic != nullptr ? of_abbreviation(e, node.span, generic, Meaning(*e.lowering.meaning(generic)), arguments)
                              : of_trait(e, scope, node, s, of, *named->trait, arguments);
  }
  std::string count =
      wanted == 0 ? "no type arguments" : std::to_string(wanted) + (wanted == 1 ? " type argument" : " type arguments");
  if (is_known)
    e.error(node.span, quote(*e.excerpt(s.of->span)) + " takes " + count + ", and here it has " +
                           std::to_string(arguments.size()));
  return of;
}

}  // namespace f2dot::elaborate
