#include "calculi/dsubbotandorrec/rung.hpp"
#include "common/base/map.hpp"
#include "common/syntax/lowering.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

Type lower(Rec, Lowering& l, const surface::FieldType& s) { return l.syntax.type(Field{s.label, l.type(s.type)}); }

void require_distinct_labels(Lowering& l, const std::vector<surface::Definition>& members) {
  Set<Name> labels;
  for (const surface::Definition& member : members) {
    if (!labels.insert(member.label).second)
      return l.type_error(member.span, quote(*member.label) + " is defined twice");
  }
}

Term lower(Rec, Lowering& l, const surface::Record& s) {
  require_distinct_labels(l, s.fields);
  Record record;
  for (const surface::Definition& field : s.fields) record.fields.push_back({field.label, l.term(field.body)});
  return l.make(std::move(record));
}

Term lower(Rec, Lowering& l, const surface::Select& s) { return l.make(Select{l.term(s.receiver), s.label}); }

bool is_declaration(Rec, const Printer&, const Field&) { return true; }

void print(Rec, Printer& p, const Field& t) {
  p.declaration([&] { (p << t.label << ": ").type(t.type); });
}

void print(Rec, Printer& p, const Record& t) {
  p.form(Level::atom, [&] {
    p << "{" << layout::snug;
    for (const Labelled& field : t.fields) {
      if (p.is_full()) break;
      if (&field != t.fields.data()) p << "," << layout::indented;
      (p << field.label << " = ").term(field.term);
    }
    p << layout::snug_end << "}";
  });
}

void print(Rec, Printer& p, const Select& t) { p.term(t.receiver, Level::atom) << "." << t.label; }

}  // namespace f2dot
