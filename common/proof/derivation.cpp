#include "common/proof/derivation.hpp"

#include "common/base/map.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {

const Rule rule::Refl{
    "Refl", Judgement::subtyping, "", "G |- T <: T", [](Audit& a) { a.equal(a.left(), a.type()); },
};

const Rule rule::Trans{
    "Trans",
    Judgement::subtyping,
    "G |- T1 <: T2   G |- T2 <: T3",
    "G |- T1 <: T3",
    [](Audit& a) {
      Type middle = a.supertype_of(a.left());
      a.subtype(middle, a.type());
    },
};

const Rule rule::Var{
    "Var",
    Judgement::typing,
    "x: T in G",
    "G |- x : T",
    [](Audit& a) {
      const Binding& x = a.binding(a.term<f2dot::Var>().x);
      a.require(a.node().judgement == Judgement::lookup || x.origin == Origin::value || !is_type_variable(x.variable),
                "a type variable is not a term");
      a.equal(x.type, a.type());
    },
    Rule::serves_lookup,
};

const Rule rule::Sub{
    "Sub",
    Judgement::typing,
    "G |- t : S   G |- S <: T",
    "G |- t : T",
    [](Audit& a) {
      Type narrower = a.other_type();
      a.subtype(narrower, a.type());
    },
    Rule::serves_lookup,
};

const Rule rule::Value{
    "Value",
    Judgement::value,
    "x names v in H, and has v's own type   H |- x : T",
    "H |- v : T",
    [](Audit& a) { a.typing(a.node().term, a.type()); },
};

std::vector<Proof> bottom_up(std::span<const Proof> roots) {
  std::vector<Proof> order;
  Set<Proof> seen;
  std::vector<std::pair<Proof, std::size_t>> path;
  for (Proof root : roots) {
    if (seen.insert(root).second) path.emplace_back(root, 0);
    while (!path.empty()) {
      auto [proof, next] = path.back();
      if (next == proof->premises.size()) {
        order.push_back(proof);
        path.pop_back();
      } else if (++path.back().second; seen.insert(proof->premises[next]).second) {
        path.emplace_back(proof->premises[next], 0);
      }
    }
  }
  return order;
}

}  // namespace f2dot
