//   (a, b)  ~>  {_1 = a, _2 = b}        (A, B)  ~>  {_1: A, _2: B}
#include "common/sugar/expander.hpp"

namespace f2dot::sugar {
namespace {

constexpr surface::Arrival tuples{"a tuple", "dsubbotandorrec"};

Name nth_label(Names& names, std::size_t before) { return names.intern("_" + std::to_string(before + 1)); }

}  // namespace

const Term* Expander::sugar(const Term& node, const surface::Tuple& s) {
  require("Field", tuples, node.span);
  surface::Record record;
  for (const Term* part : s.parts) {
    record.fields.push_back({.span = part->span, .label = nth_label(names_, record.fields.size()), .body = term(part)});
  }
  members_of_term_ = nullptr;
  return make_term(node.span, std::move(record));
}

const Type* Expander::sugar(const Type& node, const surface::TupleType& s) {
  require("Field", tuples, node.span);
  surface::Meet fields;
  for (const Type* part : s.parts) {
    fields.operands.push_back(
        make_type(part->span, surface::FieldType{nth_label(names_, fields.operands.size()), type(part)}));
  }
  return make_type(node.span, std::move(fields));
}

}  // namespace f2dot::sugar
