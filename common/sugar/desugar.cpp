// One small function for each form. Its parts have been desugared already.
#include "common/sugar/desugar.hpp"

#include "common/base/shallow.hpp"
#include "common/resolve/library.hpp"
#include "common/text/walk.hpp"

namespace f2dot::sugar {
namespace {

namespace s = surface;

constexpr s::Feature tuples{"a tuple", Role::field};

bool is_evidently_boolean(const Term* term) {
  const auto* operation = as<s::Operation>(term);
  const auto* literal = as<s::Literal>(term);
  return (operation != nullptr && compares(operation->op)) || as<s::Logical>(term) != nullptr ||
         (as<s::Prefix>(term) != nullptr && as<s::Prefix>(term)->op == '!') ||
         (literal != nullptr && holds_alternative<Bool>(literal->value));
}

// a && b  ~>  if a then b else false        a || b  ~>  if a then true else b
const Term* logical(Builder b, Span span, const s::Logical& s, bool is_boolean) {
  const Term* right = s.right;
  // Otherwise `true && 1` would have the join of its branches.
  if (!is_boolean)
    right =
        b.nodes.term(right->span, s::Ascription{right, b.nodes.type(right->span, s::BaseType{b.names.intern("Bool")})});
  const Term* settled = b.nodes.term(span, s::Literal{s.is_and ? Bool::no : Bool::yes});
  return b.nodes.term(span, s.is_and ? s::If{s.left, right, settled} : s::If{s.left, settled, right});
}

// !a  ~>  if a then false else true        -a  ~>  0 - a
const Term* prefixed(Builder b, Span span, const s::Prefix& s) {
  auto literal = [&](Constant value) { return b.nodes.term(span, s::Literal{value}); };
  if (s.op == '-') return b.nodes.term(span, s::Operation{Operator::subtract, literal(Int{0}), s.operand});
  return b.nodes.term(span, s::If{s.operand, literal(Bool::no), literal(Bool::yes)});
}

Name nth_label(Builder b, std::size_t before) { return b.names.intern("_" + std::to_string(before + 1)); }

// (a, b)  ~>  {_1 = a, _2 = b}
const Term* tuple(Builder b, Span span, const s::Tuple& s) {
  s::Record record;
  for (const Term* part : s.parts)
    record.fields.push_back({.span = part->span, .label = nth_label(b, record.fields.size()), .body = part});
  return b.nodes.term(span, std::move(record));
}

// (A, B)  ~>  {_1: A, _2: B}
const Type* tuple(Builder b, Span span, const s::TupleType& s) {
  s::Meet fields;
  for (const Type* part : s.parts)
    fields.operands.push_back(b.nodes.type(part->span, s::FieldType{nth_label(b, fields.operands.size()), part}));
  return b.nodes.type(span, std::move(fields));
}

// { val x = a; b; type X = T; c }  ~>  let x = a in (b; c), with T for X
// A block that ends in a definition has the value `unit`.
const Term* block(Builder b, Span span, std::span<const Statement> all) {
  const Term* result = nullptr;
  if (!all.empty() && all.back().kind == s::StatementKind::term) {
    result = all.back().term;
    all = all.first(all.size() - 1);
  } else {
    result = b.nodes.term({span.end - 1, span.end}, s::Literal{Unit::unit});
  }
  for (auto one = all.rbegin(); one != all.rend(); ++one) {
    Span rest = one + 1 == all.rend() ? span : Span{one->span.begin, span.end};
    result = one->kind == s::StatementKind::abbreviation
                 ? b.nodes.term(rest, s::LocalType{{}, one->key, one->parameters, one->type, result})
                 : b.nodes.term(rest, s::Let{one->key, one->term, result});
  }
  return result;
}

// List[T](a, b)  ~>  cons[T](a, cons[T](b, nil)), with or without the T. Null if the term is no such list.
const Term* list(Builder b, const Term* whole, const s::Rewrite& desugared) {
  std::vector<const Term*> elements;
  const Term* head = whole;
  for (s::Passed passed = s::Passed::later_in_list; passed == s::Passed::later_in_list;) {
    const auto* call = as<s::Apply>(head);
    if (call == nullptr || (passed = call->passed) == s::Passed::beside) return nullptr;
    if (passed != s::Passed::for_empty_list) elements.push_back(call->argument);
    head = call->function;
  }
  const auto* typed = as<s::TypeApply>(head);
  const auto* name = as<s::FromLibrary>(typed != nullptr ? typed->function : head);
  if (name == nullptr || name->name != list_of_arguments) return nullptr;
  const Type* written = typed != nullptr ? desugared.type(typed->argument) : nullptr;
  for (auto element = elements.rbegin(); element != elements.rend(); ++element) *element = desugared.term(*element);
  auto named = [&](std::string_view function) {
    const Term* found = b.nodes.term(head->span, s::FromLibrary{{}, name->path, function});
    return typed != nullptr && function != "nil" ? b.nodes.term(head->span, s::TypeApply{found, written}) : found;
  };
  const Term* rest = b.nodes.term(whole->span, s::FromLibrary{{}, name->path, "nil"});
  if (typed != nullptr) {
    s::BareName bare{{}, b.names.intern("List")};
    bare.is_from_library = true;
    const Type* list = b.nodes.type(head->span, bare);
    rest = b.nodes.term(whole->span, s::Ascription{rest, b.nodes.type(head->span, s::Instance{{}, list, {written}})});
  }
  for (const Term* element : elements) {
    Span span = element == elements.back() ? whole->span : Span{element->span.begin, whole->span.end};
    const Term* first = b.nodes.term(span, s::Apply{named("cons"), element, s::Passed::first_in_list});
    rest = b.nodes.term(span, s::Apply{first, rest, s::Passed::later_in_list});
  }
  return rest;
}

// The walk over one statement of the top level.
class Walk {
 public:
  Walk(Builder b, s::Remarks& remarks) : b_(b), remarks_(remarks) {}

