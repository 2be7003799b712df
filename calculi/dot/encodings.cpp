// The forms of the rungs below, as objects.
#include <deque>

#include "calculi/dot/rung.hpp"
#include "common/base/map.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {
namespace {

Term function(Lowering& l, Span span, Name x, const surface::Type* parameter, const surface::Term* body) {
  return l.make(New{nullptr, {lower_definition(l, {span, l.syntax.apply_label, x, parameter, nullptr, body})}, true});
}

// `t.m u` is a method call, and any other `f u` is `f.apply(u)`.
Term call(Lowering& l, const surface::Term* function, FunctionRef<Term()> argument) {
  const auto* method = as<surface::Select>(function);
  if (method != nullptr) return l.make(Invoke{l.term(method->receiver), method->label, argument()});
  return l.make(Invoke{l.term(function), l.syntax.apply_label, argument()});
}

}  // namespace

Term type_value(Lowering& l, const surface::Type* type) {
  return l.syntax.term(
      type->span, New{nullptr, {lower_definition(l, {type->span, l.syntax.type_label, nullptr, nullptr, type})}, true});
}

// lambda x: S. t  ~>  new {def apply(x: S) = t}
Term lower(Dot, Lowering& l, const surface::Lambda& s) { return function(l, s.body->span, s.x, s.parameter, s.body); }

Term lower(Dot, Lowering& l, const surface::TypeLambda& s) { return function(l, s.body->span, s.x, s.bounds, s.body); }

// {Type = T}  ~>  new {type Type = T}
Term lower(Dot, Lowering& l, const surface::TypeValue& s) { return type_value(l, s.type); }

Term lower(Dot, Lowering& l, const surface::Apply& s) {
  return call(l, s.function, [&] { return l.term(s.argument); });
}

Term lower(Dot, Lowering& l, const surface::TypeApply& s) {
  return call(l, s.function, [&] { return as_type_argument(type_value(l, s.argument)); });
}

// {a = t}  ~>  let a = t in new {val a = a}. A variable or a constant needs no `let`.
Term lower(Dot, Lowering& l, const surface::Record& s) {
  require_distinct_labels(l, s.fields);
  std::deque<Lowering::Binder> binders;
  std::vector<Term> definitions;
  New object{nullptr, {}, true};
  for (const surface::Definition& field : s.fields) {
    Term content = l.term(field.body);
    if (!is_atom(content)) {
      definitions.push_back(content);
      content = l.syntax.term(field.body->span, Var{binders.emplace_back(l, field.label, false).x});
    }
    object.members.push_back(l.syntax.term(field.span, DefField{field.label, nullptr, content}));
  }
  Term result = l.make(std::move(object));
  // Binders must end from the innermost out.
  for (; !binders.empty(); binders.pop_back())
    result = l.make(Let{binders.back().x, definitions[binders.size() - 1], result});
  return result;
}

// mu x: T. v  ~>  new {x => the members of v, declared with their types from T}
Term lower(Dot, Lowering& l, const surface::Mu& s) {
  Lowering::Binder self(l, s.x);
  Type annotation = restricted_annotation(l, s);
  New object{self.x, {}, true, true};
  if (const auto* record = as<surface::Record>(s.body)) {
    require_distinct_labels(l, record->fields);
    Map<Name, Type> declared;
    for (Type field :
         annotation != nullptr ? operands(annotation, Role::meet, record->fields.size()) : std::vector<Type>{}) {
      declared.emplace(field->head_label, form_of<Field>(field).type);
    }
    for (const surface::Definition& field : record->fields) {
      object.members.push_back(
          l.syntax.term(field.span, DefField{field.label, find_or(declared, field.label), l.term(field.body)}));
    }
    return l.make(std::move(object));
  }
  Term body = l.term(s.body);
  if (const auto* value = as<New>(body)) object.members = value->members;
  if (const auto* function = as<Fun>(annotation)) {
    DefMethod method = form_of<DefMethod>(object.members[0].get());
    method.type = l.syntax.open(function->result, method.x);
    object.members[0] = l.make(std::move(method));
  }
  return l.make(std::move(object));
}

Encoded encoded_by(const Syntax& syntax, const New& object) {
  if (object.members.size() == 1 && member_of<DefMethod>(object, syntax.apply_label) != nullptr)
    return Encoded::function;
  if (object.members.size() == 1 && member_of<DefType>(object, syntax.type_label) != nullptr)
    return Encoded::type_value;
  return std::ranges::all_of(object.members, [](const Term& member) { return as<DefField>(member) != nullptr; })
             ? Encoded::record
             : Encoded::nothing;
}

}  // namespace f2dot
