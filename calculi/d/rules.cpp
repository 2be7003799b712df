#include "calculi/d/rung.hpp"
#include "common/proof/audit.hpp"

namespace f2dot {
namespace {

// G[x] |- x :! {L: S..U}, for the selection x.L.
const Member& looked_up(Audit& a, const Selection& selection) {
  const auto& member = a.shaped<Member>(a.lookup(selection.x.free));
  a.require(member.label == selection.label, "the labels differ");
  return member;
}

// The subterms and labels of a term.
struct Parts final : FieldVisitor {
  explicit Parts(const TermNode* term) { term->form->inspect(*term, *this); }
  void visit(Term& term) override { terms.push_back(term.get()); }
  void visit(Name& label) override { labels.push_back(label); }

  std::vector<const TermNode*> terms;
  std::vector<Name> labels;
};

}  // namespace

bool is_writable(D, const Syntax& syntax, const Fun& t) { return t.label == syntax.apply_label; }
bool is_writable(D, const Syntax& syntax, const Member& t) {
  return t.label == syntax.type_label && same(t.lower, t.upper);
}
bool is_writable(D, const Syntax& syntax, const Selection& t) { return t.label == syntax.type_label; }

const Rule rule::Fun{
    "Fun",
    Judgement::subtyping,
    "G |- S2 <: S1   G, x: S2 |- U1 <: U2",
    "G |- (x: S1) -> U1 <: (x: S2) -> U2",
    [](Audit& a) {
      const auto& one = a.left<f2dot::Fun>();
      const auto& two = a.type<f2dot::Fun>();
      a.require(one.label == two.label, "the labels differ");
      a.subtype(two.parameter, one.parameter);
      const Variable* x = a.bind(two.parameter);
      a.subtype(a.syntax.open(one.result, x), a.syntax.open(two.result, x));
    },
};

const Rule rule::MemEq{
    "MemEq",
    Judgement::subtyping,
    "G |- T2 <: T1   G |- T1 <: T2",
    "G |- {Type = T1} <: {Type = T2}",
    [](Audit& a) {
      const auto& one = a.left<Member>();
      const auto& two = a.type<Member>();
      a.require(one.is_exact() && two.is_exact(), "a member is not exact");
      a.subtype(two.upper, one.upper);
      a.subtype(one.upper, two.upper);
    },
};

const Rule rule::MemAny{
    "MemAny",
    Judgement::subtyping,
    "",
    "G |- {Type = T} <: {Type}",
    [](Audit& a) {
      a.require(a.left<Member>().is_exact() && a.type<Member>().upper == nullptr, "the bounds do not fit");
    },
};

const Rule rule::Sel1{
    "Sel1",
    Judgement::subtyping,
    "G[x] |- x :! {L = S..U}",
    "G |- x.L <: U",
    [](Audit& a) { a.equal(looked_up(a, a.left<Selection>()).upper, a.type()); },
};

const Rule rule::Sel2{
    "Sel2",
    Judgement::subtyping,
    "G[x] |- x :! {L = S..U}",
    "G |- S <: x.L",
    [](Audit& a) { a.equal(looked_up(a, a.type<Selection>()).lower, a.left()); },
};

const Rule rule::TTyp{
    "TTyp",
    Judgement::typing,
    "",
    "G |- {Type = T} : {Type = T}",
    [](Audit& a) {
      a.equal(a.type<Member>().lower, a.term<TypeValue>().type);
      a.equal(a.type<Member>().upper, a.term<TypeValue>().type);
    },
};

const Rule rule::TAbsDependent{
    "TAbs",
    Judgement::typing,
    "G, x: S |- t : U",
    "G |- lambda x: S. t : (x: S) -> U",
    [](Audit& a) {
      const auto& t = a.term<Lambda>();
      const auto& function = a.type<f2dot::Fun>();
      a.equal(t.parameter, function.parameter);
      a.bind(t.x, t.parameter);
      a.typing(t.body, a.syntax.open(function.result, t.x));
    },
};

void check_call(Audit& a, const Term& function, Name label, const Term& argument, bool by_variable) {
  const auto& type = a.shaped<Fun>(a.typing(function));
  a.require(type.label == label, "the labels differ");
  a.typing(argument, type.parameter);
  // Unopened, a result that mentions x is not a well-formed type, so it cannot equal the conclusion's.
  a.equal(by_variable ? a.syntax.open(type.result, a.shaped<Var>(argument).x) : type.result.body, a.type());
}

const Rule rule::TFunVar{
    "TFunVar",
    Judgement::typing,
    "G |- t : (x: S) -> U   G |- y : S",
    "G |- t y : U[x := y]",
    [](Audit& a) { check_call(a, a.term<App>().function, a.syntax.apply_label, a.term<App>().argument, true); },
};

const Rule rule::TFun{
    "TFun",
    Judgement::typing,
    "G |- t : (x: S) -> U   G |- u : S   x not in U",
    "G |- t u : U",
    [](Audit& a) { check_call(a, a.term<App>().function, a.syntax.apply_label, a.term<App>().argument, false); },
};

const Rule rule::Recv{
    "Recv",
    Judgement::typing,
    "G |- t : S   G, r: S |- E[r] : T   r not in E or T   E is [] u, [].l or [].m(u)",
    "G |- E[t] : T",
    [](Audit& a) {
      const TermNode* term = a.node().term;
      a.require(term->form->role == Role::has_receiver, "the term has no receiver");
      Parts written(term);
      const Variable* r = a.bind(a.typing(written.terms[0]));
      const Derivation& use = a.premise(Judgement::typing);
      a.require(use.term->form == term->form, "the premise is about another term");
      Parts named(use.term);
      a.require(a.shaped<f2dot::Var>(named.terms[0]).x == r && named.labels == written.labels,
                "the premise is about another term");
      for (std::size_t i = 1; i < written.terms.size(); ++i) {
        a.require(same(named.terms[i], written.terms[i]), "the premise is about another term");
        a.require(!mentions(written.terms[i], r), "the receiver's name is not fresh");
      }
      a.equal(use.type, a.type());
    },
    Rule::restates,
};

const Rule rule::ValSel{
    "ValSel",
    Judgement::value,
    "H |- v : S   H |- S <: x.L",
    "H |- v : x.L",
    [](Audit& a) { a.subtype(a.other_type(), type_node(a.type<Selection>())); },
};

void add_rules(D, RuleSet& rules) {
  add_rules(Stlc{}, rules);
  rules.drop(rule::TAbs, rule::TApp);
  rules.add(rule::Trans, rule::Fun, rule::MemEq, rule::MemAny, rule::Sel1, rule::Sel2);
  rules.add(rule::Sub, rule::TTyp, rule::TAbsDependent, rule::TFunVar, rule::TFun, rule::Recv);
  rules.add_at_run_time(rule::ValSel);
}

}  // namespace f2dot
