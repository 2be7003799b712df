#include "common/report/outline.hpp"

#include "common/report/json.hpp"

namespace f2dot {
namespace {

std::string heading_of(const Session& session, const Statement& s) {
  std::string answer = !s.answer                 ? ""
                       : s.answer == Answer::yes ? " (yes)"
                       : s.answer == Answer::no  ? " (no)"
                                                 : " (undecided)";
  return "line " + std::to_string(session.sources().line(s.span)) + ": " + session.excerpt(s.span, 100) + answer;
}

}  // namespace

std::string show_claim(Printer& printer, const Claim& claim) {
  std::string subject = claim.left != nullptr ? printer.show(claim.left) : printer.show(claim.term);
  const char* relation = claim.judgement == Judgement::subtyping ? " <: "
                         : claim.judgement == Judgement::lookup  ? " :! "
                                                                 : " : ";
  return subject + relation + printer.show(claim.type);
}

std::vector<const Statement*> explainable(const Session& session, std::optional<std::size_t> line) {
  std::vector<const Statement*> chosen;
  for (const Statement& s : session.statements()) {
    bool is_there = !line || (session.sources().line(s.span) <= *line &&
                              *line <= session.sources().line({s.span.end - 1, s.span.end}));
    if (is_there && (s.answer || (s.proof != nullptr && !s.dynamic))) chosen.push_back(&s);
  }
  return chosen;
}

Outline::Outline(Session& session, const Statement& s, std::size_t limit, bool unicode)
    : statement(s), heading(heading_of(session, s)), session_(session), style_(session.style(s, limit)) {
  style_.unicode = unicode;
}

void Outline::cut(std::size_t depth) {
  constexpr std::size_t small = 4;
  struct Measure {
    std::size_t uses = 0, size = 1, height = 1;
  };
  std::vector<Proof> order = bottom_up({&statement.proof, 1});
  Map<Proof, Measure> measures;
  for (Proof proof : order) {
    for (Proof premise : proof->premises) ++measures[premise].uses;
  }
  for (Proof proof : order) {
    Measure m = measures[proof];
    for (Proof premise : proof->premises) {
      Measure part = is_lemma(premise) ? Measure{} : measures[premise];
      m.size += part.size;
      m.height = std::max(m.height, part.height + 1);
    }
    measures[proof] = m;
    if (m.uses != 0 && ((m.uses > 1 && m.size > small) || m.height >= depth)) make_lemma(proof);
  }
}

std::string Outline::cite(Proof lemma) {
  std::size_t& number = lemmas_[lemma];
  if (number == 0) {
    cited_.push_back(lemma);
    number = cited_.size();
  }
  return "Lemma " + std::to_string(number);
}

void Outline::each_tree(FunctionRef<void(Proof, const std::string&)> show) {
  constexpr std::size_t most_bindings = 6;
  show(statement.proof, "");
  for (std::size_t i = 0; i < cited_.size(); ++i) {  // NOLINT(modernize-loop-convert): showing one may cite more
    std::vector<std::string> locals;
    for (Context b = cited_[i]->context; b != nullptr && !is_prefix(b, statement.claim.context); b = b->parent) {
      locals.insert(locals.begin(), locals.size() < most_bindings ? binding(*b) : "...");
      if (locals.size() > most_bindings) break;
    }
    show(cited_[i], cite(cited_[i]) + (locals.empty() ? "" : ", under " + join(locals, ", ")));
  }
}

std::string Outline::binding(const Binding& b) {
  Style brief = style_;
  brief.limit = 60;
  Printer printer(session_.syntax(), brief);
  return printer.show([&] { printer.syntax.calculus.print_binding(printer, b); });
}

// `H1 T`, where H1 is the part of its environment that T needs.
std::string Outline::closure(Context context, Type type) {
  std::vector<const Binding*> values;
  std::vector<std::uint64_t> ranks;
  for (const Variable* x : free_variables(type)) {
    const Binding* b = find(context, x);
    if (b->origin != Origin::value) continue;
    values.push_back(b);
    ranks.push_back(x->rank);
  }
  std::ranges::sort(ranks);
  auto [known, is_new] = environment_numbers_.emplace(ranks, environments_.size());
  if (is_new) environments_.push_back(values);
  Printer printer(session_.syntax(), style_);
  return "H" + std::to_string(known->second + 1) + " " + printer.show([&] { printer.type(type, Level::atom); });
}

std::string Outline::judgement(Proof proof, Proof parent) {
  bool is_under = parent != nullptr && parent->inner != nullptr && proof->context == parent->inner;
  std::string prefix = is_under ? binding(*parent->inner) + (style_.unicode ? " ⊢ " : " |- ") : "";
  Printer printer(session_.syntax(), style_);
  if (!statement.claim.dynamic) return prefix + show_claim(printer, conclusion_of(proof));
  std::string subject = proof->left != nullptr
                            ? closure(proof->context, proof->left) + " <: "
                            : printer.show(proof->term) + (proof->judgement == Judgement::lookup ? " :! " : " : ");
  return prefix + subject + closure(proof->context, proof->type);
}

std::vector<std::string> Outline::environments() {
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < environments_.size(); ++i) {
    std::vector<std::string> values;
    for (const Binding* b : std::vector(environments_[i])) {
      bool is_type = is_type_variable(b->variable) && session_.syntax().calculus.has_form("TVar");
      values.push_back(*b->variable->name + (is_type ? " = the type " : " = a value of type ") + closure(b, b->type));
    }
    lines.push_back("H" + std::to_string(i + 1) + (values.empty() ? " is empty" : " has " + join(values, "; ")));
  }
  return lines;
}

}  // namespace f2dot
