// Trusts nothing in the file. An entry may refer only to earlier ones, so there are no cycles.
#include <nlohmann/json.hpp>

#include "common/base/stack.hpp"
#include "common/proof/schema.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "common/report/outline.hpp"
#include "common/report/verified_line.hpp"
#include "common/text/lexer.hpp"

namespace f2dot {
namespace {

using Json = nlohmann::json;

class Reader {
 public:
  Reader(const Calculus& calculus, const Json& file)
      : syntax_(calculus), deriver_(syntax_), checker_(syntax_), file_(file) {
    checker_.is_old_file = file["version"] == 1;
  }

  // Every entry is checked, whether or not a statement needs it.
  void verify(FunctionRef<void(const Verified&)> report) {
    each("variables", "variable", [&](const Json& row) {
      variables_.push_back(syntax_.variable({optional_name(field(row, "name")), natural(field(row, "rank"))}));
    });
    each("types", "type", [&](const Json& row) { read_type(row); });
    each("terms", "term", [&](const Json& row) { read_term(row); });
    each("contexts", "context", [&](const Json& row) { read_context(row); });
    each("nodes", "node", [&](const Json& row) { read_node(row); });
    std::vector<Verified> proved;
    each("statements", "statement", [&](const Json& row) {
      constexpr std::array<std::string_view, 3> answers{"yes", "no", "undecided"};
      bool is_yes = one_of<Answer>(answers, field(row, "answer")) == Answer::yes;
      if (!is_yes && row.contains("root")) wrong("it has a derivation, but its answer is not `yes`");
      if (is_yes) proved.push_back(read_statement(row));
    });
    std::ranges::for_each(proved, report);
  }

 private:
  // Fills a blank form from a row.
  class Fields final : public FieldVisitor {
   public:
    Fields(Reader& reader, const Json& row, std::string_view names) : r_(reader), row_(row), names_(names) {}

   private:
    const Json& next() { return r_.field(row_, names_.next()); }
    void visit(Type& t) override { t = r_.required(r_.types_, next()); }
    void visit(Maybe<Type>& t) override { t = r_.optional(r_.types_, next()); }
    void visit(Term& t) override { t = r_.required(r_.terms_, next()); }
    void visit(const Variable*& x) override { x = r_.required(r_.variables_, next()); }
    void visit(Maybe<const Variable*>& x) override { x = r_.optional(r_.variables_, next()); }
    void visit(Name& label) override { label = r_.label(next(), row_); }
    void visit(Operator& op) override { op = r_.one_of<Operator>(operator_symbols, next()); }
    void visit(Scope& s) override {
      const Json& scope = next();
      s = {r_.optional_name(r_.field(scope, "name")), r_.required(r_.types_, r_.field(scope, "body"))};
    }
    void visit(Occurrence& x) override {
      const Json& occurrence = next();
      if (occurrence.contains("free")) return void(x.free = r_.required(r_.variables_, occurrence["free"]));
      x.index =
          static_cast<std::uint32_t>(std::min<std::uint64_t>(r_.natural(r_.field(occurrence, "bound")), INT32_MAX));
    }
    void visit(Constant& c) override { c = r_.constant(next()); }
    void visit(std::vector<Term>& terms) override {
      for (const Json& id : r_.array(next())) terms.emplace_back(r_.required(r_.terms_, id));
    }
    void visit(std::vector<Labelled>& fields) override {
      for (const Json& f : r_.array(next()))
        fields.push_back({r_.name(r_.field(f, "label")), r_.required(r_.terms_, r_.field(f, "term"))});
    }

    Reader& r_;
    const Json& row_;
    FieldNames names_;
  };

  [[noreturn]] void malformed(const std::string& why) const {
    throw Diagnostic{Status::bad_input, {}, "malformed derivation: " + where_ + ": " + why};
  }
  [[noreturn]] void wrong(const std::string& why) const {
    throw Diagnostic{Status::rejected, {}, where_ + " is wrong: " + why};
  }
  [[noreturn]] void refuse(const Flaw& flaw) const {
    if (flaw.node == nullptr) wrong(flaw.reason);
    std::string node = "node " + std::to_string(std::ranges::find(nodes_, flaw.node) - nodes_.begin());
    Printer printer(syntax_, {.exact = true, .limit = 200});
    throw Diagnostic{Status::rejected,
                     {},
                     node + " (" + std::string(flaw.node->rule->name) + ") is wrong: " + flaw.reason,
                     {"it concludes " + printer.show([&] { print_claim(printer, conclusion_of(flaw.node)); })}};
  }

