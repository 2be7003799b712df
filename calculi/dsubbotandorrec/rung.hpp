// Records. A record type is an intersection of one-field types, so width subtyping needs no rule of its own.
#pragma once

#include <optional>

#include "calculi/dsubbotandor/rung.hpp"
#include "common/syntax/label_index.hpp"

namespace f2dot {

struct Field {
  Name label;
  Type type;
  static constexpr Role role = Role::field;
  F2DOT_FORM(Field, "{l: T}", label, type)
};

struct Record {
  std::vector<Labelled> fields;
  LabelIndex index = {};
  F2DOT_FORM(Record, "{l = t, ...}", fields)

  [[nodiscard]] const Term* find(Name label) const {
    std::size_t at = index.find(label, fields.size(), [&](std::size_t i) { return fields[i].label; });
    return at < fields.size() ? &fields[at].term : nullptr;
  }
};

struct Select {
  Term receiver;
  Name label;
  static constexpr Role role = Role::has_receiver;
  F2DOT_FORM(Select, "t.l", receiver, label)
};

struct RecordValue;
struct AfterField;
struct AfterRecord;

struct Rec : AndOr {
  static constexpr std::string_view name = "dsubbotandorrec", summary = "records";
  static constexpr std::array<std::string_view, 1> builds_on{"dsubbotandor"};
  using Types = Add<AndOr::Types, Field>;
  using Terms = Add<AndOr::Terms, Record, Select>;
  using Values = Add<AndOr::Values, RecordValue>;
  template <class V>
  using Frames = Add<AndOr::Frames<V>, AfterField, AfterRecord>;
};

// syntax.cpp
Type lower(Rec, Lowering&, const surface::FieldType&);
Term lower(Rec, Lowering&, const surface::Record&);
Term lower(Rec, Lowering&, const surface::Select&);
void require_distinct_labels(Lowering&, const std::vector<surface::Definition>&);
void print(Rec, Printer&, const Field&);
void print(Rec, Printer&, const Record&);
void print(Rec, Printer&, const Select&);
inline bool is_declaration(Rec, const Printer&, const Field&) { return true; }

// rules.cpp
namespace rule {
extern const Rule Fld, TRec, TFld;
}
void add_rules(Rec, RuleSet&);
/// The declarations that a type is the intersection of, if their labels are distinct. Top has none.
std::optional<std::vector<Type>> declarations_of(const Syntax&, Type);

// subtyping.cpp
Proof relate(Rec, Search&, const Goal&, const Field&, const Field&);
Type merge(Rec, Search&, const Field&, const Field&);
Type avoid(Rec, Avoidance&, Variance, const Field&);
void remark(Rec, Search&, const Goal&, Phrase&, const Field&);

// typing.cpp
Proof type_of(Rec, Typer&, const Task&, const Record&);
Proof type_of(Rec, Typer&, const Task&, const Select&);
/// The types that are expected of one field.
std::vector<Type> field_hints(const Facets& expected, Name label);

// reduction.cpp
const Term* operand(Rec, Reducer&, std::size_t, const Record&);
const Term* operand(Rec, Reducer&, std::size_t, const Select&);
Reduction reduce(Rec, Reducer&, const Record&);
Reduction reduce(Rec, Reducer&, const Select&);
void show(Rec, ValuePrinter&, const RuntimeValue&, const Record&);

namespace why {
inline constexpr std::string_view no_field = "the value has no field";
}

// generator.cpp
void teach(Rec, Generator&);

}  // namespace f2dot
