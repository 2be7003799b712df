// What the search knows of a variable or of an expected type, in the form that inference needs.
#include "common/elaborate/terms.hpp"

namespace f2dot::elaborate {
namespace {

class Writable {
 public:
  Writable(Elaboration& e, Context outer, Context inner)
      : e_(e), inner_(inner), last_(outer != nullptr ? outer->variable->rank : 0) {}

  Type of(Type type, Variance side) {
    return approximate(e_.syntax, type, side, 0, [&](Type selection, Variance v) { return replace(selection, v); });
  }
  [[nodiscard]] bool is_in_scope(Type type) const {
    return type->innermost == nullptr || type->innermost->rank <= last_;
  }

 private:
  bool is_parameter(const Variable* x, Name label) {
    if (!e_.knowledge.parameter_labels.contains(label)) return false;
    return std::ranges::any_of(offered(e_, inner_, x, Role::self, nullptr), [&](Type view) {
      return trait_of(e_, view) != nullptr && trait_of(e_, view)->has_label(label);
    });
  }

  // A parameter that was given no argument on this side stays as it is.
  Type replace(Type selection, Variance side) {
    const Variable* x = selected_variable(selection);
    Type kept = is_in_scope(selection) ? selection : nullptr;
    if (kept != nullptr && !is_parameter(x, selection->head_label)) return kept;
    auto identity = key(selection->canonical, static_cast<std::uintptr_t>(side));
    if (!active_.insert(identity).second) return nullptr;
    Type found = bound(offered(e_, inner_, x, Role::bounds, selection->head_label), side);
    active_.erase(identity);
    return kept != nullptr && (found == nullptr || is(found, side == Variance::above ? Role::greatest : Role::least))
               ? kept
               : found;
  }

  Type bound(const std::vector<Type>& declarations, Variance side) {
    for (Type one : declarations) {
      auto [lower, upper] = fields_of(one).types;
      if (Type meant =
              lower != nullptr && same(lower, upper) && !is_active(upper) ? of(upper, Variance::exact) : nullptr)
        return meant;
    }
    if (side == Variance::exact) return nullptr;
    Type all = nullptr;
    for (Type one : declarations) {
      Type written = fields_of(one).types.at(side == Variance::above ? 1 : 0);
      Type next = written != nullptr ? of(written, side) : nullptr;
      if (next != nullptr) all = all == nullptr ? next : combined(e_, inner_, all, next, side == Variance::below);
    }
    return all;
  }

  [[nodiscard]] bool is_active(Type type) const {
    auto is_on = [&](Variance side) {
      return active_.contains(key(type->canonical, static_cast<std::uintptr_t>(side)));
    };
    return is_on(Variance::above) || is_on(Variance::below) || is_on(Variance::exact);
  }

  Elaboration& e_;
  Context inner_;
  std::uint64_t last_;
  Set<Key<2>> active_;
};

}  // namespace

Type combined(Elaboration& e, Context context, Type a, Type b, bool is_join) {
  auto is_below = [&](Type left, Type right) { return e.search.prove({context, left, right}).proof != nullptr; };
  if (is_join ? is_below(b, a) : is_below(a, b)) return a;
  if (is_join ? is_below(a, b) : is_below(b, a)) return b;
  if (e.syntax.has(is_join ? Role::join : Role::meet))
    return is_join ? union_of(e.syntax, a, b) : intersection_of(e.syntax, a, b);
  Type extreme = is_join ? e.syntax.greatest : e.syntax.least;
  return extreme != nullptr ? extreme : a;
}

std::vector<Type> wanted(Elaboration& e, Local* scope, Type hint, Role role, Name label, const Variable* self) {
  std::vector<Type> all;
  if (hint == nullptr) return all;
  for (const Facet& part : e.typer.expectations(e.scopes.context(scope), hint, self)) {
    if (is(part.type, role) && (part.type->head_label == label || part.type->head_label == nullptr))
      all.push_back(part.type);
  }
  return all;
}

std::vector<Type> offered(Elaboration& e, Context context, const Variable* x, Role role, Name label) {
  std::vector<Type> all;
  const auto& forms = e.syntax.calculus.type_forms;
  auto form = std::ranges::find(forms, role, &TypeForm::role);
  if (form == forms.end()) return all;
  e.search.within_budget([&] {
    const Facets& views = e.search.views(context, x);
    // Below D a function has no label.
    for (const Facet& view : views.with_head(*form, e.syntax.has(Role::selection) ? label : nullptr))
      all.push_back(view.type);
  });
  return all;
}

Type writable(Elaboration& e, Context outer, Context inner, Type type, Variance side) {
  Writable writable(e, outer, inner);
  Type found = writable.of(type, side);
  return found != nullptr && writable.is_in_scope(found) ? found : nullptr;
}

}  // namespace f2dot::elaborate