  [[nodiscard]] const Json& field(const Json& object, const std::string& key) const {
    if (!object.contains(key)) malformed(quote(key) + " is missing");
    return object[key];
  }
  [[nodiscard]] const Json& array(const Json& value) const {
    if (!value.is_array()) malformed("expected a list");
    return value;
  }
  [[nodiscard]] const std::string& text(const Json& value) const {
    if (!value.is_string()) malformed("expected a string");
    return value.get_ref<const std::string&>();
  }
  [[nodiscard]] std::uint64_t natural(const Json& value) const {
    if (!value.is_number_unsigned()) malformed("expected a natural number");
    return value.get<std::uint64_t>();
  }
  Name name(const Json& value) {
    Name name = syntax_.names.intern(text(value));
    if (names_.insert(name).second && !is_name(*name))
      wrong("a program cannot use " + quote(printable(*name)) + " as a name");
    return name;
  }
  // The label of a base type is a reserved word. The grammar says which.
  Name label(const Json& value, const Json& row) {
    return row["form"] == Base::form_name ? syntax_.names.intern(text(value)) : name(value);
  }
  Constant constant(const Json& value) {
    if (value.is_null()) return Unit::unit;
    if (value.is_boolean()) return static_cast<Bool>(value.get<bool>());
    if (value.is_number_float() || (value.is_number_unsigned() && value.get<std::uint64_t>() > INT64_MAX)) {
      wrong("the constant " + value.dump() + " does not fit in an `Int`");
    }
    if (value.is_number()) return value.get<Int>();
    if (text(value).find('\r') != std::string::npos) wrong("a string cannot hold a carriage return");
    return syntax_.names.intern(text(value));
  }
  Name optional_name(const Json& value) { return value.is_null() ? nullptr : name(value); }

  template <class Enum, class Spellings>
  [[nodiscard]] Enum one_of(const Spellings& spellings, const Json& value) const {
    const auto* found = std::ranges::find(spellings, text(value));
    if (found == spellings.end()) malformed(quote(text(value)) + " is unknown");
    return static_cast<Enum>(found - spellings.begin());
  }
  template <class T>
  [[nodiscard]] T required(const std::vector<T>& table, const Json& id) const {
    if (natural(id) >= table.size()) malformed("it refers to entry " + id.dump() + ", which does not come before it");
    return table[natural(id)];
  }
  template <class T>
  [[nodiscard]] T optional(const std::vector<T>& table, const Json& id) const {
    return id.is_null() ? nullptr : required(table, id);
  }

  void each(const std::string& table, const std::string& kind, FunctionRef<void(const Json&)> read) {
    where_ = "the file";
    std::size_t id = 0;
    for (const Json& row : array(field(file_, table))) {
      where_ = kind + " " + std::to_string(id);
      if (kind != "statement" && natural(field(row, "id")) != id) malformed("its `id` is not its place in the table");
      read(row);
      ++id;
    }
  }

  template <class Node, class Handle>
  Handle build(const std::vector<const Form<Node, Handle>*>& forms, const Json& row) {
    const std::string& form = text(field(row, "form"));
    auto found = std::ranges::find(forms, form, &Form<Node, Handle>::name);
    if (found == forms.end() || form == Watched::form_name || form == Received::form_name)
      wrong("this calculus has no form " + quote(form));
    Fields fields(*this, row, (*found)->field_names);
    return (*found)->rebuild(syntax_, nullptr, fields);
  }

  // An alias could stand for anything, so it is never printed.
  void read_type(const Json& row) {
    Type type = types_.emplace_back(build(syntax_.calculus.type_forms, row));
    if (row.contains("alias") && !unicode::starts_upper(*name(row["alias"]))) wrong("its alias is no name of a type");
    if (checker_.is_writable(type)) return;
    wrong("in " + std::string(syntax_.calculus.name) + " a type of the form " + std::string(type->form->name) + " is " +
          quote(join(phrases(syntax_.calculus.type_grammar[type->index]), "` or `")) + ", and this is not");
  }

  void read_context(const Json& row) {
    contexts_.push_back(&bindings_.emplace_back(
        optional(contexts_, field(row, "parent")), required(variables_, field(row, "variable")),
        optional(types_, field(row, "type")), one_of<Origin>(origin_names, field(row, "origin"))));
    if (const char* fault = checker_.fault_of(contexts_.back())) wrong(fault);
  }

  // A program is a tree. Sharing could make a small file stand for a term too large to walk.
  void read_term(const Json& row) {
    const TermNode* term = deriver_.keep(build(syntax_.calculus.term_forms, row));
    std::size_t size = 1;
    each_child(
        term, [&](const Term& child) { size += sizes_.at(child.get()); }, [](Type) {});
    if (size > file_["terms"].size()) malformed("it uses one subterm twice");
    sizes_.emplace(term, size);
    terms_.push_back(term);
  }

