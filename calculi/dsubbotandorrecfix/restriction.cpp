// The paper's rule for `mu` lets a body use the very bounds that it is meant to establish. So the body must be a
// value, and the annotation must have the body's own shape.
#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "common/base/map.hpp"
#include "common/base/stack.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {
namespace {

const surface::Type* parameter_of(const surface::Term* term) {
  if (const auto* lambda = as<surface::Lambda>(term)) return lambda->parameter;
  const auto* lambda = as<surface::TypeLambda>(term);
  return lambda != nullptr ? lambda->bounds : nullptr;
}

bool is_value(const surface::Term* term, Name self, bool is_field) {
  if (const auto* record = as<surface::Record>(term)) {
    return std::ranges::all_of(record->fields, [&](const surface::Definition& field) {
      return deep([&] { return is_value(field.body, self, true); });
    });
  }
  if (const auto* name = as<surface::TermName>(term)) return is_field && name->name != self;
  return parameter_of(term) != nullptr || as<surface::TypeValue>(term) != nullptr ||
         (is_field && as<surface::Literal>(term) != nullptr);
}

bool declares_just(const Syntax& syntax, Type annotation, const surface::Record& record) {
  if (record.fields.empty()) return same(annotation, syntax.greatest);
  Set<Name> labels;
  for (const surface::Definition& field : record.fields) labels.insert(field.label);
  return std::ranges::all_of(operands(annotation, Role::meet, record.fields.size() + 1),
                             [&](Type t) { return as<Field>(t) != nullptr && labels.erase(t->head_label) == 1; }) &&
         labels.empty();
}

}  // namespace

Type restricted_annotation(Lowering& l, const surface::Mu& s) {
  Type annotation = l.type(s.type);
  if (!is_value(s.body, s.x, false)) {
    l.cannot_run = true;
    l.type_error(s.body->span, "the body of a `mu` must be a value",
                 {"it may be a lambda, a type value, or a record of those, of constants and of variables other than " +
                  quote(*s.x)});
    return nullptr;
  }
  auto misfit = [&](const char* shape) {
    l.type_error(s.type->span, "the type of a `mu` must have the shape of its body",
                 {shape, "to give it a wider type, ascribe one outside the `mu`"});
    return nullptr;
  };
  if (const auto* value = as<surface::TypeValue>(s.body)) {
    Type content = l.type(value->type);
    Type exact = l.syntax.type(Member{l.syntax.type_label, content, content});
    return annotation == nullptr || same(annotation, exact)
               ? exact
               : misfit("for `{Type = T}` it is exactly `{Type = T}`, and may be left out");
  }
  if (annotation == nullptr) {
    l.type_error(s.body->span, quote(*s.x) + " is recursive, so it needs its type",
                 {"write the result type, as in `def f(n: Int): Int = ...`, or `mu f: Int -> Int. ...`"});
    return nullptr;
  }
  if (const auto* record = as<surface::Record>(s.body)) {
    return declares_just(l.syntax, annotation, *record)
               ? annotation
               : misfit("for a record it declares each field once, and nothing else");
  }
  const auto* function = as<Fun>(annotation);
  bool fits = function != nullptr && function->label == l.syntax.apply_label &&
              same(function->parameter, l.type(parameter_of(s.body)));
  return fits ? annotation : misfit("for a lambda it is a function type with the same parameter type");
}

}  // namespace f2dot
