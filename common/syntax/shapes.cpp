#include "common/syntax/shapes.hpp"

#include <algorithm>

#include "common/calculus.hpp"

namespace f2dot {
namespace {

// Copies each field of a node to or from a Fields.
template <bool Writes>
class Exchange final : public FieldVisitor {
 public:
  Fields fields;

 private:
  template <class T>
  static void exchange(T& in_node, T& here) {
    (Writes ? in_node : here) = Writes ? here : in_node;
  }
  void visit(Type& part) override {
    if (count_ < fields.types.size()) exchange(part, fields.types[count_++]);
  }
  void visit(Maybe<Type>& part) override { visit(part.value); }
  void visit(Scope& scope) override { exchange(scope, fields.scope); }
  void visit(Name& label) override { exchange(label, fields.label); }
  void visit(Occurrence& x) override { exchange(x, fields.x); }

  std::size_t count_ = 0;
};

Type filled(Syntax& syntax, const TypeForm& form, const Fields& fields, Type like = nullptr) {
  Exchange<true> writer;
  writer.fields = fields;
  return form.rebuild(syntax, like, writer);
}

// Bounds of `Type`; perhaps several, or under a self type.
bool are_type_bounds(const Syntax& syntax, Type type) {
  constexpr std::size_t most = 64;
  return std::ranges::all_of(operands(type, Role::meet, most), [&](Type one) {
    if (is(one, Role::self)) one = fields_of(one).scope.body;
    return is(one, Role::bounds) && one->head_label == syntax.type_label;
  });
}

}  // namespace

Fields fields_of(Type type) {
  Exchange<false> reader;
  type->form->inspect(*type, reader);
  return reader.fields;
}

Type make_type(Syntax& syntax, Role role, const Fields& fields) {
  const auto& forms = syntax.calculus.type_forms;
  auto form = std::ranges::find(forms, role, &TypeForm::role);
  return form != forms.end() ? filled(syntax, **form, fields) : nullptr;
}

Type with_fields(Syntax& syntax, Type like, const Fields& fields) { return filled(syntax, *like->form, fields, like); }

std::optional<Function> as_function(const Syntax& syntax, Type type) {
  if (type == nullptr || (!is(type, Role::function) && !is(type, Role::quantifier))) return std::nullopt;
  Fields f = fields_of(type);
  if (f.scope.body == nullptr) return Function{f.types[0], {nullptr, f.types[1]}, false};
  bool takes_type = is(type, Role::quantifier) || (f.scope.name != nullptr && unicode::starts_upper(*f.scope.name) &&
                                                   are_type_bounds(syntax, f.types[0]));
  return Function{f.types[0], f.scope, takes_type};
}

Type unknown_type(Syntax& syntax) {
  constexpr std::size_t no_position = 99;
  return syntax.parameter(syntax.names.intern("?"), no_position);
}

}  // namespace f2dot
