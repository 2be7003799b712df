// A variable against an expected type: VarUnpack and VarPack give it types that subtyping cannot.
#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/base/stack.hpp"
#include "common/check/typer.hpp"

namespace f2dot {
namespace {

class Packing {
 public:
  /// A quick pass keeps to what is evident, so that one hard goal does not hold up an easy one beside it.
  Packing(Typer& y, const Task& task, const Variable* x, bool quick)
      : y_(y), task_(task), x_(x), quick_(quick), bridged_(!quick && y.has_bridges(task)) {
    y.ask(task.term->span, [&] {
      for (const Facet& view : y.search.views(task.context, x, bridged_)) {
        if (view.proof->rule != &rule::Sub) wholes_.push_back(y.search.as_typing(view.proof, task.term));
      }
    });
  }

  /// A goal fails while it is being tried.
  Proof has(Type type) {
    if (auto [known, is_new] = typings_.emplace(type->canonical, nullptr); !is_new) return known->second;
    Proof proof = deep([&] { return derive(type); });
    return typings_[type->canonical] = proof;
  }

 private:
  Proof derive(Type type) {
    for (Proof whole : wholes_) {
      if (Proof proof = widen(whole, type)) return proof;
    }
    std::vector<Facet> selves = y_.expectations(task_.context, type).all<Self>();
    for (const Facet& self : selves) {
      y_.count_retry();
      Proof opened = has(y_.syntax.open(form_of<Self>(self.type).body, x_));
      if (opened == nullptr) continue;
      if (Proof proof = widen(y_.by(rule::VarPack, task_, self.type, {opened}), type)) return proof;
    }
    return bridged_ || !selves.empty() ? pack_whole(type) : nullptr;
  }

  // Typing has no rule that introduces `&`. For a self type inside an intersection, x is packed as a whole.
  Proof pack_whole(Type type) {
    for (Proof whole : wholes_) {
      for (Scope body : {y_.syntax.close(whole->type, x_), Scope{x_->name, whole->type}}) {
        if (Proof proof = widen(y_.by(rule::VarPack, task_, y_.syntax.type(Self{body}), {whole}), type)) return proof;
      }
    }
    return nullptr;
  }

  Proof widen(Proof typing, Type type) {
    Goal goal{task_.context, typing->type, type};
    Proof proof = nullptr;
    if (quick_) {
      y_.search.within_budget([&] { proof = y_.search.evident(goal); });
    } else {
      proof = y_.try_subtype(goal);
    }
    return proof != nullptr ? y_.search.sub(task_.context, typing, proof) : nullptr;
  }

  Typer& y_;
  const Task& task_;
  const Variable* x_;
  bool quick_, bridged_;
  std::vector<Proof> wholes_;  // the declared type, and each unpacking
  Map<Type, Proof> typings_;
};

}  // namespace

Proof type_of(Fix, Typer& y, const Task& task, const Var& t) {
  Proof declared = type_of(Stlc{}, y, task, t);
  if (task.expected == nullptr || same(declared->type, task.expected)) return declared;
  for (bool quick : {true, false}) {
    if (Proof proof = Packing(y, task, t.x, quick).has(task.expected)) return proof;
  }
  // For the message: of a self type's body, the part that the variable lacks.
  if (const auto* self = as<Self>(task.expected); self != nullptr && as<Self>(declared->type) == nullptr) {
    throw TypeError{task.term->span,
                    {"expected ", task.expected, ", found ", declared->type},
                    y.search.prove({task.context, declared->type, y.syntax.open(self->body, t.x)}).path};
  }
  return declared;
}

}  // namespace f2dot
