// Type parameters are type members (section 2 of the paper).
//
//   trait List[+Elem] extends A {D}  ~>  type List = {this => A & {type Elem; D}}
//
// The parents and what they imply are the trait's header, which is all that an instance needs to know of it.
#include "common/elaborate/terms.hpp"
#include "common/text/walk.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

// An instance that is met in the header cannot wait for it. So all of its ancestors' bounds are stated through a self
// type, for which their labels are enough; and those are known by the second time.
void note_self_bounds(Elaboration& e, Braces& braces) {
  const Variable* self = braces.self->variable;
  const Trait& trait = *braces.trait;
  if (std::ranges::any_of(trait.labels, [&](Name label) { return e.surroundings.is_used_by_hand(label); })) return;
  std::vector<SelfBound> all;
  for (Type bound : header_bounds(e, {&trait, outline(e, braces)}, self)) {
    auto known = std::ranges::find(all, bound->head_label, &SelfBound::label);
    SelfBound& one = known != all.end() ? *known : all.emplace_back(SelfBound{bound->head_label, false, false});
    one.has_lower = one.has_lower || mentions(sides(bound)[0], self);
    one.has_upper = one.has_upper || mentions(sides(bound)[1], self);
  }
  if (all.empty()) return;
  Revisions& revisions = e.knowledge.revisions;
  revisions.repaired.insert(trait.labels.begin(), trait.labels.end());
  revisions.self_bounds[trait.written->self] = {e.position, std::move(all)};
  throw Restart{e.position};
}

void check_variance(Elaboration& e, const Trait& trait, const Variable* self, const std::vector<Type>& parts,
                    const std::vector<Span>& spans) {
  for (std::size_t i = 0; i < trait.labels.size(); ++i) {
    const s::TypeParameter& parameter = trait.parameter(i);
    if (parameter.variance == '=') continue;
    Type use = selection_of(e.syntax, self, trait.labels[i]);
    for (std::size_t at = 0; at < parts.size(); ++at) {
      Polarity found = polarity(parts[at], use, [&](Type part) { return part->innermost == self; });
      if (!(parameter.variance == '+' ? found.is_contravariant : found.is_covariant)) continue;
      e.warn(spans[at],
             quote(*parameter.name) + (parameter.variance == '+' ? " is covariant, but here it is taken in"
                                                                 : " is contravariant, but here it is given out"),
             "leave out the " + quote(std::string(1, parameter.variance)) + " before it; as it is, " +
                 (parameter.variance == '+' ? "nothing can be passed" : "nothing is known of what comes") +
                 " at that type");
      break;
    }
  }
}

}  // namespace

void open_trait(Elaboration& e, Braces& braces, const s::Trait& s) {
  Knowledge& known = e.knowledge;
  auto trait = std::make_shared<Trait>(Trait{&s, e.position, {}});
  known.traits[s.self] = trait;
  braces.trait = trait;
  for (const s::Type* parent : s.parents) braces.parents.push_back({parent, braces.self});
  auto add = [&](const s::Type* written, Name label) {
    s::TypeMember declared = *as<s::TypeMember>(written);
    declared.label = label;
    braces.add(label, {e.nodes.type(written->span, declared), braces.self});
  };
  for (const s::TypeParameter& parameter : s.parameters) {
    Name own = find_or(known.revisions.labels, key(s.self, trait->labels.size()));
    Name label = own != nullptr && !e.surroundings.is_used_by_hand(parameter.name) ? own : parameter.name;
    trait->labels.push_back(label);
    known.parameter_labels.insert(label);
    add(parameter.bounds, label);
  }
  for (const s::Type* one : s.declarations) {
    if (const auto* declared = as<s::TypeMember>(one)) add(one, label_on(e, braces.self->variable, declared->label));
  }
  if (s.of_class == nullptr) return;
  known.classes[s.of_class] = s.self;
  for (Local* at = braces.self->parent; at != nullptr; at = at->parent) {
    if (at->key != nullptr) trait->enclosing.push_back(at->key);
    if (at->braces != nullptr && at->braces->known_as != nullptr) trait->enclosing.push_back(at->braces->known_as);
  }
}

void read_header(Elaboration& e, Braces& braces) {
  if (braces.header != Braces::Header::unread) return;
  Trait& trait = *braces.trait;
  const Variable* self = braces.self->variable;
  {
    Override active(braces.header, Braces::Header::active);
    std::vector<Type> parents;
    for (Cell& parent : braces.parents) parents.push_back(force(e, parent));
    if (!e.knowledge.parameter_labels.empty()) {
      for (Type one : conjuncts(e, meet_of(e, parents), self)) {
        if (is(one, Role::bounds) && e.knowledge.parameter_labels.contains(one->head_label))
          trait.inherited.insert(one->head_label);
      }
      for (const Ancestor& ancestor : lineage_of(e, parents, e.knowledge.subject).ancestors)
        trait.inherited.insert(ancestor.trait->labels.begin(), ancestor.trait->labels.end());
    }
    std::vector<Type> refining;
    for (std::size_t i = trait.labels.size(); i < braces.cells.size(); ++i) {
      if (trait.inherited.contains(braces.labels[i]) && !braces.cells[i].is_active)
        refining.push_back(force(e, braces.cells[i]));
    }
    Implied implied = implied_by(e, parents, refining);
    braces.statements = implied.bounds;
    std::ranges::copy(about(e, implied.of_self, self), std::back_inserter(braces.statements));
  }
  braces.header = Braces::Header::done;
  if (braces.is_cyclic) note_self_bounds(e, braces);
}

Type trait(Elaboration& e, Local* scope, const s::Type& node, const s::Trait& s) {
  Braces& braces = braces_of(e, scope, node);
  const Variable* self = braces.self->variable;
  read_header(e, braces);
  std::vector<Type> all = parents_of(e, braces);
  std::vector<Span> spans;
  for (const s::Type* parent : s.parents) spans.push_back(parent->span);
  if (!all.empty() && !e.knowledge.parameter_labels.empty())
    separate_clashes(e, s.parents[0]->span, lineage_of(e, all, self), self, braces.trait.get());

  std::vector<Type> own, uses = all;
  std::size_t cell = 0;
  for (; cell < s.parameters.size(); ++cell) own.push_back(force(e, braces.cells[cell]));
  for (const s::Type* one : s.declarations) {
    uses.push_back(own.emplace_back(as<s::TypeMember>(one) != nullptr ? force(e, braces.cells[cell++])
                                                                      : type(e, braces.self, one)));
    spans.push_back(one->span);
  }
  for (Type found : inferred_declarations(e, braces, s)) {
    uses.push_back(own.emplace_back(found));
    spans.push_back(node.span);
  }
  check_variance(e, *braces.trait, self, uses, spans);
  if (!braces.statements.empty()) all.push_back(meet_of(e, braces.statements));
  if (!own.empty()) all.push_back(meet_of(e, own));
  braces.finished = meet_of(e, all);
  return make_type(e.syntax, Role::self, {.scope = e.syntax.close(braces.finished, self)});
}

}  // namespace f2dot::elaborate
