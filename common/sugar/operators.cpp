//   a && b  ~>  if a then b else false        !a  ~>  if a then false else true
//   a || b  ~>  if a then true else b         -a  ~>  0 - a
#include "common/sugar/expander.hpp"

namespace f2dot::sugar {
namespace {

bool is_evidently_boolean(const Term* term) {
  const auto* operation = as<surface::Operation>(term);
  const auto* literal = as<surface::Literal>(term);
  const auto* prefix = as<surface::Prefix>(term);
  return (operation != nullptr && compares(operation->op)) || as<surface::Logical>(term) != nullptr ||
         (prefix != nullptr && prefix->op == '!') || (literal != nullptr && holds_alternative<Bool>(literal->value));
}

}  // namespace

const Term* Expander::sugar(const Term& node, const surface::Logical& s) {
  const Term* left = term(s.left);
  const Term* right = term(s.right);
  // Otherwise `true && 1` would have the join of its branches.
  if (!is_evidently_boolean(s.right)) {
    right = make_term(right->span,
                      surface::Ascription{right, make_type(right->span, surface::BaseType{names_.intern("Bool")})});
  }
  const Term* settled = make_term(node.span, surface::Literal{s.is_and ? Bool::no : Bool::yes});
  return make_term(node.span, s.is_and ? surface::If{left, right, settled} : surface::If{left, settled, right});
}

const Term* Expander::sugar(const Term& node, const surface::Prefix& s) {
  auto literal = [&](Constant value) { return make_term(node.span, surface::Literal{value}); };
  const Term* operand = term(s.operand);
  if (s.op == '-') return make_term(node.span, surface::Operation{Operator::subtract, literal(Int{0}), operand});
  return make_term(node.span, surface::If{operand, literal(Bool::no), literal(Bool::yes)});
}

}  // namespace f2dot::sugar
