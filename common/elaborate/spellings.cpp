// Scala's methods and operators that are no members of anything here. Programs implement the library's traits, so those
// cannot gain members; each of these is a function of the library instead.
//
//   xs.foldLeft(z)(f)  ~>  foldLeft(xs)(z)(f)        n.toString  ~>  intToString(n)        s + x  ~>  s ++ x.toString
#include "common/elaborate/terms.hpp"
#include "common/resolve/library.hpp"

namespace f2dot::elaborate {
namespace {

namespace s = surface;

struct Extended {
  std::string_view path, trait, methods;
};
constexpr std::array extended{Extended{"std/list", "List", "std/list-methods"},
                              Extended{"std/option", "Option", "std/option-methods"},
                              Extended{"std/either", "Either", "std/either-methods"}};

bool is_a(Elaboration& e, Local* scope, Explicit made, Type wanted) {
  Type own = type_of(e, scope, made);
  if (as<Base>(own) != nullptr) return same(own, wanted);
  return !is(own, Role::least) && e.search.prove({e.scopes.context(scope), own, wanted}).proof != nullptr;
}

bool is_a(Elaboration& e, Local* scope, Explicit made, const Extended& kind) {
  if (!e.surroundings.has_library(kind.path)) return false;
  return is_a(e, scope, made, e.lowering.abbreviation(e.surroundings.from_library(kind.path, kind.trait, made->span)));
}

const s::Term* done(Elaboration& e, Explicit made) { return e.nodes.term(made->span, s::Elaborated{{}, made}); }

Explicit as_string(Elaboration& e, Local* scope, Explicit made) {
  if (is_a(e, scope, made, e.syntax.base("String")) || is(type_of(e, scope, made), Role::least)) return made;
  return term(e, scope, e.nodes.term(made->span, s::Select{done(e, made), e.syntax.names.intern("toString")}));
}

}  // namespace

Explicit from_library(Elaboration& e, const s::Term& node, const s::FromLibrary& s) {
  if (s.name != list_of_arguments)
    return e.nodes.term(node.span, s::TermName{e.surroundings.from_library(s.path, s.name, node.span)});
  e.error(node.span, "`List` makes a list of its arguments, and here it has none", {"the empty list is `Nil`"});
  return e.nodes.term(node.span, s::Literal{Unit::unit});
}

const s::Term* library_method(Elaboration& e, Local* scope, Span span, Explicit receiver, Name label) {
  if (e.mode != Mode::inferring || !e.has_objects()) return nullptr;
  auto function = [&](std::string_view path, std::string_view name) {
    e.has_filled_in = e.has_scalas_meaning = true;
    return e.nodes.term(span, s::FromLibrary{{}, path, name});
  };
  for (auto [base, name] : {std::pair{"Int", "intToString"}, {"Bool", "boolToString"}, {"String", "stringToString"}}) {
    if (*label == "toString" && is_a(e, scope, receiver, e.syntax.base(base)))
      return function("std/text-methods", name);
  }
  for (const Extended& kind : extended) {
    if (library_defines(kind.methods, *label) && is_a(e, scope, receiver, kind)) return function(kind.methods, *label);
  }
  return nullptr;
}

Explicit operation(Elaboration& e, Local* scope, const s::Term& node, const s::Operation& s, Type hint) {
  s::Operation made{s.op, term(e, scope, s.left), nullptr};
  bool may_be_scalas = e.mode == Mode::inferring && e.has_objects();
  if (may_be_scalas && s.op == Operator::concatenate && is_a(e, scope, made.left, extended[0])) {
    e.has_filled_in = e.has_scalas_meaning = true;
    const s::Term* append = e.nodes.term(node.span, s::Select{done(e, made.left), e.syntax.names.intern("append")});
    return term(e, scope, e.nodes.term(node.span, s::Apply{append, s.right, s::Passed::first_in_list}), hint);
  }
  made.right = term(e, scope, s.right);
  if (may_be_scalas && s.op == Operator::add && is_a(e, scope, made.left, e.syntax.base("String"))) {
    e.has_filled_in = e.has_scalas_meaning = true;
    made = {Operator::concatenate, made.left, as_string(e, scope, made.right)};
  }
  return e.nodes.term(node.span, made);
}

}  // namespace f2dot::elaborate
