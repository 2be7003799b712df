// Derivations built by hand, each sound but for one side condition.
#include "calculi/dsubbotandorrecfix/rung.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// A context and some types, from a program of `assume`s and abbreviations.
class Workshop {
 public:
  Workshop(const char* calculus, const std::string& program)
      : session_(rung(calculus), {}), syntax(session_.syntax()), search(syntax, default_budget), typer(search) {
    Transcript heard;
    REQUIRE(session_.check("test", program + "\nunit", heard) == Status::success);
    context = session_.statements().back().context;
  }

  const Statement& named(std::string_view name) {
    return *std::ranges::find_if(session_.statements(),
                                 [&](const Statement& s) { return s.name != nullptr && *s.name == name; });
  }
  Type type(std::string_view name) { return named(name).type; }

  Proof node(const Rule& rule, Judgement judgement, Context in, const TermNode* term, Type t,
             std::initializer_list<Proof> premises = {}, Context inner = nullptr) {
    return search.derive({&rule, judgement, in, term, nullptr, t, premises, {&inner, inner != nullptr ? 1U : 0U}});
  }
  Proof about(const Variable* x, const Rule& rule, Judgement judgement, Context in, Type t,
              std::initializer_list<Proof> premises = {}) {
    return node(rule, judgement, in, search.var(x), t, premises);
  }
  Proof prove(Context in, Type left, Type right) {
    Proof proof = search.prove({in, left, right}).proof;
    REQUIRE(proof != nullptr);
    return proof;
  }

  std::string verdict(Proof p) {
    std::optional<Flaw> flaw = RuleChecker(syntax).check(p);
    return flaw ? flaw->reason : "fine";
  }

 private:
  Session session_;

 public:
  Syntax& syntax;
  Search search;
  Typer typer;
  Context context = nullptr;
};

}  // namespace

// With z: p.B, packing gives z :! {z => p.B}, which z.A's bounds take to {z => p.C}. Unpacked, z has the member K,
// whose bounds prove p.B <: p.C. That is all that corpus/goes-wrong/packing-in-a-selection.f2d lacks.
TEST_CASE("the unsound derivation that packs inside a selection is refused") {
  Workshop w("dot",
             "val p = new {p => type B = {type A: {z => p.B} .. {z => p.C}}; type C = {type K: p.B .. p.C} & Bot}\n"
             "type B = p.B; type C = p.C; type SB = {z => p.B}; type SC = {z => p.C}; type K = {type K: p.B .. p.C}");
  Context inner = w.search.suppose_self(w.context, form_of<Self>(w.type("SB")).body);
  const Variable* z = inner->variable;
  Proof declared = w.about(z, rule::Var, Judgement::lookup, inner, w.type("B"));
  Proof packed = w.about(z, rule::VarPack, Judgement::lookup, inner, w.type("SB"), {declared});
  Proof crossed = w.search.sub(inner, packed, w.prove(inner, w.type("SB"), w.type("SC")));
  Proof unpacked = w.about(z, rule::VarUnpack, Judgement::lookup, inner, w.type("C"), {crossed});
  Proof member = w.search.sub(inner, unpacked, w.prove(inner, w.type("C"), w.type("K")));
  Type selection = w.syntax.type(Selection{{z}, w.syntax.names.intern("K")});
  Proof bodies = w.search.trans(inner, w.search.subtyping(rule::Sel2, {inner, w.type("B"), selection}, {member}),
                                w.search.subtyping(rule::Sel1, {inner, selection, w.type("C")}, {member}));
  Proof unsound = w.search.subtyping(rule::BindX, {w.context, w.type("SB"), w.type("SC")}, {bodies}, {inner});
  CHECK(w.verdict(unsound) == "a lookup may use only Var, VarUnpack and Sub");
  // The steps around the packing are sound.
  for (Proof step : {declared, crossed->premises[1], member->premises[1]}) CHECK(w.verdict(step) == "fine");
  CHECK(w.verdict(packed) != "fine");
}

TEST_CASE("a lookup of x may not see what subtyping bound after x") {
  Workshop w("dsubbot", "assume x: {Type <: Int}; type Bad = {Type = Top..Bot}");
  const Variable* x = w.named("x").variable;
  Context later = w.search.suppose(w.context, nullptr, w.type("Bad"));
  CHECK(w.verdict(w.about(x, rule::Var, Judgement::lookup, w.context, w.type("x"))) == "fine");
  CHECK(w.verdict(w.about(x, rule::Var, Judgement::lookup, later, w.type("x"))) == "a lookup of x must be in G[x]");
}

