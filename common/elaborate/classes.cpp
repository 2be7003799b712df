// The result types that a class leaves out. Its trait must declare them, but they come from the bodies in its
// constructor, which need the trait. So the trait is first elaborated without them, and again as they are found.
#include "common/elaborate/terms.hpp"

namespace f2dot::elaborate {
namespace {

const Trait* trait_of_class(const Elaboration& e, Name of_class) {
  auto found = e.knowledge.traits.find(find_or(e.knowledge.classes, of_class));
  return found != e.knowledge.traits.end() ? found->second.get() : nullptr;
}

std::vector<Type> found_for(const Elaboration& e, Name of_class) {
  return find_or(e.knowledge.revisions.inferred, of_class).all;
}

// The trait sees the locals around it, the hidden module that it is a member of, and the statements before it.
bool is_visible_to(const Elaboration& e, const Trait& trait, const Variable* x) {
  auto is_it = [&](Name key) { return e.knowledge.variable(key) == x; };
  return (x->kind == Variable::Kind::global && x->slot < trait.position) || std::ranges::any_of(trait.enclosing, is_it);
}

}  // namespace

std::vector<Type> inferred_declarations(Elaboration& e, Braces& braces, const surface::Trait& s) {
  std::vector<Type> all = found_for(e, s.of_class);
  auto from_within = [&](const Variable* x) {
    for (const Braces* around = &braces; around != nullptr; around = around->outer) {
      if (around->known_as != nullptr && e.knowledge.variable(around->known_as) == x) return around->self->variable;
    }
    return x == e.knowledge.subject ? braces.self->variable : x;
  };
  for (Type& one : all) {
    one = e.syntax.rename(one, 0, from_within);
    for (const Variable* x : free_variables(one)) e.scopes.used.insert(x);
  }
  return all;
}

std::vector<Name> undeclared_members(Elaboration& e, const surface::New& s) {
  const Trait* trait = s.of_class != nullptr ? trait_of_class(e, s.of_class) : nullptr;
  std::vector<Name> labels = trait != nullptr ? trait->written->inferred : std::vector<Name>{};
  for (Type found : labels.empty() ? std::vector<Type>{} : found_for(e, s.of_class))
    std::erase(labels, found->head_label);
  return labels;
}

void declare_in_class(Elaboration& e, Braces& object, const surface::New& s, Context context,
                      const std::vector<Type>& declarations) {
  const Trait& trait = *trait_of_class(e, s.of_class);
  const Variable* self = object.self->variable;
  // The constructor's type parameters are the trait's members.
  Map<Type, Name> labels;
  for (const Lineage::Given& given : lineage_of(e, self)->givens) {
    if (given.trait == &trait) labels.emplace(given.argument->canonical, given.label);
  }
  Set<Type> active;
  std::function<Type(Type, Variance)> replace = [&](Type selection, Variance side) -> Type {
    const Variable* x = selected_variable(selection);
    Name label = x == self ? selection->head_label : find_or(labels, selection->canonical);
    if (label != nullptr) return selection_of(e.syntax, e.knowledge.subject, label);
    if (is_visible_to(e, trait, x)) return selection;
    if (!active.insert(selection).second) return nullptr;
    Type bound = writable(e, find(context, x)->parent, context, selection, side);
    Type found = bound != nullptr ? approximate(e.syntax, bound, side, 0, replace) : nullptr;
    active.erase(selection);
    return found;
  };
  auto& known = e.knowledge.revisions.inferred[s.of_class];
  known.position = trait.position;
  for (Type one : declarations) known.all.push_back(approximate(e.syntax, one, Variance::above, 0, replace));
  throw Restart{trait.position};
}

}  // namespace f2dot::elaborate
