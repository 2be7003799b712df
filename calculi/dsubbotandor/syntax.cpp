#include "calculi/dsubbotandor/rung.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {
namespace {

template <class F>
Type lower_all(Lowering& l, const std::vector<const surface::Type*>& written) {
  std::vector<Type> operands(written.size());
  std::ranges::transform(written, operands.begin(), [&](const surface::Type* one) { return l.type(one); });
  return balanced(operands, [&](Type a, Type b) { return l.syntax.type(F{a, b}); });
}

template <class F>
std::vector<Type> visible_operands(Type type, std::size_t most, FunctionRef<bool(Type)> is_opaque) {
  std::vector<Type> found;
  for (std::vector<Type> pending{type}; !pending.empty() && found.size() < most;) {
    Type next = pending.back();
    pending.pop_back();
    if (const F* both = as<F>(next); both != nullptr && !is_opaque(next)) {
      pending.insert(pending.end(), {both->right, both->left});
    } else {
      found.push_back(next);
    }
  }
  return found;
}

// Whether `type` is the tree that a flat list of these operands is read as.
template <class F>
bool is_balanced(Type type, std::span<const Type> list) {
  if (list.size() == 1) return type == list[0];
  std::size_t half = (list.size() + 1) / 2;
  const F* both = as<F>(type);
  return both != nullptr && is_balanced<F>(both->left, list.first(half)) &&
         is_balanced<F>(both->right, list.subspan(half));
}

// Grouping changes no meaning, so it is dropped. But `core` must read back as the very same type.
template <class F>
std::vector<Type> printed_operands(const Printer& p, Type type) {
  std::vector<Type> all = visible_operands<F>(type, p.style.limit, [&](Type t) { return p.shows_alias(t); });
  if (!p.style.is_literal() || all.size() == 1) return all;
  auto is_declaration = [&](Type t) { return std::is_same_v<F, And> && p.is_declaration(t); };
  auto share_braces = [&](Type a, Type b) { return is_declaration(a) && is_declaration(b); };
  bool is_regrouped =
      !std::ranges::all_of(all, is_declaration) && std::ranges::adjacent_find(all, share_braces) != all.end();
  return is_regrouped || !is_balanced<F>(type, all) ? std::vector{as<F>(type)->left, as<F>(type)->right} : all;
}

void print_list(Printer& p, std::span<const Type> declarations) {
  for (const Type& declaration : declarations) {
    if (&declaration != declarations.data()) p << "," << layout::indented;
    p.listed(declaration);
  }
}

}  // namespace

Type lower(AndOr, Lowering& l, const surface::Meet& s) { return lower_all<And>(l, s.operands); }

Type lower(AndOr, Lowering& l, const surface::Join& s) { return lower_all<Or>(l, s.operands); }

Type intersection_of_all(Syntax& syntax, std::span<const Type> types) {
  return types.empty() ? syntax.greatest : balanced(types, [&](Type a, Type b) { return syntax.type(And{a, b}); });
}

bool print_declarations(Printer& p, Type type) {
  std::vector<Type> all = printed_operands<And>(p, type);
  if (!std::ranges::all_of(all, [&](Type t) { return p.is_declaration(t); })) return false;
  print_list(p, all);
  return true;
}

// Declarations that stand next to each other share their braces.
void print(AndOr, Printer& p, const And& t) {
  std::vector<Type> all = printed_operands<And>(p, type_node(t));
  auto is_declaration = [&](Type operand) { return p.is_declaration(operand); };
  p.form(std::ranges::all_of(all, is_declaration) ? Level::atom : Level::product, [&] {
    for (auto at = all.begin(); at != all.end();) {
      if (at != all.begin()) p << " &" << layout::indented;
      auto end = std::find_if_not(at, all.end(), is_declaration);
      if (end == at) {
        p.type(*at++, Level::application);
        continue;
      }
      p << layout::open << "{" << layout::snug;
      print_list(p, {&*at, static_cast<std::size_t>(end - at)});
      p << layout::snug_end << "}" << layout::close;
      at = end;
    }
  });
}

void print(AndOr, Printer& p, const Or& t) {
  p.form(Level::sum, [&] {
    bool first = true;
    for (Type operand : printed_operands<Or>(p, type_node(t))) {
      if (!std::exchange(first, false)) p << " |" << layout::indented;
      p.type(operand, Level::product);
    }
  });
}

}  // namespace f2dot