  const Type* type(const Type* written) {
    const Type* node =
        s::map_parts(b_.nodes, written,
                     {[&](const Type* part) { return type(part); }, [&](const Term* part) { return term(part); }});
    const auto* parts = as<s::TupleType>(node);
    if (parts != nullptr) remarks_.requirements.push_back({tuples, node->span});
    return parts != nullptr ? tuple(b_, node->span, *parts) : node;
  }

  const Term* term(const Term* written) {
    return shallow(
        {word(this)}, [this](const Term* node) { return expanded(node); }, written);
  }

 private:
  const Term* expanded(const Term* written) {
    auto of_type = [&](const Type* part) { return type(part); };
    auto of_term = [&](const Term* part) { return term(part); };
    if (const Term* spelt_out = list(b_, written, {of_type, of_term})) return spelt_out;
    const Term* node = s::map_parts(b_.nodes, written, {of_type, of_term});
    if (const auto* s = as<s::Logical>(node))
      return logical(b_, node->span, *s, is_evidently_boolean(as<s::Logical>(written)->right));
    if (const auto* s = as<s::Prefix>(node)) return prefixed(b_, node->span, *s);
    if (const auto* s = as<s::Block>(node)) return block(b_, node->span, statements(s->statements));
    const auto* parts = as<s::Tuple>(node);
    if (parts != nullptr) remarks_.requirements.push_back({tuples, node->span});
    return parts != nullptr ? tuple(b_, node->span, *parts) : node;
  }

  std::vector<Statement> statements(std::vector<Statement> of_block) {
    std::vector<Statement> all = in_order(b_, std::move(of_block));
    for (const Statement& one : all) remarks_.add(one.remarks);
    return all;
  }

  Builder b_;
  s::Remarks& remarks_;
};

}  // namespace

std::vector<Statement> desugar(Names& names, s::Nodes& nodes, std::vector<Statement> statements) {
  for (Statement& one : statements) {
    Walk walk({names, nodes}, one.remarks);
    one.each_part(walk);
  }
  return in_order({names, nodes}, std::move(statements));
}

}  // namespace f2dot::sugar