TEST_CASE("a selection needs a lookup, not a typing") {
  Workshop w("dsubbot", "assume x: {Type <: Int}; type S = x.Type; type I = Int");
  Proof typing = w.about(w.named("x").variable, rule::Var, Judgement::typing, w.context, w.type("x"));
  CHECK_HAS(w.verdict(w.search.subtyping(rule::Sel1, {w.context, w.type("S"), w.type("I")}, {typing})),
            "wrong kind of judgement");
}

TEST_CASE("scoping, freshness and weakening") {
  Workshop w("dsubbot",
             "assume x: {Type = Top..Bot}; type S = x.Type; type F = Int -> Int; type I = Int; type B = Bool");
  CHECK_HAS(w.verdict(w.search.refl(nullptr, w.type("S"))), "out of scope");

  Proof absurd = w.prove(w.context, w.type("I"), w.type("B"));
  Proof smuggled = w.search.subtyping(rule::Trans, {nullptr, w.type("I"), w.type("B")},
                                      {absurd, w.search.refl(nullptr, w.type("B"))});
  CHECK_HAS(w.verdict(smuggled), "assumes more");

  auto function_rule = [&](Context inner) {
    Proof same_type = w.search.refl(nullptr, w.type("I"));
    return w.verdict(
        w.search.subtyping(rule::Fun, {w.context, w.type("F"), w.type("F")}, {same_type, same_type}, {inner}));
  };
  CHECK(function_rule(w.search.suppose(w.context, nullptr, w.type("I"))) == "fine");
  CHECK_HAS(function_rule(w.search.extend(w.context, w.named("x").variable, w.type("I"), Origin::subtyping)),
            "not fresh");
  CHECK_HAS(function_rule(w.search.suppose(w.context, nullptr, w.type("B"))), "`G, x: S2 |- U1 <: U2`: two types");
  CHECK_HAS(function_rule(w.search.suppose(w.context, nullptr, w.type("I"), Origin::term)), "binds a variable");
}

TEST_CASE("a let's variable may not escape") {
  Workshop w("dsub", "val f = let t = {Type = Int} in λx:t.Type. x");
  Derivation let = *w.named("f").proof;
  std::array premises{let.premises[0], precise(let.premises[1])};
  let.premises = premises;
  let.type = premises[1]->type;
  CHECK_HAS(w.verdict(&let), "out of scope");
}

TEST_CASE("the shape of mu") {
  Workshop w("dsubbotandorrecfix", "type Bad = {Type = Top..Bot}; val v = λy:Top. y; type R = {a: Int}");
  const Variable* x = w.search.fresh(w.context, nullptr);
  auto fixpoint = [&](Type annotation, const Term& body) {
    Context inner = w.search.extend(w.context, x, annotation);
    Proof typed = w.typer.statement({inner, body.get(), annotation}).proof;
    REQUIRE(typed != nullptr);
    const TermNode* mu = w.search.keep(w.syntax.term({}, Mu{x, annotation, body}));
    return w.verdict(w.node(rule::TMu, Judgement::typing, w.context, mu, w.syntax.type(Self{{nullptr, annotation}}),
                            {typed}, inner));
  };
  Name a = w.syntax.names.intern("a");
  CHECK(fixpoint(w.type("R"), w.syntax.term({}, Record{{{a, w.syntax.term({}, Const{Int{1}})}}})) == "fine");
  CHECK_HAS(fixpoint(w.type("R"), w.syntax.term({}, Record{{{a, w.syntax.term({}, Select{w.search.var(x), a})}}})),
            "v is a value");
  CHECK_HAS(fixpoint(w.type("Bad"), w.syntax.term({}, TypeValue{w.syntax.greatest})), "by TAbs, TTyp or TRec");
}

TEST_CASE("the conclusion must be the claim, and the rule the rung's") {
  Workshop w("fsub", "type I = Int; type B = Bool");
  Proof proof = w.search.refl(nullptr, w.type("I"));
  CHECK_HAS(
      RuleChecker(w.syntax).check(proof, {Judgement::subtyping, nullptr, nullptr, w.type("I"), w.type("B")})->reason,
      "not the statement claimed");
  CHECK_HAS(w.verdict(w.search.subtyping(rule::Bot, {nullptr, w.type("I"), w.type("B")})), "no such rule");
}

}  // namespace f2dot::test
