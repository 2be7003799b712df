// The braces of types, and the members that go by their bare names within any braces.
//
//   {type T; v: T}  ~>  {this => type T; v: this.T}        T {D}  ~>  T & {D}, if nothing uses `this`
#include "common/elaborate/types.hpp"
#include "common/resolve/library.hpp"
#include "common/resolve/resolver.hpp"
#include "common/text/walk.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

struct Written {
  Name self;
  const s::Type *refined, *body;
};

Written parts_of(const s::Type& written) {
  if (const auto* named = as<s::SelfType>(&written)) return {named->self, named->refined, named->body};
  const auto& plain = *as<s::Braces>(&written);
  return {plain.self, plain.refined, plain.body};
}

bool has_member(Elaboration& e, Braces& braces, Name name) {
  if (e.syntax.names.mark(braces.self->key) == Names::Mark::hidden) return false;
  Name label = label_on(e, braces.self->variable, name);
  return braces.places.contains(label) ||
         (!braces.parents.empty() && lineage_of(e, braces.self->variable)->has_member(label));
}

Type select(Elaboration& e, Local* scope, Span span, const Braces& braces, Name name) {
  s::Type selection{span, s::Selection{braces.self->key, name}};
  return type(e, scope, &selection);
}

// Braces that lack the member cannot be meant by `this.L`.
Braces* this_with(Elaboration& e, Local* scope, const s::BareName& s) {
  Braces *innermost = nullptr, *own = nullptr;
  for (Braces* braces = scope->braces; braces != nullptr; braces = braces->outer) {
    if (!braces->has_this) continue;
    if (innermost == nullptr) innermost = braces;
    if (!has_member(e, *braces, s.name)) continue;
    if (braces->self->key != s.past) return braces;
    own = braces;
  }
  return own != nullptr ? own : innermost;
}

// There is none where the member is that very type, as in `type T = T` or `new List[A] {...}`.
void warn_of_hiding(Elaboration& e, Braces& braces, const s::Type& node, const s::BareName& s, Type meant) {
  const Variable* self = braces.self->variable;
  if (!e.has_objects() || braces.self->key == s.past || !braces.warned.insert(s.name).second) return;
  Name label = label_on(e, self, s.name);
  for (const Lineage::Given& given : lineage_of(e, self)->givens) {
    if (given.label == label && same(given.argument, meant)) return;
  }
  if (auto own = braces.places.find(label);
      own != braces.places.end() && braces.is_object && same(braces.cells[own->second].value, meant))
    return;
  e.warnings.push_back(resolve::hidden_member(s.name, node.span, braces.self->key));
}

// A name that is neither bound nor a member may be one of Scala's.
Type predefined(Elaboration& e, Local* scope, const s::Type& node, const s::BareName& s) {
  auto spelt = [&](auto form) {
    s::Type meant{node.span, form};
    return e.syntax.abbreviate(type(e, scope, &meant), e.syntax.alias(s.name));
  };
  if (*s.name == "Any") return spelt(s::Top{});
  if (*s.name == "Nothing") return spelt(s::Bot{});
  if (*s.name == "Boolean") return spelt(s::BaseType{e.syntax.names.intern("Bool")});
  if (const PreludeName* known = in_prelude(*s.name, true)) {
    s::Type meant{node.span, s::TypeName{e.surroundings.from_library(known->path, known->name, node.span)}};
    return type(e, scope, &meant);
  }
  unbound(e, node.span, s.name, s.suggestion);
  e.errors.back().message = "unbound type name " + quote(*s.name);
  return e.syntax.base("Unit");
}

}  // namespace

Type force(Elaboration& e, Cell& cell) {
  if (cell.value != nullptr) return cell.value;
  Override active(cell.is_active, true);
  return cell.value = type(e, cell.scope, cell.written);
}

Braces& braces_of(Elaboration& e, Local* scope, const s::Type& written) {
  if (Braces* known = find_or(e.braces_at, key(&written, scope))) return *known;
  const auto* trait = as<s::Trait>(&written);
  Braces& braces = e.scopes.open(scope, trait != nullptr ? trait->self : parts_of(written).self);
  e.braces_at.emplace(key(&written, scope), &braces);
  braces.self->find_type = [&e, &braces] { return braces.finished != nullptr ? braces.finished : outline(e, braces); };
  if (trait != nullptr) {
    open_trait(e, braces, *trait);
    return braces;
  }
  auto [self, refined, body] = parts_of(written);
  braces.has_this = as<s::Braces>(&written) != nullptr;
  if (refined != nullptr) braces.parents.push_back({refined, scope});
  std::vector<const s::Type*> all = s::declarations_in(body);
  // In `{z => A & B}` the operands are parents.
  for (const s::Type* one : all) {
    if (s::label_of(one) == nullptr && as<s::Top>(one) == nullptr) braces.parents.push_back({one, braces.self});
  }
  for (const s::Type* one : all) {
    const auto* declared = as<s::TypeMember>(one);
    if (declared == nullptr) continue;
    s::TypeMember relabelled = *declared;
    relabelled.label = label_on(e, braces.self->variable, declared->label);
    braces.add(relabelled.label, {e.nodes.type(one->span, relabelled), braces.self});
  }
  return braces;
}

