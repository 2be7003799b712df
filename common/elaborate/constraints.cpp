#include "common/elaborate/constraints.hpp"

#include "common/base/stack.hpp"

namespace f2dot::elaborate {

using Source = Constraint::Source;

// Follows the side that has the unknowns, down to them.
struct Constraints::Collection {
  Constraints& all;
  Elaboration& e;
  Constraint why;
  Set<Key<2>> seen = {};
  std::size_t depth = 0;

  void below(Context context, Type left, Type right, const Variable* x = nullptr) {
    constexpr std::size_t deepest = 200;
    if (left == nullptr || right == nullptr || same(left, right)) return;
    if (!all.mentions_any(left) && !all.mentions_any(right)) return;
    if (depth == deepest || !seen.insert(key(left->canonical, right->canonical)).second || !e.search.count_work())
      return;
    Override deeper(depth, depth + 1);
    if (Unknown* unknown = all.unknown(right)) return bound(context, *unknown, left, true);
    if (Unknown* unknown = all.unknown(left)) return bound(context, *unknown, right, false);
    deep([&] { by_form(context, left, right, x); });
  }

  void bound(Context context, Unknown& unknown, Type type, bool is_lower) {
    Constraint found = why;
    found.is_lower = is_lower;
    found.type = has_unknown(type)
                     ? nullptr
                     : writable(e, all.outer_, context, type, is_lower ? Variance::above : Variance::below);
    auto is_known = [&](const Constraint& one) {
      return one.is_lower == is_lower && one.source == why.source && same(one.type, found.type);
    };
    if (found.type == nullptr || is(found.type, is_lower ? Role::least : Role::greatest) ||
        std::ranges::any_of(unknown.constraints, is_known))
      return;
    unknown.constraints.push_back(found);
  }

  bool holds(Context context, Type left, Type right) {
    bool found = false;
    e.search.within_budget([&] { found = e.search.is_evident({context, left, right}); });
    return found;
  }

  void by_form(Context context, Type left, Type right, const Variable* x) {
    if (is(left, Role::least) || is(right, Role::greatest)) return;
    if (is(left, Role::join)) {
      for (Type side : operands(left, Role::join)) below(context, side, right);
    } else if (is(right, Role::meet)) {
      for (Type side : sides(right)) below(context, left, side, x);
    } else if (is(right, Role::join)) {
      one_of(context, left, operands(right, Role::join), x);
    } else if (left->form == right->form && left->head_label == right->head_label && !is(left, Role::self)) {
      alike(context, left, right);
    } else if (!all.mentions_any(right) && holds(context, left, right)) {
      return;
    } else {
      by_members(x != nullptr ? context : e.search.suppose(context, nullptr, left, Origin::term), left, right, x);
    }
  }

  // The first alternative that has something to learn from, unless another will do as it is.
  void one_of(Context context, Type left, const std::vector<Type>& alternatives, const Variable* x) {
    if (std::ranges::any_of(alternatives,
                            [&](Type one) { return !all.mentions_any(one) && holds(context, left, one); }))
      return;
    std::size_t before = count();
    for (bool is_bare : {false, true}) {
      for (Type one : alternatives) {
        if (count() == before && (all.unknown(one) != nullptr) == is_bare) below(context, left, one, x);
      }
    }
  }

  void by_members(Context context, Type left, Type right, const Variable* x) {
    if (x == nullptr) x = context->variable;
    if (is(right, Role::self)) {
      if (trait_of(e, right) == nullptr || all.mentions_any(right))
        below(context, left, e.syntax.open(fields_of(right).scope, x), x);
    } else if (const Variable* module = selected_variable(right)) {
      for (Type one : offered(e, context, module, Role::bounds, right->head_label))
        below(context, left, fields_of(one).types[0], x);
    } else if (is(right, Role::bounds)) {
      // All that is declared of the member counts, and not each declaration apart.
      auto [lower, upper] = fields_of(right).types;
      below(context, lower, member_bound(context, x, right->head_label, false));
      below(context, member_bound(context, x, right->head_label, true), upper);
    } else if (std::vector<Type> own = offered(e, context, x, right->form->role, right->head_label); !own.empty()) {
      alike(context, own[0], right);
    } else if (is(left, Role::meet)) {
      for (Type side : sides(left)) below(context, side, right);
    }
  }

