// Trusts nothing in the file. An entry may refer only to earlier ones, so there are no cycles.
#include <nlohmann/json.hpp>

#include "common/base/stack.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/outline.hpp"

namespace f2dot {
namespace {

using Json = nlohmann::json;

class Reader {
 public:
  Reader(const Calculus& calculus, const Json& file) : syntax_(calculus), deriver_(syntax_), file_(file) {}

  std::vector<std::string> verify() {
    each("variables", "variable", [&](const Json& row) {
      variables_.push_back(syntax_.variable({optional_name(field(row, "name")), natural(field(row, "rank"))}));
    });
    each("types", "type", [&](const Json& row) {
      Type type = build(syntax_.calculus.type_forms, row);
      types_.push_back(row.contains("alias") ? syntax_.abbreviate(type, name(row["alias"])) : type);
    });
    each("terms", "term", [&](const Json& row) { read_term(row); });
    each("contexts", "context", [&](const Json& row) {
      contexts_.push_back(&bindings_.emplace_back(
          optional(contexts_, field(row, "parent")), required(variables_, field(row, "variable")),
          optional(types_, field(row, "type")), one_of<Origin>(origin_names, field(row, "origin"))));
      if (bindings_.back().type == nullptr && !syntax_.calculus.has_form("TVar")) malformed("it has no type");
    });
    each("nodes", "node", [&](const Json& row) { read_node(row); });

    std::vector<std::string> proved;
    RuleChecker checker(syntax_);
    each("statements", "statement", [&](const Json& row) {
      if (text(field(row, "answer")) != "yes" && !row.contains("root")) return;
      Claim claim = read_claim(row);
      claim.dynamic = field(row, "dynamic") == true;
      if (std::optional<Flaw> flaw = checker.check(required(nodes_, field(row, "root")), claim)) refuse(*flaw);
      if (row["answer"] != "yes") wrong("it has a derivation, but its answer is not `yes`");
      proved.push_back("verified line " + std::to_string(natural(field(row, "line"))) + ": " +
                       entry_text(syntax_, claim));
    });
    check_texts();
    return proved;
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
    void visit(Name& label) override { label = r_.name(next()); }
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
    void visit(Constant& c) override {
      const Json& value = next();
      c = value.is_null()             ? Constant(Unit::unit)
          : value.is_boolean()        ? Constant(static_cast<Bool>(value.get<bool>()))
          : value.is_number_integer() ? Constant(value.get<Int>())
                                      : Constant(r_.syntax_.names.intern(r_.text(value)));
    }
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
    std::string node = "node " + std::to_string(std::ranges::find(nodes_, flaw.node) - nodes_.begin());
    throw Diagnostic{Status::rejected,
                     {},
                     node + " (" + std::string(flaw.node->rule->name) + ") is wrong: " + flaw.reason,
                     {"it concludes " + entry_text(syntax_, conclusion_of(flaw.node))}};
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
    if (text(value).empty()) malformed("a name is empty");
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
    const auto& rules = syntax_.calculus.rules.entries();
    auto rule =
        std::ranges::find(rules, text(field(row, "rule")), [](RuleSet::Entry entry) { return entry.rule->name; });
    if (rule == rules.end()) wrong("this calculus has no rule " + quote(text(row["rule"])));
    std::vector<Proof> premises;
    for (const Json& id : array(field(row, "premises"))) premises.push_back(required(nodes_, id));
    Claim c = read_claim(row);
    nodes_.push_back(deriver_.derive({rule->rule, c.judgement, c.context, optional(contexts_, field(row, "binds")),
                                      c.term, c.left, c.type, premises}));
  }

  void check_texts() {
    auto says = [&](const Json& row, const std::string& truth) {
      if (text(field(row, "text")) != truth) wrong("its text is not what its fields say, which is " + quote(truth));
    };
    auto id = [&](const Json& row) { return natural(row["id"]); };
    each("nodes", "node", [&](const Json& row) { says(row, entry_text(syntax_, conclusion_of(nodes_[id(row)]))); });
    each("types", "type", [&](const Json& row) { says(row, entry_text(syntax_, types_[id(row)])); });
    each("terms", "term", [&](const Json& row) { says(row, entry_text(syntax_, terms_[id(row)])); });
    each("contexts", "context", [&](const Json& row) { says(row, entry_text(syntax_, *contexts_[id(row)])); });
    each("statements", "statement", [&](const Json& row) {
      if (row.contains("root")) says(row, entry_text(syntax_, read_claim(row)));
    });
  }

  Syntax syntax_;
  Deriver deriver_;
  const Json& file_;
  std::string where_;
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
  if (!has("version", derivation_version)) {
    throw Diagnostic{Status::bad_input,
                     {},
                     "unknown format version: this release reads version " + std::to_string(derivation_version)};
  }
  return file;
}

}  // namespace

std::string calculus_of_derivations(std::string_view json) { return parse_file(json)["calculus"]; }

std::vector<std::string> verify_derivations(const Calculus& calculus, std::string_view json) {
  Json file = parse_file(json);
  if (std::string name = file["calculus"]; name != calculus.name) {
    throw Diagnostic{Status::rejected,
                     {},
                     "these derivations are in " + quote(name) + ", not in " + std::string(calculus.name),
                     {},
                     {"`f2dot verify` picks the calculus by itself"}};
  }
  return deep([&] { return Reader(calculus, file).verify(); });
}

}  // namespace f2dot
