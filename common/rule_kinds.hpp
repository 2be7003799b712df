// The kinds of rule that a rung may have for a form, and how it declares them. common/rung.hpp says what each is for.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/preprocessor/seq/for_each.hpp>
#include <boost/preprocessor/tuple/elem.hpp>
#include <boost/preprocessor/variadic/to_seq.hpp>

#include "common/calculus.hpp"
#include "common/text/surface.hpp"

namespace f2dot::rule_kind {

template <class F>
using Lowered = std::conditional_t<boost::mp11::mp_contains<decltype(surface::Type::form), F>::value, Type, Term>;

// L is the rung, and F the form.
// clang-format off
struct lower          { template <class L, class F> using Is = Lowered<F>(L, Lowering&, const F&); };
struct print          { template <class L, class F> using Is = void(L, Printer&, const F&); };
struct is_declaration { template <class L, class F> using Is = bool(L, const Printer&, const F&); };
struct split_left     { template <class L, class F> using Is = Proof(L, Search&, const Goal&, const F&); };
struct split_right    { template <class L, class F> using Is = Proof(L, Search&, const Goal&, const F&); };
struct unwrap_left    { template <class L, class F> using Is = Proof(L, Search&, const Goal&, const F&); };
struct relate         { template <class L, class F> using Is = Proof(L, Search&, const Goal&, const F&, const F&); };
struct above          { template <class L, class F> using Is = void(L, Expansion&, const F&); };
struct below          { template <class L, class F> using Is = void(L, Expansion&, const F&); };
struct merge          { template <class L, class F> using Is = Type(L, Search&, const F&, const F&); };
struct avoid          { template <class L, class F> using Is = Type(L, Avoidance&, Variance, const F&); };
struct remark         { template <class L, class F> using Is = void(L, Search&, const Goal&, Phrase&, const F&); };
struct inhabit        { template <class L, class F> using Is = Proof(L, RuntimeTyping&, const Variable*, const F&); };
struct find_bridges   { template <class L, class F> using Is = void(L, Search&, const Binding&, const Facets&, std::vector<Bridge>&); };
struct type_variable  { template <class L, class F> using Is = Proof(L, Search&, Context, const Variable*, Type); };
struct type_of        { template <class L, class F> using Is = Proof(L, Typer&, const Task&, const F&); };
struct expectations   { template <class L, class F> using Is = void(L, Typer&, Context, const Variable*, std::vector<Type>&, const F&); };
struct operand        { template <class L, class F> using Is = const Term*(L, Reducer&, std::size_t, const F&); };
struct reduce         { template <class L, class F> using Is = Reduction(L, Reducer&, const F&); };
struct show           { template <class L, class F> using Is = void(L, ValuePrinter&, const RuntimeValue&, const F&); };
// clang-format on

/// What the nearest rung that mentions a rule has said of it.
struct Declared {};
struct Dropped {};

template <class Kind, class L, class F>
concept IsMentioned = requires(const F* form) {
  state_of(Kind{}, L{}, form);
};

template <class Kind, class L, class F>
concept IsDeclared = requires(const F* form, Declared state) {
  state = state_of(Kind{}, L{}, form);
};

}  // namespace f2dot::rule_kind

/// Declares a rung's rules of one kind, for each of some forms. A kind that is misspelt does not compile, and neither
/// does a definition that is not declared so.
#define F2DOT_RULES(Rung, kind, ...) F2DOT_EACH_FORM(F2DOT_ONE_RULE, Rung, kind, __VA_ARGS__)

/// Removes the rules of one kind that the rung would inherit for these forms.
#define F2DOT_DROPS(Rung, kind, ...) F2DOT_EACH_FORM(F2DOT_ONE_DROP, Rung, kind, __VA_ARGS__)

// NOLINTBEGIN(bugprone-macro-parentheses): these are types and names
#define F2DOT_EACH_FORM(action, Rung, kind, ...) \
  BOOST_PP_SEQ_FOR_EACH(F2DOT_APPLY, (action, Rung, kind), BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__)) static_assert(true)
#define F2DOT_APPLY(r, data, Form) \
  BOOST_PP_TUPLE_ELEM(3, 0, data)(BOOST_PP_TUPLE_ELEM(3, 1, data), BOOST_PP_TUPLE_ELEM(3, 2, data), Form)
#define F2DOT_ONE_RULE(Rung, kind, Form)                                              \
  ::f2dot::rule_kind::Declared state_of(::f2dot::rule_kind::kind, Rung, const Form*); \
  ::f2dot::rule_kind::kind::Is<Rung, Form> kind;
#define F2DOT_ONE_DROP(Rung, kind, Form) \
  ::f2dot::rule_kind::Dropped state_of(::f2dot::rule_kind::kind, Rung, const Form*);
// NOLINTEND(bugprone-macro-parentheses)