  Type member_bound(Context context, const Variable* x, Name label, bool is_upper) {
    Type found = nullptr;
    for (Type one : offered(e, context, x, Role::bounds, label)) {
      Type written = fields_of(one).types.at(is_upper ? 1 : 0);
      if (written == nullptr || same(written, selection_of(e.syntax, x, label))) continue;
      Type next = writable(e, all.outer_, context, written, is_upper ? Variance::above : Variance::below);
      if (next != nullptr) found = found == nullptr ? next : elaborate::combined(e, context, found, next, !is_upper);
    }
    return found;
  }

  // Two types of one form, part by part.
  void alike(Context context, Type left, Type right) {
    Fields one = fields_of(left), two = fields_of(right);
    for (std::size_t i = 0; i < one.types.size(); ++i) {
      Variance side = side_of_field(left, i, Variance::above);
      if (side != Variance::below) below(context, one.types.at(i), two.types.at(i));
      if (side != Variance::above) below(context, two.types.at(i), one.types.at(i));
    }
    if (one.scope.body == nullptr) return;
    Context inner = e.search.suppose(context, one.scope.name,
                                     all.mentions_any(two.types[0]) ? one.types[0] : two.types[0], Origin::term);
    below(inner, e.syntax.open(one.scope, inner->variable), e.syntax.open(two.scope, inner->variable));
  }

  [[nodiscard]] std::size_t count() const {
    std::size_t total = 0;
    for (const Unknown& one : all.unknowns) total += one.constraints.size();
    return total;
  }
};

Type Constraints::add(Context context, const Function& function) {
  within_ = context;
  Syntax& syntax = e_->syntax;
  Type placeholder = syntax.parameter(function.result.name, unknowns.size());
  Declared declared{nullptr, syntax.calculus.has(Role::type_variable) ? function.parameter : nullptr};
  for (Type one :
       syntax.calculus.has(Role::type_variable) ? std::vector<Type>{} : operands(function.parameter, Role::meet)) {
    auto [lower, upper] =
        fields_of(is(one, Role::self) ? syntax.instantiate(fields_of(one).scope, placeholder) : one).types;
    declared.lower = declared.lower == nullptr ? lower : union_of(syntax, declared.lower, lower);
    declared.upper = declared.upper == nullptr ? upper : intersection_of(syntax, declared.upper, upper);
  }
  unknowns.push_back({function.result.name, placeholder});
  declared_.push_back(declared);
  return placeholder;
}

Unknown* Constraints::unknown(Type type) {
  auto found = std::ranges::find_if(unknowns, [&](const Unknown& x) { return same(x.placeholder, type); });
  return found != unknowns.end() ? &*found : nullptr;
}

// The last bit is also that of `unknown_type`, but only a call with very many unknowns has to mind.
bool Constraints::mentions_any(Type type) const {
  return type != nullptr && std::ranges::any_of(unknowns, [&](const Unknown& x) {
           return (x.placeholder->parameters & type->parameters) != 0;
         });
}

Polarity Constraints::polarity_in(Type whole, const Unknown& x) const {
  return polarity(whole, x.placeholder, [&](Type part) { return (part->parameters & x.placeholder->parameters) != 0; });
}

void Constraints::require(Context context, Type left, Type right, Constraint why, const Variable* x) {
  Collection{*this, *e_, why}.below(context, left, right, x);
}

void Constraints::drop(FunctionRef<bool(const Constraint&)> is_dropped) {
  for (Unknown& x : unknowns) std::erase_if(x.constraints, is_dropped);
}

void Constraints::adopt_lower_bounds(const Constraints& other) {
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    for (const Constraint& one : other.unknowns[i].constraints) {
      if (one.is_lower && one.source == Source::argument) require(outer_, one.type, unknowns[i].placeholder, one);
    }
  }
}

Type Constraints::combined(const Unknown& x, bool is_lower) {
  Type all = nullptr;
  for (const Constraint& one : x.constraints) {
    if (one.is_lower != is_lower) continue;
    all = all == nullptr ? one.type : elaborate::combined(*e_, outer_, all, one.type, is_lower);
  }
  return all;
}

Type Constraints::solved(Type type, Type otherwise) const {
  std::vector<Type> placeholders, solutions;
  for (const Unknown& x : unknowns) {
    placeholders.push_back(x.placeholder);
    solutions.push_back(x.solution != nullptr ? x.solution : otherwise);
  }
  return e_->syntax.substitute(type, placeholders, solutions);
}

