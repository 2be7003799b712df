// With two bounds, S <: x.L <: U holds even where S <: U would not. The search must know of such selections, since only
// Trans through them proves anything new; it calls them bridges.
#include "calculi/dsubbot/rung.hpp"
#include "common/check/avoidance.hpp"

namespace f2dot {
namespace {

// Every lower bound of a member must lie below every upper bound: two good declarations can make a bad one.
bool has_good_bounds(Search& s, Context context, const std::vector<Facet>& declarations) {
  for (const Facet& one : declarations) {
    Type lower = form_of<Member>(one.type).lower;
    if (same(lower, s.syntax.least)) continue;
    for (const Facet& two : declarations) {
      Type upper = form_of<Member>(two.type).upper;
      if (!same(upper, s.syntax.greatest) && !same(lower, upper) && !s.is_evident({context, lower, upper}))
        return false;
    }
  }
  return true;
}

// Whether a variable of this type has type members, and so may make further bridges.
bool gives_members(Search& s, Context context, Type selection) {
  Context y = s.suppose(context, nullptr, selection);
  return std::ranges::any_of(s.views(y, y->variable), [](const Facet& view) {
    return as<Member>(view.type) != nullptr || as<Bot>(view.type) != nullptr;
  });
}

}  // namespace

Proof split_left(DsubBot, Search& s, const Goal& g, const Bot&) { return s.by(rule::Bot, g); }

// Mem: the bounds may move apart.
Proof relate(DsubBot, Search& s, const Goal& g, const Member& one, const Member& two) {
  return s.by(rule::Mem, g,
              {{g.context, two.lower, one.lower, {"the lower bound", one.label}},
               {g.context, one.upper, two.upper, {"the upper bound", one.label}}});
}

Type avoid(DsubBot, Avoidance& avoid, Variance v, const Member& t) {
  Type lower = avoid(flipped(v), t.lower);
  Type upper = avoid(v, t.upper);
  return lower != nullptr && upper != nullptr ? avoid.syntax.type(Member{t.label, lower, upper}) : nullptr;
}

// A variable of type Bot has every member, with the worst bounds.
void find_bridges(DsubBot, Search& s, const Binding& x, const Facets& views, std::vector<Bridge>& bridges) {
  auto selection = [&](Name label) { return s.syntax.type(Selection{{x.variable}, label}); };
  if (views.find(s.syntax.least) != nullptr) return bridges.push_back({selection(s.syntax.type_label), true});
  Set<Name> labels;
  for (const Facet& view : views) {
    const auto* member = as<Member>(view.type);
    if (member == nullptr || !labels.insert(member->label).second) continue;
    std::vector<Facet> declarations = views.like(view.type);
    // Bounds that came across a bridge may mention variables after x.
    Context context = &x;
    for (const Facet& declaration : declarations) context = longer(context, declaration.proof->context);
    if (has_good_bounds(s, context, declarations)) continue;
    bridges.push_back({selection(member->label), gives_members(s, &x, selection(member->label))});
  }
}

}  // namespace f2dot
