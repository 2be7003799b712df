// Whatever `verify` prints reads back as the judgement that it checked, however the file was tampered with.
#include <nlohmann/json.hpp>

#include "common/base/stack.hpp"
#include "common/fuzz/generator.hpp"
#include "common/report/derivation_file.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// Spells out every field, with variables numbered by their binders. It shares nothing with the printer.
class Spelling final : FieldVisitor {
 public:
  Spelling(const std::vector<const Binding*>& bindings, const TermNode* term, Type left, Type type) {
    for (const Binding* binding : bindings) bound_.push_back(binding->variable), node(binding->type);
    node(term), node(left), node(type);
  }

  std::string text;

 private:
  template <class Node>
  void node(const Node* n) {
    text += "(" + std::string(n != nullptr ? n->form->name : "");
    Override scope(bound_, bound_);
    Override binds(binds_, n != nullptr && n->form->name != Var::form_name);
    if (n != nullptr) n->form->inspect(*n, *this);
    text += ")";
  }
  void number(const Variable* x) {
    text += " x" + std::to_string(std::find(bound_.rbegin(), bound_.rend(), x) - bound_.rbegin());
  }

  void visit(Type& t) override { node(t); }
  void visit(Maybe<Type>& t) override { node(t.value); }
  void visit(Scope& s) override { node(s.body); }
  void visit(Term& t) override { node(t.get()); }
  void visit(Name& label) override { text += " " + *label; }
  void visit(const Variable*& x) override { binds_ ? bound_.push_back(x) : number(x); }
  void visit(Maybe<const Variable*>& x) override { bound_.push_back(x); }
  void visit(Occurrence& x) override { x.free != nullptr ? number(x.free) : void(text += std::to_string(x.index)); }
  void visit(Constant& c) override { text += " " + spell(c); }
  void visit(Operator& op) override { text += std::to_string(static_cast<int>(op)); }
  void visit(std::vector<Labelled>& fields) override {
    for (Labelled& field : fields) visit(field.label), visit(field.term);
  }

  std::vector<const Variable*> bound_;
  bool binds_ = false;
};

// `x: S, y: T |- j` becomes `assume x: S; assume y: T; query j`.
std::string as_program(std::string line, bool has_context) {
  line.erase(0, line.find(": ") + 2);
  if (line.starts_with("dynamic ")) line.erase(0, 8);
  if (!has_context) return "query " + line;
  std::size_t turnstile = line.find(" |- ");
  std::string program = "assume ";
  int depth = 0;
  for (char c : line.substr(0, turnstile)) {
    depth += static_cast<int>(c == '{' || c == '(') - static_cast<int>(c == '}' || c == ')');
    program += c == ',' && depth == 0 ? "; assume" : std::string(1, c);
  }
  return program + "; query " + line.substr(turnstile + 4);
}

void check_reads_back(const Verified& v) {
  INFO(v.line);
  Session session(v.syntax.calculus, {.unchecked = true});
  Transcript heard;
  REQUIRE(session.check("line", as_program(v.line, !v.bindings.empty()), heard) == Status::success);
  const Statement& query = session.statements().back();
  std::vector<const Binding*> assumed;
  for (Context b = query.context; b != nullptr; b = b->parent) assumed.insert(assumed.begin(), b);
  CHECK(Spelling(assumed, query.term.get(), query.left, query.type).text ==
        Spelling(v.bindings, v.claim.term, v.claim.left, v.claim.type).text);
  CHECK(v.claim.dynamic == (v.line.find(": dynamic ") == v.line.find(':')));
}

}  // namespace

TEST_CASE("a verified line reads back, whichever field of the file is changed") {
  using Json = nlohmann::json;
  const std::vector<Json> junk{nullptr, 0,   1,      2,       true,    -1,  UINT64_MAX,    "",     "x",
                               "X",     "a", "Bool", "apply", "value", "-", "x: Int |- 1", "a\nb", "if"};
  std::size_t accepted = 0;
  std::size_t refused = 0;
  for (auto [name, program] : {
           std::pair{"fsub", "type I = Int; assume X <: I; query ΛY. λx:X. x + 1 : ∀Y. X -> I"},
           {"dsubbotandorrecfixmut", R"(query λx:{Type}. λy:x.Type. {a = y, b = "s"} : Top)"},
           {"dot", "val o = new {z => type A = Int; def m(x: z.A) = x}; query dynamic o.A <: Int"},
       }) {
    Json valid = Json::parse(derivations_of(rung(name), program));
    Json leaves = valid.flatten();
    std::size_t turn = 0;
    for (const auto& leaf : leaves.items()) {
      bool is_printed = !leaf.key().starts_with("/nodes") && !leaf.key().ends_with("/text");
      for (const Json& value : junk) {
        if (!is_printed && ++turn % 7 != 0) continue;
        INFO(leaf.key(), " = ", value.dump());
        Json& field = valid[Json::json_pointer(leaf.key())];
        Json before = std::exchange(field, value);
        try {
          verify_derivations(rung(name), valid.dump(), [](const Verified& v) { check_reads_back(v); });
          ++accepted;
        } catch (const Diagnostic&) {
          ++refused;
        }
        field = before;
      }
    }
  }
  CHECK(accepted > 500);
  CHECK(refused > 2000);
}

TEST_CASE("the verified lines of random programs read back") {
  for (const Calculus* calculus : ladder()) {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
      verify_derivations(*calculus, derivations_of(*calculus, Generator(*calculus, seed).program()),
                         [](const Verified& v) {
                           // `assume` cannot state the type closure `X = T` of a dynamic claim.
                           auto is_closure = [&](const Binding* b) {
                             return b->origin == Origin::value && is_type_variable(b->variable);
                           };
                           if (std::ranges::none_of(v.bindings, is_closure)) check_reads_back(v);
                         });
    }
  }
}

}  // namespace f2dot::test
