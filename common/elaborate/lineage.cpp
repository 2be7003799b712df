// Finding a type's ancestors and type members. It reads types and never text, and proves nothing, so it also works on
// braces that are not finished.
#include "common/base/stack.hpp"
#include "common/elaborate/types.hpp"

namespace f2dot::elaborate {
namespace {

// From the left. The operands of an instance, `T & {A} & {B}`, always come together, even if they came before.
std::vector<Type> flattened(Type type) {
  std::vector<Type> found;
  Set<Type> seen;
  for (std::vector<Type> pending{type}; !pending.empty();) {
    Type next = pending.back();
    pending.pop_back();
    if (!is(next, Role::meet)) {
      found.push_back(next);
    } else if (auto [left, right] = sides(next); is(right, Role::bounds) || seen.insert(next).second) {
      pending.insert(pending.end(), {right, left});
    }
  }
  return found;
}

class Ancestry {
 public:
  Ancestry(Elaboration& e, std::span<const Type> types, const Variable* self) : e_(e), self_(self) {
    for (Type type : types) pending_.emplace_back(type, nullptr);
    for (std::size_t i = 0; i < pending_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
      auto [type, owner] = pending_[i];
      std::vector<Type> all = flattened(type);
      for (std::size_t at = 0; at < all.size(); ++at) visit(all[at], owner, std::span(all).subspan(at + 1));
    }
  }

  Lineage found;

 private:
  void visit(Type type, const Trait* owner, std::span<const Type> after) {
    if (is(type, Role::bounds)) return found.members.push_back({type, owner});
    if (const Trait* trait = trait_of(e_, type)) note_arguments(*trait, after);
    if (is(type, Role::self)) return open(type, owner);
    const Variable* x = selected_variable(type);
    if (x == nullptr || x == e_.knowledge.subject || std::ranges::count(unfolding_, type) != 0) return;
    unfolding_.push_back(type);
    for (Type bounds : bounds_of(e_, x, type->head_label)) {
      Type upper = fields_of(bounds).types[1];
      if (upper == nullptr) continue;
      if (!is(upper, Role::meet)) {
        deep([&] { visit(upper, owner, after); });
      } else if (seen_.insert(upper).second) {
        pending_.emplace_back(upper, owner);
      }
    }
    unfolding_.pop_back();
  }

  void open(Type type, const Trait* owner) {
    if (!seen_.insert(type).second) return;
    Type body = e_.syntax.open(fields_of(type).scope, self_);
    const Trait* trait = trait_of(e_, type);
    if (trait != nullptr) found.ancestors.push_back({trait, body});
    pending_.emplace_back(body, trait != nullptr ? trait : owner);
  }

  // In an instance the trait is followed by a bound for each parameter.
  void note_arguments(const Trait& trait, std::span<const Type> after) {
    for (std::size_t i = 0; i < std::min(trait.labels.size(), after.size()); ++i) {
      if (!is(after[i], Role::bounds) || after[i]->head_label != trait.labels[i]) return;
      auto [lower, upper] = sides(after[i]);
      char variance = trait.parameter(i).variance;
      bool is_argument = variance == '='   ? same(lower, upper)
                         : variance == '+' ? is(lower, Role::least)
                                           : is(upper, Role::greatest);
      if (is_argument) found.givens.push_back({&trait, i, trait.labels[i], variance == '-' ? lower : upper});
    }
  }

  Elaboration& e_;
  const Variable* self_;
  std::vector<std::pair<Type, const Trait*>> pending_;
  std::vector<Type> unfolding_;
  Set<Type> seen_;
};

// Null if it has none, as it may when the statement is yet to have its type arguments put in.
Type type_of_variable(Elaboration& e, const Variable* x) try { return e.scopes.type_of(x); } catch (const TypeError&) {
  if (e.mode != Mode::as_written) throw;
  e.needs_inference = e.lacks_types = true;
  return nullptr;
} catch (const Abandoned&) {
  if (e.mode != Mode::as_written) throw;
  return nullptr;
}

}  // namespace

bool Lineage::has_parameter(Name label) const {
  return std::ranges::any_of(ancestors, [&](const Ancestor& one) { return one.trait->has_label(label); });
}

bool Lineage::has_plain(Name label) const {
  return std::ranges::any_of(members,
                             [&](const Member& one) { return one.bounds->head_label == label && one.is_plain(); });
}

bool Lineage::has_member(Name label) const {
  return std::ranges::any_of(members, [&](const Member& one) { return one.bounds->head_label == label; });
}

const Trait* trait_of(const Elaboration& e, Type type) {
  if (!is(type, Role::self)) return nullptr;
  auto found = e.knowledge.traits.find(fields_of(type).scope.name);
  return found != e.knowledge.traits.end() ? found->second.get() : nullptr;
}

Lineage lineage_of(Elaboration& e, std::span<const Type> types, const Variable* self) {
  return Ancestry(e, types, self).found;
}

// What is found for one type of the variable is kept. Parents that are not finished make another type each time.
std::shared_ptr<const Lineage> lineage_of(Elaboration& e, const Variable* x) {
  Braces* braces = e.scopes.braces_of(x);
  Type type = braces != nullptr ? meet_of(e, parents_of(e, *braces)) : type_of_variable(e, x);
  if (auto known = e.lineages.find(key(x, type)); known != e.lineages.end()) return known->second;
  // A type that leads back to its own variable finds it with no members.
  std::shared_ptr<Lineage> lineage = e.lineages[key(x, type)] = std::make_shared<Lineage>();
  if (type != nullptr) *lineage = deep([&] { return lineage_of(e, {&type, 1}, x); });
  return lineage;
}

std::vector<Type> bounds_of(Elaboration& e, const Variable* x, Name label) {
  std::vector<Type> all;
  if (x == nullptr) return all;
  Braces* braces = e.scopes.braces_of(x);
  if (braces != nullptr && braces->places.contains(label)) {
    if (Type own = sketch(e, braces->cells[braces->places.at(label)]))
      all.push_back(braces->is_object ? member(e, label, own, own) : own);
    if (braces->is_object) return all;
  }
  std::shared_ptr<const Lineage> lineage = lineage_of(e, x);
  for (const Lineage::Member& one : lineage->members) {
    if (one.bounds->head_label == label) all.push_back(one.bounds);
  }
  return all;
}

std::optional<Ancestor> trait_named(Elaboration& e, Type type) {
  Set<Type> seen;
  for (std::vector<Type> pending{type}; !pending.empty();) {
    Type next = pending.back();
    pending.pop_back();
    if (next == nullptr || !seen.insert(next).second) continue;
    if (const Trait* trait = trait_of(e, next))
      return Ancestor{trait, e.syntax.open(fields_of(next).scope, e.knowledge.subject)};
    for (Type bounds : bounds_of(e, selected_variable(next), next->head_label))
      pending.push_back(fields_of(bounds).types[1]);
  }
  return std::nullopt;
}

std::vector<Type> conjuncts(Elaboration& e, Type type, const Variable* self) {
  std::vector<Type> all;
  for (Type one : flattened(type)) {
    Scope scope = is(one, Role::self) ? fields_of(one).scope : Scope{};
    if (e.syntax.names.mark(scope.name) != Names::Mark::instance) {
      all.push_back(one);
    } else {
      std::ranges::copy(deep([&] { return conjuncts(e, e.syntax.open(scope, self), self); }), std::back_inserter(all));
    }
  }
  return all;
}

}  // namespace f2dot::elaborate