// An upper bound is a guide only where a smaller type would do as well.
Type Constraints::hint(Type parameter) {
  for (Unknown& x : unknowns) {
    Polarity use = polarity_in(parameter, x);
    Type upper = use.is_covariant || use.is_contravariant ? combined(x, false) : nullptr;
    x.solution = !use.is_contravariant || (upper != nullptr && same(upper, combined(x, true))) ? upper : nullptr;
  }
  return solved(parameter, unknown_type(e_->syntax));
}

std::optional<Constraints::Conflict> Constraints::solve(Type result, bool from_above) {
  drop([](const Constraint& one) { return one.source == Source::bound; });
  for (Unknown& x : unknowns) x.solution = nullptr;
  // In [A, L <: List[A]], what is below L says something of A.
  for (std::size_t i = unknowns.size(); i-- > 0;) {
    Type upper = declared_[i].upper;
    if (!mentions_any(upper) || polarity_in(upper, unknowns[i]).is_covariant ||
        polarity_in(upper, unknowns[i]).is_contravariant)
      continue;
    for (const Constraint& one : std::vector(unknowns[i].constraints)) {
      if (one.is_lower) require(within_, one.type, upper, {nullptr, false, Source::bound});
    }
  }
  std::optional<Conflict> first;
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    std::optional<Conflict> conflict = solve(i, result, from_above);
    if (!first) first = conflict;
  }
  return first;
}

std::optional<Constraints::Conflict> Constraints::solve(std::size_t i, Type result, bool from_above) {
  Syntax& syntax = e_->syntax;
  Unknown& x = unknowns[i];
  Type lower = declared_[i].lower, upper = declared_[i].upper;
  Constraint of_bound{nullptr, false, Source::bound};
  Context inner = within_;
  if (lower != nullptr) require(inner, solved(lower, unknown_type(syntax)), x.placeholder, of_bound);
  if (upper != nullptr) require(inner, x.placeholder, solved(upper, unknown_type(syntax)), of_bound);
  auto choose = [&] {
    Polarity use = polarity_in(result, x);
    Type least = combined(x, true);
    bool is_from_above = least == nullptr || from_above || (use.is_contravariant && !use.is_covariant);
    Type greatest = is_from_above ? combined(x, false) : nullptr;
    if (greatest == nullptr && use.is_contravariant && !use.is_covariant) greatest = syntax.greatest;
    x.solution = greatest != nullptr ? greatest : least;
  };
  choose();
  // If the join breaks an F-bound, the argument that the ancestor was given may not.
  Polarity own = upper != nullptr ? polarity_in(upper, x) : Polarity{};
  if (x.solution != nullptr && (own.is_covariant || own.is_contravariant)) {
    auto is_broken = [&] {
      return e_->search.prove({inner, x.solution, solved(upper, unknown_type(syntax))}).answer == Answer::no;
    };
    if (is_broken()) {
      require(inner, x.solution, upper, of_bound);
      choose();
    }
    if (is_broken()) x.constraints.push_back({solved(upper, unknown_type(syntax)), false, Source::bound});
  }
  return check(i);
}

std::optional<Constraints::Conflict> Constraints::check(std::size_t i) {
  const Unknown& x = unknowns[i];
  auto fails = [&](Type left, Type right) {
    return !has_unknown(right) && e_->search.prove({outer_, left, right}).answer == Answer::no;
  };
  auto is_unmet = [&](const Constraint& one) {
    return one.is_lower ? fails(one.type, x.solution) : fails(x.solution, one.type);
  };
  auto unmet = x.solution != nullptr ? std::ranges::find_if(x.constraints, is_unmet) : x.constraints.end();
  if (unmet == x.constraints.end()) return std::nullopt;
  auto is_opposed = [&](const Constraint& one) {
    return one.is_lower != unmet->is_lower &&
           (one.is_lower ? fails(one.type, unmet->type) : fails(unmet->type, one.type));
  };
  auto other = std::ranges::find_if(x.constraints, is_opposed);
  if (other == x.constraints.end())
    other = std::ranges::find_if(x.constraints, [&](const Constraint& one) { return &one != &*unmet; });
  if (other == x.constraints.end()) return std::nullopt;
  return Conflict{x.name, *std::min(other, unmet), *std::max(other, unmet)};
}

}  // namespace f2dot::elaborate
