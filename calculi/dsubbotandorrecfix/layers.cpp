// Packing a variable into a type that has many self types within it, as a trait with ancestors has. Typing has no rule
// that introduces `&`, so what is known of the variable is carried along, and each self type is packed just once:
//
//   x : C    x : T[z := x] & C    x : {z => T & C}    x : {z => T} & C
#include "calculi/dsubbotandorrecfix/layers.hpp"

#include "common/base/stack.hpp"

namespace f2dot {

Layers::Layers(Typer& y, const Task& task, const Variable* x, Type wanted)
    : y_(y), s_(y.search), task_(task), x_(x), wanted_(wanted) {
  y.ask(task.term->span, [&] { gather(wanted); });
}

// Each self type after those in its body.
void Layers::gather(Type type) {
  if (!seen_.insert(type->canonical).second || !s_.count_work()) {
    is_whole_ = is_whole_ && gathered_.contains(type->canonical);
    return;
  }
  deep([&] {
    if (const auto* both = as<And>(type)) {
      gather(both->left);
      gather(both->right);
    } else if (const auto* self = as<Self>(type)) {
      gather(y_.syntax.open(self->body, x_));
      selves.push_back(type);
    } else if (Proof step = definition_of(type)) {
      definitions_.emplace(type->canonical, step);
      gather(step->left);
    } else {
      leaves.push_back(type);
    }
  });
  gathered_.insert(type->canonical);
}

// By Sel2, for a selection that is another name for a self type, as a recursive trait is.
Proof Layers::definition_of(Type type) {
  if (as<Selection>(type) == nullptr) return nullptr;
  for (const Facet& lower : s_.next_to(task_.context, type, Expansion::Side::below)) {
    bool is_exact = s_.next_to(task_.context, type, Expansion::Side::above).find(lower.type) != nullptr;
    if (is_exact && as<Self>(lower.type) != nullptr && !seen_.contains(lower.type->canonical)) return lower.proof;
  }
  return nullptr;
}

Proof Layers::pack(Proof whole, FunctionRef<Proof(Type leaf)> below_leaf) {
  if (!is_whole_) return nullptr;
  carried_ = {whole->type};
  reached_ = {{whole->type->canonical, {0, s_.refl(task_.context, whole->type)}}};
  reset(leaf_proofs_);
  for (Type leaf : leaves) {
    Proof proof = below_leaf(leaf);
    if (proof == nullptr) return nullptr;
    leaf_proofs_.emplace(leaf->canonical, proof);
  }
  Proof typing = whole;
  for (Type self : selves) typing = add_layer(typing, self);
  return s_.sub(task_.context, typing, below(wanted_));
}

Proof Layers::add_layer(Proof typing, Type self) {
  Context context = task_.context;
  Type carried = typing->type;
  const Scope& body = form_of<Self>(self).body;
  auto both = [&](Proof one, Proof two) {
    return s_.subtyping(rule::And2, {context, one->left, y_.syntax.type(And{one->type, two->type})}, {one, two});
  };
  Proof opened = s_.sub(context, typing, both(below(y_.syntax.open(body, x_)), s_.refl(context, carried)));
  Scope with_carried{body.name, y_.syntax.type(And{body.body, carried})};
  Proof packed = y_.by(rule::VarPack, task_, y_.syntax.type(Self{with_carried}), {opened});

  Context z = s_.suppose_self(context, with_carried);
  auto side = [&](const Rule& rule, Type part) { return s_.subtyping(rule, {z, z->type, part}, {s_.refl(z, part)}); };
  Proof layer =
      s_.subtyping(rule::BindX, {context, packed->type, self}, {side(rule::And11, form_of<And>(z->type).left)}, {z});
  Proof rest = s_.subtyping(rule::Bind1, {context, packed->type, carried}, {side(rule::And12, carried)}, {z});
  Proof result = s_.sub(context, packed, both(layer, rest));
  reached_[self->canonical] = {carried_.size(),
                               s_.subtyping(rule::And11, {context, result->type, self}, {s_.refl(context, self)})};
  carried_.push_back(result->type);
  return result;
}

// That what is carried is below a type whose parts it has.
Proof Layers::below(Type type) {
  Context context = task_.context;
  y_.count_work();
  if (Proof leaf = find_or(leaf_proofs_, type->canonical)) return s_.trans(context, part(carried_[0]), leaf);
  if (Proof step = find_or(definitions_, type->canonical)) return s_.trans(context, part(step->left), step);
  const auto* both = as<And>(type);
  if (both == nullptr) return part(type);
  return deep([&] {
    return s_.subtyping(rule::And2, {context, carried_.back(), type}, {below(both->left), below(both->right)});
  });
}

// By And12, down to where it was added.
Proof Layers::part(Type type) {
  auto& [layer, proof] = reached_.find(type->canonical).value();
  while (layer + 1 < carried_.size())
    proof = s_.subtyping(rule::And12, {task_.context, carried_[++layer], type}, {proof});
  return proof;
}

}  // namespace f2dot
