// Turns a rung's overloads into a Calculus. Include it once for each rung, after the rung's rules.
#pragma once

#include <stdexcept>

#include "common/check/typer.hpp"
#include "common/proof/schema.hpp"
#include "common/run/interpreter.hpp"
#include "common/run/machine.hpp"
#include "common/run/reducer.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {
namespace assembly {

// For each surface form, the rung's rule; or null.
template <class L, class Lowered, class Node, class... Written>
std::vector<Lowered (*)(Lowering&, const Node&)> lowerings(const boost::variant2::variant<Written...>*) {
  auto rule_for = []<class F>(const F*) -> Lowered (*)(Lowering&, const Node&) {
    if constexpr (Lowers<L, F>) return [](Lowering& l, const Node& node) { return lower(L{}, l, *as<F>(&node)); };
    return nullptr;
  };
  return {rule_for(Pointer<Written>{})...};
}

// Sets `target.rule` if the rung has such a rule for F. `parameters` are the hook's, and the rest the rule's arguments.
#define F2DOT_OPTIONAL(target, rule, parameters, ...)                 \
  if constexpr (rule_kind::IsDeclared<rule_kind::rule, L, F>) {       \
    (target).rule = [] parameters { return rule(L{}, __VA_ARGS__); }; \
  }

template <class L, class F>
TypeHooks type_hooks([[maybe_unused]] Calculus& calculus) {
  F2DOT_OPTIONAL(calculus, find_bridges, (Search & s, const Binding& b, const Facets& views, std::vector<Bridge>& out),
                 s, b, views, out)
  F2DOT_OPTIONAL(calculus, type_variable, (Search & s, Context c, const Variable* x, Type t), s, c, x, t)
  TypeHooks h;
  F2DOT_OPTIONAL(h, is_declaration, (const Printer& p, Type t), p, form_of<F>(t))
  F2DOT_OPTIONAL(h, split_left, (Search & s, const Goal& g), s, g, form_of<F>(g.left))
  F2DOT_OPTIONAL(h, split_right, (Search & s, const Goal& g), s, g, form_of<F>(g.right))
  F2DOT_OPTIONAL(h, unwrap_left, (Search & s, const Goal& g), s, g, form_of<F>(g.left))
  F2DOT_OPTIONAL(h, relate, (Search & s, const Goal& g), s, g, form_of<F>(g.left), form_of<F>(g.right))
  F2DOT_OPTIONAL(h, above, (Expansion & e, Type t), e, form_of<F>(t))
  F2DOT_OPTIONAL(h, below, (Expansion & e, Type t), e, form_of<F>(t))
  F2DOT_OPTIONAL(h, merge, (Search & s, Type a, Type b), s, form_of<F>(a), form_of<F>(b))
  F2DOT_OPTIONAL(h, remark, (Search & s, const Goal& g, Phrase& p, Type t), s, g, p, form_of<F>(t))
  F2DOT_OPTIONAL(h, expectations, (Typer & y, Context c, const Variable* z, std::vector<Type>& out, Type t), y, c, z,
                 out, form_of<F>(t))
  F2DOT_OPTIONAL(h, inhabit, (RuntimeTyping & r, const Variable* v, Type t), r, v, form_of<F>(t))
  return h;
}

template <class L, class... Types, class... Terms>
void list_forms(Calculus& c, List<Types...>, List<Terms...>) {
  c.type_forms = {&TypeOf<Types>::description...};
  c.term_forms = {&TermOf<Terms>::description...};
  c.type_grammar = {grammar(L{}, Pointer<Types>{})...};
  c.term_grammar = {grammar(L{}, Pointer<Terms>{})...};
  c.type_hooks = {type_hooks<L, Types>(c)...};
}

template <class L>
void link_syntax(Calculus& c) {
  c.lower_type = lowerings<L, Type, surface::Type>(Pointer<decltype(surface::Type::form)>{});
  c.lower_term = lowerings<L, Term, surface::Term>(Pointer<decltype(surface::Term::form)>{});
  c.lower_bound = [](Lowering& l, const surface::Type& bounds) { return lower_bound(L{}, l, bounds); };
  c.print_type = [](Printer& p, Type t) {
    visit([&](auto* form) { print(L{}, p, *form); }, variant_of<TypeForms<L>>(t));
  };
  c.print_term = [](Printer& p, const TermNode* t) {
    visit([&](auto* form) { print(L{}, p, *form); }, variant_of<TermForms<L>>(t));
  };
  c.print_binding = [](Printer& p, const Binding& b) { print_binding(L{}, p, b); };
}

template <class L>
void link_typing(Calculus& c) {
  c.avoid = [](Avoidance& a, Variance v, Type t) {
    return visit([&](auto* form) { return avoid(L{}, a, v, *form); }, variant_of<TypeForms<L>>(t));
  };
  c.type_term = [](Typer& y, const Task& task) {
    return visit([&](auto* form) { return type_of(L{}, y, task, *form); }, variant_of<typename L::Terms>(task.term));
  };
  add_rules(L{}, c.rules);
  add_cases(L{}, c.pushback);
  c.schemas = []() -> const Schemas& {
    static const Schemas read = read_schemas(calculus<L>());
    return read;
  };
  c.teach = [](Generator& g) { teach(L{}, g); };
}

template <class Kind>
using FormOf = typename Kind::Form;

template <class L>
void link_evaluation(Calculus& c) {
  c.make_engine = [](Syntax& syntax, EngineKind kind) -> std::unique_ptr<Engine> {
    if (kind == EngineKind::definitional) return std::make_unique<Interpreter<L>>(syntax);
    if (kind == EngineKind::machine) return std::make_unique<MachineEngine<L>>(syntax);
    return std::make_unique<Reducer>(syntax);
  };
  c.operand = [](Reducer& r, const TermNode* t, std::size_t i) {
    return with_form<TermForms<L>>(t, [&]<class F>([[maybe_unused]] const F& form) -> const Term* {
      // Most terms have no evaluation context inside them.
      if constexpr (rule_kind::IsDeclared<rule_kind::operand, L, F>) return operand(L{}, r, i, form);
      return nullptr;
    });
  };
  c.reduce = [](Reducer& r, const TermNode* t) {
    return with_form<TermForms<L>>(t, [&](const auto& form) { return reduce(L{}, r, form); });
  };
  c.show_value = [](ValuePrinter& p, const RuntimeValue& v) {
    with_form<TermForms<L>>(v.code, [&]<class F>([[maybe_unused]] const F& form) {
      if constexpr (mp::mp_contains<mp::mp_transform<FormOf, typename L::Values>, F>::value) show(L{}, p, v, form);
    });
  };
}

#undef F2DOT_OPTIONAL

}  // namespace assembly

// The forms that `annotate` adds are not part of the program, and print as if they were not there.
inline void print(Any, Printer& p, const Watched& t) { p.plain(t.term.get()); }
inline void print(Any, Printer& p, const Received& t) {
  p.form(Level::any, [&] {
    p << "let " << p.name(t.x) << " = ";
    p.term(t.receiver) << " in ";
    p.under(t.x, [&] { p.term(t.use); });
  });
}

template <class L>
const Calculus& calculus() {
  static const Calculus assembled = [] {
    Calculus c{};
    static_cast<Placard&>(c) = placard_of<L>();
    assembly::list_forms<L>(c, TypeForms<L>{}, TermForms<L>{});
    assembly::link_syntax<L>(c);
    assembly::link_typing<L>(c);
    assembly::link_evaluation<L>(c);
    return c;
  }();
  return assembled;
}

}  // namespace f2dot

/// Instantiates a rung.
#define F2DOT_RUNG(Rung) template const f2dot::Calculus& f2dot::calculus<Rung>();
