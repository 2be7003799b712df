// The typing of a variable. Its views have all that VarUnpack gives it, so what is left is to follow the wanted type.
#include "calculi/wadlerfest/rung.hpp"
#include "common/check/typer.hpp"

namespace f2dot {
namespace {

class VariableTyping {
 public:
  /// `subtype` proves a premise of Sub, or gives null. `views` may grow meanwhile.
  VariableTyping(Search& s, Context context, const TermNode* x, const Facets& views,
                 FunctionRef<Proof(const Goal&)> subtype)
      : s_(s), context_(context), x_(x), views_(views), subtype_(subtype) {}

  /// A goal fails while it is being tried.
  Proof has(Type type) {
    if (auto [known, is_new] = typings_.emplace(type->canonical, nullptr); !is_new) return known->second;
    Proof proof = s_.count_work() ? deep([&] { return derive(type); }) : nullptr;
    return typings_[type->canonical] = proof;
  }

 private:
  Proof derive(Type type) {
    if (const Facet* view = views_.find(type)) return s_.as_typing(view->proof, x_);
    // AndI loses nothing.
    if (const auto* both = as<And>(type)) {
      Proof left = has(both->left);
      Proof right = left != nullptr ? has(both->right) : nullptr;
      return right != nullptr ? by(rule::AndI, type, {left, right}) : nullptr;
    }
    // VarPack
    const auto* self = as<Self>(type);
    if (Proof opened = self != nullptr ? has(s_.syntax.open(self->body, as<Var>(x_)->x)) : nullptr)
      return by(rule::VarPack, type, {opened});
    // Sub by Sel2, from a lower bound that the variable has in any of these ways.
    Facets lower_bounds;
    s_.within_budget([&] { lower_bounds = s_.next_to(context_, type, Expansion::Side::below); });
    for (const Facet& lower : lower_bounds) {
      if (Proof proof = has(lower.type)) return s_.sub(context_, proof, lower.proof);
    }
    // Sub, from a view that is no part of another.
    for (std::size_t i = 0; i < views_.size(); ++i) {  // NOLINT(modernize-loop-convert): a nested search may add some
      Facet view = views_[i];
      bool is_part = view.proof->rule == &rule::Sub && as<Selection>(view.type) == nullptr;
      if (Proof below = is_part ? nullptr : subtype_({context_, view.type, type}))
        return s_.sub(context_, s_.as_typing(view.proof, x_), below);
    }
    return nullptr;
  }

  Proof by(const Rule& rule, Type type, std::initializer_list<Proof> premises) {
    return s_.derive({&rule, Judgement::typing, context_, x_, nullptr, type, premises});
  }

  Search& s_;
  Context context_;
  const TermNode* x_;
  const Facets& views_;
  FunctionRef<Proof(const Goal&)> subtype_;
  Map<Type, Proof> typings_;
};

}  // namespace

Proof type_of(Wadlerfest, Typer& y, const Task& task, const Var& t) {
  Proof declared = type_of(Stlc{}, y, task, t);
  // An object that has no use for its self is more useful unpacked.
  const auto* self = as<Self>(declared->type);
  if (task.expected == nullptr && self != nullptr && self->body.name == nullptr && !is_dependent(self->body))
    return y.by(rule::VarUnpack, task, self->body.body, {declared});
  if (task.expected == nullptr || same(declared->type, task.expected)) return declared;
  auto subtype = [&](const Goal& goal) { return y.try_subtype(goal, task.term->span); };
  for (bool bridged : {false, true}) {
    if (bridged && !y.has_bridges(task)) break;
    const Facets* views = nullptr;
    y.ask(task.term->span, [&] { views = &y.search.views(task.context, t.x, bridged); });
    if (Proof proof = VariableTyping(y.search, task.context, task.term, *views, subtype).has(task.expected))
      return proof;
  }
  y.count_work();
  return declared;
}

// The premise of Sel1 and Sel2: all of the above, in the whole context.
Proof type_variable(Wadlerfest, Search& s, Context context, const Variable* x, Type type) {
  auto subtype = [&](const Goal& goal) { return s.evident(goal); };
  return VariableTyping(s, context, s.var(x), s.views(context, x, true), subtype).has(type);
}

void remark(Wadlerfest, Search&, const Goal&, Phrase& line, const Self&) {
  line.add({": here no subtyping rule looks inside a self type, and only a variable can be packed or unpacked"});
}

}  // namespace f2dot
