// When a failure to prove `v : T` means that the value really lacks the type. With bad bounds or selections deep
// within types the search may miss a derivation, so there only a missing member counts.
#include "common/base/stack.hpp"
#include "common/run/runtime_typing.hpp"

namespace f2dot {
namespace {

// Whether the search is complete for the parts of a type: they select nothing, and bind nothing that has members.
bool has_plain_parts(const Calculus& calculus, Type type, Set<Type>& seen) {
  bool plain = true;
  auto look_at = [&](Type part) {
    if (!plain || !seen.insert(part).second) return;
    bool is_lattice = is(part, Role::meet) || is(part, Role::join);
    plain = (is_lattice || calculus.of(part).inhabit == nullptr) && !is(part, Role::bounds) &&
            has_plain_parts(calculus, part, seen);
  };
  deep([&] { each_child(type, look_at, [](const Variable*) {}); });
  return plain;
}

}  // namespace

bool RuntimeTyping::surely_lacks(const Variable* value, Type type) {
  if (typer.syntax.calculus.find_bridges == nullptr) return true;
  Map<Type, bool> known;
  return surely_lacks(value, type, known);
}

bool RuntimeTyping::surely_lacks(const Variable* value, Type type, Map<Type, bool>& known) {
  const Calculus& calculus = typer.syntax.calculus;
  if (auto [seen, is_new] = known.emplace(type->canonical, false); !is_new) return seen->second;
  if (has_type(value, type).answer != Answer::no) return false;
  // The sides of `&` and `|`, the body of a self type, or the exact type that a selection stands for.
  std::vector<Type> parts;
  std::vector<Facet> own;
  auto* parts_of = calculus.of(type).expectations;
  bool saw_all = typer.search.within_budget([&] {
    if (parts_of != nullptr) parts_of(typer, context_, value, parts, type);
    own = typer.search.views(context_, value).like(type);
  });
  auto lacks = [&](Type part) { return deep([&] { return surely_lacks(value, part, known); }); };
  auto is_plain = [&](Type whole) {
    Set<Type> seen;
    return has_plain_parts(calculus, whole, seen);
  };
  bool lacked = false;
  if (parts_of != nullptr) {
    lacked = is(type, Role::meet) ? std::ranges::any_of(parts, lacks) : std::ranges::all_of(parts, lacks);
  } else {
    lacked = own.empty() || (is_plain(type) && std::ranges::all_of(own, is_plain, &Facet::type));
  }
  return known[type->canonical] = saw_all && lacked;
}

}  // namespace f2dot
