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
F2DOT_RULES(Rec, lower, surface::FieldType, surface::Record, surface::Select);
void require_distinct_labels(Lowering&, const std::vector<surface::Definition>&);
F2DOT_RULES(Rec, print, Field, Record, Select);
F2DOT_RULES(Rec, is_declaration, Field);

// rules.cpp
namespace rule {
extern const Rule Fld, TRec, TFld;
}
void add_rules(Rec, RuleSet&);
/// The declarations that a type is the intersection of, if their labels are distinct. Top has none.
std::optional<std::vector<Type>> declarations_of(const Syntax&, Type);

// subtyping.cpp
F2DOT_RULES(Rec, relate, Field);
F2DOT_RULES(Rec, merge, Field);
F2DOT_RULES(Rec, avoid, Field);
F2DOT_RULES(Rec, remark, Field);

// typing.cpp
F2DOT_RULES(Rec, type_of, Record, Select);
/// The types that are expected of one field.
std::vector<Type> field_hints(const Facets& expected, Name label);

// reduction.cpp
F2DOT_RULES(Rec, operand, Record, Select);
F2DOT_RULES(Rec, reduce, Record, Select);
F2DOT_RULES(Rec, show, Record);

namespace why {
inline constexpr std::string_view no_field = "the value has no field";
}

// pushback.cpp
void add_cases(Rec, PushbackCases&);

// generator.cpp
void teach_records(Generator&);
void teach(Rec, Generator&);

}  // namespace f2dot
