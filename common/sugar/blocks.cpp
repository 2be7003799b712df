//   { val x = a; b; type X = T; c }  ~>  let x = a in (b; c), with T for X
//
// A block that ends in a definition has the value `unit`.
#include "common/sugar/expander.hpp"

namespace f2dot::sugar {

const Term* Expander::sugar(const Term& node, const surface::Block& s) {
  Scope of_block(*this);
  std::vector<Statement> all;
  statements(s.statements, [&](Statement& one) { all.push_back(std::move(one)); });
  const Term* result = nullptr;
  if (!all.empty() && all.back().kind == surface::StatementKind::term) {
    result = all.back().term;
    all.pop_back();
  } else {
    result = make_term({node.span.end - 1, node.span.end}, surface::Literal{Unit::unit});
    members_of_term_ = nullptr;
  }
  for (auto one = all.rbegin(); one != all.rend(); ++one) {
    Span span = one + 1 == all.rend() ? node.span : Span{one->span.begin, node.span.end};
    result = one->kind == surface::StatementKind::abbreviation
                 ? make_term(span, surface::LocalType{one->key, one->parameters, one->type, result})
                 : make_term(span, surface::Let{one->key, one->term, result});
  }
  return result;
}

}  // namespace f2dot::sugar
