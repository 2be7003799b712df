#include <map>

#include "common/base/stack.hpp"
#include "common/report/derivation_file.hpp"
#include "common/report/json.hpp"
#include "common/report/outline.hpp"

namespace f2dot {
namespace {

// The `text` of an entry is for people. The reader ignores it, so the printer can change without a new version.
std::string entry_text(const Syntax& syntax, FunctionRef<void(Printer&)> print) {
  Printer printer(syntax, {.limit = 200});
  return printer.show([&] { print(printer); });
}

// Each table lists an entry after those that it refers to. The methods return an entry's number, or `null`.
class Writer {
 public:
  explicit Writer(Syntax& syntax) : syntax_(syntax) {}

  std::string type(Type t) {
    return entry(types_, t, [&](JsonObject& object) {
      object.text("text", entry_text(syntax_, [&](Printer& p) { p.type(t); }));
      if (t->alias != nullptr && !t->alias->is_of_trait()) object.text("alias", *t->alias->name);
      fields(object, *t);
    });
  }

  std::string term(const TermNode* t) {
    return entry(terms_, t, [&](JsonObject& object) {
      fields(object.text("text", entry_text(syntax_, [&](Printer& p) { p.term(t); })), *t);
    });
  }

  std::string variable(const Variable* x) {
    if (x == nullptr) return "null";
    auto [at, is_new] = ids_.emplace(x, variables_.size());
    if (is_new) variables_.push_back(x);
    return std::to_string(at->second);
  }

  std::string context(Context c) {
    return entry(contexts_, c, [&](JsonObject& object) {
      object.text("text", entry_text(syntax_, [&](Printer& p) { syntax_.calculus.print_binding(p, *c); }))
          .raw("parent", context(c->parent))
          .raw("variable", variable(c->variable));
      object.raw("type", type(c->type)).text("origin", origin_names.at(static_cast<std::size_t>(c->origin)));
    });
  }

  void claim(JsonObject& object, const Claim& c) {
    object.text("text", entry_text(syntax_, [&](Printer& p) { print_claim(p, c); }))
        .text("judgement", judgement_names.at(static_cast<std::size_t>(c.judgement)));
    object.raw("context", context(c.context))
        .raw("term", term(c.term))
        .raw("left", type(c.left))
        .raw("type", type(c.type));
  }

  std::string node(Proof p) {
    return entry(nodes_, p, [&](JsonObject& object) {
      claim(object.text("rule", p->rule->name), conclusion_of(p));
      std::vector<std::string> premises;
      for (Proof premise : p->premises) premises.push_back(node(premise));
      std::vector<std::string> binds;
      for (Context inner : p->binds) binds.push_back(context(inner));
      object.raw("binds", binds.size() > 1 ? "[" + join(binds, ", ") + "]" : context(p->inner()))
          .raw("premises", "[" + join(premises, ", ") + "]");
    });
  }

  std::string file(const std::vector<std::string>& statements) {
    // Only the order of ranks matters.
    std::map<std::uint64_t, std::size_t> ranks;
    for (const Variable* x : variables_) ranks[x->rank];
    std::size_t next = 0;
    for (auto& [rank, small] : ranks) small = ++next;
    std::vector<std::string> variables;
    for (const Variable* x : variables_) {
      variables.push_back(
          JsonObject().number("id", variables.size()).raw("name", name(x->name)).number("rank", ranks[x->rank]).str());
    }
    auto table = [](const std::string& key, const std::vector<std::string>& rows) {
      return ",\n \"" + key + "\": [" + (rows.empty() ? "" : "\n  " + join(rows, ",\n  ") + "\n ") + "]";
    };
    return "{\"format\": " + json_string(derivation_format) + ", \"version\": " + std::to_string(derivation_version) +
           ", \"calculus\": " + json_string(syntax_.calculus.name) + table("statements", statements) +
           table("nodes", nodes_) + table("contexts", contexts_) + table("terms", terms_) + table("types", types_) +
           table("variables", variables) + "\n}\n";
  }

 private:
  class Fields final : public FieldVisitor {
   public:
    Fields(Writer& writer, JsonObject& object, std::string_view names) : w_(writer), object_(object), names_(names) {}

   private:
    void put(const std::string& json) { object_.raw(names_.next(), json); }
    void visit(Type& t) override { put(w_.type(t)); }
    void visit(Maybe<Type>& t) override { put(w_.type(t)); }
    void visit(Term& t) override { put(w_.term(t.get())); }
    void visit(const Variable*& x) override { put(w_.variable(x)); }
    void visit(Maybe<const Variable*>& x) override { put(w_.variable(x)); }
    void visit(Name& label) override { put(name(label)); }
    void visit(Operator& op) override { put(json_string(operator_symbols.at(static_cast<std::size_t>(op)))); }
    void visit(Scope& s) override { put(JsonObject().raw("name", name(s.name)).raw("body", w_.type(s.body)).str()); }
    void visit(Occurrence& x) override {
      put((x.free != nullptr ? JsonObject().raw("free", w_.variable(x.free)) : JsonObject().number("bound", x.index))
              .str());
    }
    void visit(Constant& c) override {
      put(holds_alternative<String>(c) ? name(get<String>(c)) : holds_alternative<Unit>(c) ? "null" : spell(c));
    }
    void visit(std::vector<Term>& terms) override {
      std::vector<std::string> all(terms.size());
      std::ranges::transform(terms, all.begin(), [&](const Term& t) { return w_.term(t.get()); });
      put("[" + join(all, ", ") + "]");
    }
    void visit(std::vector<Labelled>& fields) override {
      std::vector<std::string> all(fields.size());
      std::ranges::transform(fields, all.begin(), [&](const Labelled& f) {
        return JsonObject().raw("label", name(f.label)).raw("term", w_.term(f.term.get())).str();
      });
      put("[" + join(all, ", ") + "]");
    }

    Writer& w_;
    JsonObject& object_;
    FieldNames names_;
  };

  static std::string name(Name n) { return n != nullptr ? json_string(*n) : "null"; }

  template <class Node>
  void fields(JsonObject& object, const Node& node) {
    Fields visitor(*this, object.text("form", node.form->name), node.form->field_names);
    node.form->inspect(node, visitor);
  }

  std::string entry(std::vector<std::string>& table, const void* identity, FunctionRef<void(JsonObject&)> describe) {
    if (identity == nullptr) return "null";
    if (!ids_.contains(identity)) {
      JsonObject object;
      deep([&] { describe(object); });
      ids_.emplace(identity, table.size());
      table.push_back("{\"id\": " + std::to_string(table.size()) + ", " + object.str().substr(1));
    }
    return std::to_string(ids_.at(identity));
  }

  Syntax& syntax_;
  Map<const void*, std::size_t> ids_;
  std::vector<const Variable*> variables_;
  std::vector<std::string> types_, terms_, contexts_, nodes_;
};

}  // namespace

std::string save_derivations(Session& session, const std::vector<const Statement*>& statements) {
  Writer writer(session.syntax());
  std::vector<std::string> rows;
  for (const Statement* s : statements) {
    JsonObject row;
    row.number("line", session.sources().line(s->span));
    row.text("answer", s->proof != nullptr ? "yes" : s->answer == Answer::no ? "no" : "undecided");
    if (s->proof != nullptr) {
      writer.claim(row, s->claim);
      row.raw("dynamic", s->claim.dynamic ? "true" : "false").raw("root", writer.node(s->proof));
    } else {
      row.texts("why", session.why_not(*s));
    }
    rows.push_back(row.str());
  }
  return writer.file(rows);
}

}  // namespace f2dot