  Claim read_claim(const Json& row) {
    Claim claim{one_of<Judgement>(judgement_names, field(row, "judgement")), optional(contexts_, field(row, "context")),
                optional(terms_, field(row, "term")), optional(types_, field(row, "left")),
                required(types_, field(row, "type"))};
    bool is_subtyping = claim.judgement == Judgement::subtyping;
    if ((claim.left != nullptr) != is_subtyping || (claim.term == nullptr) != is_subtyping)
      wrong("its parts do not fit its kind of judgement");
    return claim;
  }

  void read_node(const Json& row) {
    std::span<const Schema> cases = syntax_.calculus.schemas().named(text(field(row, "rule")));
    if (cases.empty()) wrong("this calculus has no rule " + quote(printable(text(row["rule"]))));
    std::vector<Proof> premises;
    for (const Json& id : array(field(row, "premises"))) premises.push_back(required(nodes_, id));
    Claim c = read_claim(row);
    std::vector<Context> binds;
    const Json& bound = field(row, "binds");
    if (bound.is_array()) {
      for (const Json& id : bound) binds.push_back(required(contexts_, id));
    } else if (!bound.is_null()) {
      binds.push_back(required(contexts_, bound));
    }
    nodes_.push_back(
        deriver_.derive({&cases[0].entry->rule, c.judgement, c.context, c.term, c.left, c.type, premises, binds}));
    if (std::optional<Flaw> flaw = checker_.check(nodes_.back())) refuse(*flaw);
  }

  Verified read_statement(const Json& row) {
    Claim claim = read_claim(row);
    if (!field(row, "dynamic").is_boolean()) malformed("`dynamic` is neither true nor false");
    claim.dynamic = row["dynamic"];
    Proof root = required(nodes_, field(row, "root"));
    if (std::optional<Flaw> flaw = checker_.check(root, claim)) refuse(*flaw);
    std::vector<const Binding*> bindings = bindings_used(claim, root);
    std::string line = "verified line " + std::to_string(natural(field(row, "line"))) + ": ";
    return {syntax_, claim, bindings, line + show_verified(syntax_, claim, bindings)};
  }

  Syntax syntax_;
  Deriver deriver_;
  RuleChecker checker_;
  const Json& file_;
  std::string where_;
  Set<Name> names_;
  std::vector<const Variable*> variables_;
  std::vector<Type> types_;
  std::vector<const TermNode*> terms_;
  Map<const TermNode*, std::size_t> sizes_;
  std::deque<Binding> bindings_;
  std::vector<Context> contexts_;
  std::vector<Proof> nodes_;
};

Json parse_file(std::string_view json) {
  Json file;
  try {
    file = Json::parse(decode("", std::string(json)));
  } catch (const Json::parse_error& error) {
    throw Diagnostic{
        Status::bad_input, {}, "this is not JSON: there is a syntax error at byte " + std::to_string(error.byte)};
  } catch (const Json::exception&) {
    throw Diagnostic{Status::bad_input, {}, "this is not JSON: a number is out of range"};
  }
  auto has = [&](const char* key, const Json& value) { return file.contains(key) && file[key] == value; };
  if (!has("format", derivation_format) || !file.contains("calculus") || !file["calculus"].is_string()) {
    throw Diagnostic{
        Status::bad_input, {}, "this is not a saved derivation", {}, {"`explain --format json` writes one"}};
  }
  if (!has("version", 1) && !has("version", derivation_version)) {
    throw Diagnostic{Status::bad_input,
                     {},
                     "unknown format version: this release reads versions 1 to " + std::to_string(derivation_version)};
  }
  return file;
}

}  // namespace

std::string calculus_of_derivations(std::string_view json) { return parse_file(json)["calculus"]; }

std::vector<std::string> verify_derivations(const Calculus& calculus, std::string_view json) {
  std::vector<std::string> lines;
  verify_derivations(calculus, json, [&](const Verified& statement) { lines.push_back(statement.line); });
  return lines;
}

void verify_derivations(const Calculus& calculus, std::string_view json, FunctionRef<void(const Verified&)> report) {
  Json file = parse_file(json);
  if (std::string name = file["calculus"]; name != calculus.name) {
    throw Diagnostic{Status::rejected,
                     {},
                     "these derivations are in " + quote(name) + ", not in " + std::string(calculus.name),
                     {},
                     {"`f2dot verify` picks the calculus by itself"}};
  }
  deep([&] { Reader(calculus, file).verify(report); });
}

}  // namespace f2dot