Type refinement(Elaboration& e, Local* scope, const s::Type& written) {
  Braces& braces = braces_of(e, scope, written);
  const Variable* self = braces.self->variable;
  auto [key, refined, body] = parts_of(written);
  auto parent = braces.parents.begin();
  Type base = refined != nullptr ? force(e, *parent++) : nullptr;
  std::vector<Type> all, members;
  for (const s::Type* one : s::declarations_in(body)) {
    if (as<s::TypeMember>(one) != nullptr) {
      members.push_back(all.emplace_back(force(e, braces.cells[members.size()])));
    } else {
      all.push_back(parent != braces.parents.end() && parent->written == one ? force(e, *parent++)
                                                                             : type(e, braces.self, one));
    }
  }
  auto both = [&](const std::vector<Type>& operands) {
    if (operands.size() == 1) return operands[0];
    s::Meet meet;
    for (Type one : operands) meet.operands.push_back(e.known(written.span, one));
    s::Type made{written.span, std::move(meet)};
    return e.lowering.type(&made);
  };
  Type whole = base != nullptr ? both({base, both(all)}) : both(all);
  if (braces.parents.size() > 1) separate_clashes(e, written.span, whole);
  Implied implied = base != nullptr ? implied_by(e, {&base, 1}, members) : Implied{};
  if (!implied.bounds.empty()) whole = both({whole, meet_of(e, implied.bounds)});
  braces.finished = whole;
  if (!implied.of_self.empty()) return with_self_bounds(e, whole, implied.of_self, self);
  if (braces.has_this && !e.scopes.used.contains(self)) return whole;
  s::Type closed{written.span, s::SelfType{key, nullptr, e.known(written.span, whole)}};
  return e.lowering.type(&closed);
}

// The innermost braces that have the member win; but a member's whole bound looks past the member itself.
Type bare_name(Elaboration& e, Local* scope, const s::Type& node, const s::BareName& s) {
  if (s.is_on_this) return select(e, scope, node.span, *this_with(e, scope, s), s.name);
  Braces *found = nullptr, *own = nullptr;
  for (Braces* braces = s.is_from_library ? nullptr : scope->braces;
       braces != nullptr && found == nullptr && braces->self->key != s.outside; braces = braces->outer) {
    if (has_member(e, *braces, s.name)) (braces->self->key != s.past ? found : own) = braces;
  }
  if (s.is_hidden) {
    Type meant = type(e, scope, s.otherwise);
    if (found != nullptr && own == nullptr) warn_of_hiding(e, *found, node, s, meant);
    return meant;
  }
  if (found != nullptr) return select(e, scope, node.span, *found, s.name);
  if (s.otherwise != nullptr) return type(e, scope, s.otherwise);
  return own != nullptr ? select(e, scope, node.span, *own, s.name) : predefined(e, scope, node, s);
}

std::vector<Type> parents_of(Elaboration& e, Braces& braces) {
  std::vector<Type> all;
  for (Cell& parent : braces.parents) {
    if (Type known = sketch(e, parent)) all.push_back(known);
  }
  return all;
}

Type outline(Elaboration& e, Braces& braces) {
  std::vector<Type> all = parents_of(e, braces);
  all.insert(all.end(), braces.statements.begin(), braces.statements.end());
  for (std::size_t i = 0; i < braces.cells.size(); ++i) {
    Name label = braces.labels[i];
    // A parameter's bounds often mention the trait, and are not needed to know what it has.
    Type known =
        braces.trait != nullptr && braces.trait->has_label(label) ? braces.cells[i].value : sketch(e, braces.cells[i]);
    all.push_back(known == nullptr   ? member(e, label, nullptr, nullptr)
                  : braces.is_object ? member(e, label, known, known)
                                     : known);
  }
  return meet_of(e, all);
}

Type sketch(Elaboration& e, Cell& cell) {
  if (cell.value != nullptr) return cell.value;
  const auto* declared = as<s::TypeMember>(cell.written);
  const s::Type* written = declared != nullptr && declared->lower == declared->upper && declared->upper != nullptr
                               ? declared->upper
                               : cell.written;
  bool has_braces = as<s::Braces>(written) != nullptr || as<s::SelfType>(written) != nullptr;
  if (as<s::Trait>(written) == nullptr && !(cell.is_active && has_braces))
    return cell.is_active ? nullptr : force(e, cell);
  Braces& braces = braces_of(e, cell.scope, *written);
  if (braces.trait != nullptr && std::ranges::none_of(braces.parents, &Cell::is_active)) read_header(e, braces);
  Type made = make_type(e.syntax, Role::self, {.scope = e.syntax.close(outline(e, braces), braces.self->variable)});
  return written != cell.written ? member(e, declared->label, made, made) : made;
}

}  // namespace f2dot::elaborate
