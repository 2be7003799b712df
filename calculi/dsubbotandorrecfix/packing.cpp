// A variable against an expected type: VarUnpack and VarPack give it types that subtyping cannot.
#include "calculi/dsubbotandorrecfix/layers.hpp"
#include "common/base/stack.hpp"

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
    being_tried_.push_back(type->canonical);
    Proof proof = deep([&] { return derive(type); });
    being_tried_.pop_back();
    return typings_[type->canonical] = proof;
  }

  /// The error names the member, within the expected type's self types, that the variable lacks.
  TypeError failure(Type declared) {
    constexpr int deepest = 64;
    TypeError error = Typer::mismatch(task_, declared);
    Type part = task_.expected;
    bool is_within_self = false;
    for (int i = 0; i < deepest && as<Or>(part) == nullptr; ++i) {
      std::vector<Type> within;
      auto* step = y_.syntax.calculus.of(part).expectations;
      if (step != nullptr) y_.ask({}, [&] { step(y_, task_.context, x_, within, part); });
      auto lacked = std::ranges::find_if(within, [&](Type one) { return has(one) == nullptr; });
      if (lacked == within.end() || same(*lacked, y_.syntax.least)) break;
      is_within_self = is_within_self || as<Self>(part) != nullptr;
      part = *lacked;
    }
    if (!is_within_self || y_.syntax.calculus.of(part).merge == nullptr || as<Self>(part) != nullptr) return error;
    std::vector<Facet> own;
    y_.ask({}, [&] { own = y_.search.views(task_.context, x_).like(part); });
    error.goal = own.empty() ? std::nullopt : std::optional(Goal{task_.context, own[0].type, part});
    if (own.empty()) error.notes.push_back({"it lacks the member ", part});
    return error;
  }

 private:
  Proof derive(Type type) {
    // Sub, from the declared type or an unpacking of it.
    for (Proof whole : wholes_) {
      if (Proof proof = widen(whole, type)) return proof;
    }
    if (Layers layers(y_, task_, x_, type); layers.selves.size() > 1) {
      // If x had the type, it would have each leaf.
      auto is_lacking = [&](Type leaf) {
        return has(leaf) == nullptr && std::ranges::count(being_tried_, leaf->canonical) == 0;
      };
      for (Proof whole : wholes_) {
        auto below_leaf = [&](Type leaf) { return subtype({task_.context, whole->type, leaf}); };
        if (Proof proof = as<Self>(whole->type) == nullptr ? layers.pack(whole, below_leaf) : nullptr) return proof;
      }
      if (std::ranges::any_of(layers.leaves, is_lacking)) return nullptr;
    }
    // VarPack into one self type that is within the expected type.
    std::vector<Facet> selves = y_.expectations(task_.context, type).all<Self>();
    for (const Facet& self : selves) {
      y_.count_work();
      Proof opened = has(y_.syntax.open(form_of<Self>(self.type).body, x_));
      if (opened == nullptr) continue;
      if (Proof proof = widen(y_.by(rule::VarPack, task_, self.type, {opened}), type)) return proof;
    }
    if (Proof proof = !selves.empty() && as<Self>(type) == nullptr ? pack_together(type) : nullptr) return proof;
    return bridged_ || !selves.empty() ? pack_whole(type) : nullptr;
  }

  // Typing has no rule that introduces `&`. So for {z => A} & B, x is packed into {z => A & B}, which is below both.
  Proof pack_together(Type type) {
    Scope body{x_->name, peeled(type, 0)};
    Proof opened = has(y_.syntax.open(body, x_));
    return opened != nullptr ? widen(y_.by(rule::VarPack, task_, y_.syntax.type(Self{body}), {opened}), type) : nullptr;
  }

  // The type with its outermost self types replaced by their bodies. Of a union or of lower bounds, one that x has.
  Type peeled(Type type, int bounds_unfolded) {
    constexpr int most_unfolded = 8;
    y_.count_work();
    if (const auto* self = as<Self>(type)) return self->body.body;
    return deep([&] {
      if (const auto* both = as<And>(type)) {
        Type left = peeled(both->left, bounds_unfolded);
        return y_.syntax.type(And{left, peeled(both->right, bounds_unfolded)});
      }
      auto* alternatives_of = y_.syntax.calculus.of(type).expectations;
      if (alternatives_of == nullptr || bounds_unfolded == most_unfolded) return type;
      std::vector<Type> alternatives;
      y_.ask(task_.term->span, [&] { alternatives_of(y_, task_.context, nullptr, alternatives, type); });
      auto fitting = std::ranges::find_if(alternatives, [&](Type one) { return has(one) != nullptr; });
      return fitting != alternatives.end() ? peeled(*fitting, bounds_unfolded + (as<Or>(type) != nullptr ? 0 : 1))
                                           : type;
    });
  }

  // VarPack of one of x's types as it stands, for bad bounds to carry further.
  Proof pack_whole(Type type) {
    for (Proof whole : wholes_) {
      for (Scope body : {y_.syntax.close(whole->type, x_), Scope{x_->name, whole->type}}) {
        if (Proof proof = widen(y_.by(rule::VarPack, task_, y_.syntax.type(Self{body}), {whole}), type)) return proof;
      }
    }
    return nullptr;
  }

  Proof subtype(const Goal& goal) {
    if (!quick_) return y_.try_subtype(goal);
    Proof proof = nullptr;
    y_.search.within_budget([&] { proof = y_.search.evident(goal); });
    return proof;
  }

  Proof widen(Proof typing, Type type) {
    Proof proof = subtype({task_.context, typing->type, type});
    return proof != nullptr ? y_.search.sub(task_.context, typing, proof) : nullptr;
  }

  Typer& y_;
  const Task& task_;
  const Variable* x_;
  bool quick_, bridged_;
  std::vector<Proof> wholes_;  // the declared type, and each unpacking
  Map<Type, Proof> typings_;
  std::vector<Type> being_tried_;
};

bool lacks_a_member(const Syntax& syntax, const Facets& views, Type expected) {
  constexpr std::size_t few = 8;
  return !views.incomplete && views.find(syntax.least) == nullptr &&
         std::ranges::any_of(operands(expected, Role::meet, few), [&](Type part) {
           return (as<Field>(part) != nullptr || as<Fun>(part) != nullptr) && views.like(part).empty();
         });
}

}  // namespace

Proof type_of(Fix, Typer& y, const Task& task, const Var& t) {
  Proof declared = type_of(Stlc{}, y, task, t);
  if (task.expected == nullptr || same(declared->type, task.expected)) return declared;
  // In a deep hierarchy it pays to look among the variable's views first: for the type, or for a member that is absent.
  const Facet* view = nullptr;
  bool is_hopeless = false;
  y.ask(task.term->span, [&] {
    const Facets& views = y.search.views(task.context, t.x);
    view = views.find(task.expected);
    is_hopeless = lacks_a_member(y.syntax, views, task.expected) && !y.search.has_bridges(task.context);
  });
  if (view != nullptr) return y.search.as_typing(view->proof, task.term);
  if (is_hopeless) return declared;
  if (Proof proof = Packing(y, task, t.x, true).has(task.expected)) return proof;
  Packing packing(y, task, t.x, false);
  if (Proof proof = packing.has(task.expected)) return proof;
  throw packing.failure(declared->type);
}

}  // namespace f2dot
