#include "common/report/outline.hpp"

#include <set>

#include "common/proof/paper_form.hpp"
#include "common/report/json.hpp"
#include "common/report/verified_line.hpp"

namespace f2dot {
namespace {

std::string heading_of(const Session& session, const Statement& s) {
  std::string answer = !s.answer                 ? ""
                       : s.answer == Answer::yes ? " (yes)"
                       : s.answer == Answer::no  ? " (no)"
                                                 : " (undecided)";
  return "line " + std::to_string(session.sources().line(s.span)) + ": " + session.excerpt(s.span, 100) + answer;
}

const char* relation_of(Judgement judgement) {
  return judgement == Judgement::subtyping ? " <: " : judgement == Judgement::lookup ? " :! " : " : ";
}

Style with_symbols(Style style, bool unicode, std::size_t width) {
  style.width = width;
  style.unicode = unicode;
  return style;
}

}  // namespace

void print_claim(Printer& printer, const Claim& claim) {
  claim.left != nullptr ? printer.type(claim.left) : printer.term(claim.term);
  (printer << relation_of(claim.judgement)).type(claim.type);
}

std::vector<const Statement*> explainable(const Session& session, std::optional<std::size_t> line) {
  std::vector<const Statement*> chosen;
  for (const Statement& s : session.statements()) {
    bool is_there = !line || (session.sources().line(s.span) <= *line &&
                              *line <= session.sources().line({s.span.end - 1, s.span.end}));
    if (!s.is_imported && is_there && (s.answer || (s.proof != nullptr && !s.dynamic))) chosen.push_back(&s);
  }
  return chosen;
}

Outline::Outline(Session& session, const Statement& s, std::size_t limit, bool unicode, std::size_t width)
    : statement(s),
      heading(heading_of(session, s)),
      root(s.proof != nullptr ? in_papers_form(session.deriver(), s.proof, s.claimed_middles) : nullptr),
      session_(session),
      printer_(session.syntax(), with_symbols(session.style(s, limit), unicode, width)) {}

void Outline::cut(std::size_t depth) {
  constexpr std::size_t small = 4;
  struct Measure {
    std::size_t uses = 0, size = 1, height = 1;
  };
  std::vector<Proof> order = bottom_up({&root, 1});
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
  constexpr std::size_t most_bindings = 6, most_judgements = 20'000;
  judgements_ = 0;
  show(root, "");
  for (std::size_t i = 0; i < cited_.size(); ++i) {
    if (judgements_ > most_judgements) {
      first_left_out_ = i + 1;
      return;
    }
    std::vector<std::string> locals;
    name_variables(cited_[i]->context);
    for (Context b = cited_[i]->context; b != nullptr && !is_prefix(b, statement.claim.context); b = b->parent) {
      locals.insert(locals.begin(), locals.size() < most_bindings ? binding(*b) : "...");
      if (locals.size() > most_bindings) break;
    }
    show(cited_[i], cite(cited_[i]) + (locals.empty() ? "" : ", under " + join(locals, ", ")));
  }
}

std::string Outline::type(Type type) {
  std::string text = printer_.show(type);
  if (brief == 0 || unicode::length(text) <= brief) return text;
  auto [known, is_new] = type_numbers_.emplace(type->canonical, named_types_.size() + 1);
  if (is_new) named_types_.push_back(text);
  return "τ" + std::to_string(known->second);
}

// The cut keeps both ends, since the last step of a chain is what a rule is about.
std::string Outline::term(const TermNode* term) {
  constexpr std::size_t deepest = 32;
  Override top_only(printer_.deepest, brief_terms != 0 ? deepest : SIZE_MAX);
  std::string text = printer_.show(term);
  std::size_t length = unicode::length(text);
  if (brief_terms == 0 || length <= brief_terms) return text;
  std::size_t end = 0;
  for (std::size_t i = 0; i < length - brief_terms / 3; ++i) unicode::next(text, end);
  // Cut between words, where there are any.
  std::string head = unicode::cut(text, brief_terms / 2);
  if (std::size_t space = head.rfind(' '); space != std::string::npos) head.replace(space + 1, head.size(), "...");
  std::size_t space = text.find(' ', end);
  return head + text.substr(space != std::string::npos ? space : end);
}

// A local variable keeps its own name, and gets a number only if another in its context has that name already.
void Outline::name_variables(Context context) {
  std::vector<Context> unnamed;
  auto is_local = [](Context b) { return b != nullptr && b->variable->kind != Variable::Kind::global; };
  for (Context b = context; is_local(b) && !names_.contains(b); b = b->parent) unnamed.push_back(b);
  if (unnamed.empty()) return;
  std::set<std::string> taken;
  for (Context b = unnamed.back()->parent; is_local(b); b = b->parent) taken.insert(names_.at(b));
  for (auto b = unnamed.rbegin(); b != unnamed.rend(); ++b) {
    std::string own = (*b)->variable->name != nullptr ? *(*b)->variable->name : "_", name = own;
    auto is_global = [&] {
      const Meaning* meaning = session_.top_level().find(session_.syntax().names.find(name), statement.position);
      return !statement.claim.dynamic && meaning != nullptr && meaning->variable != nullptr;
    };
    for (std::size_t number = 2; (own != "_" && taken.contains(name)) || is_global(); ++number)
      name = own + std::to_string(number);
    taken.insert(names_[*b] = name);
    printer_.prefer((*b)->variable, name);
  }
}

// If they are too long to stand in the conclusion, they go by the name Γ.
std::string Outline::context_of_claim() {
  constexpr std::size_t most = 12;
  std::vector<std::string> bindings;
  for (const Binding* b : bindings_used(statement.claim, root)) {
    if (bindings.size() <= most) bindings.push_back(bindings.size() < most ? binding(*b) : "...");
  }
  std::string text = join(bindings, ", ");
  if (unicode::length(text) <= brief + brief / 4) return text;
  named_context_ = text;
  return "Γ";
}

std::string Outline::binding(const Binding& b) {
  if (brief != 0 && b.type != nullptr && unicode::length(printer_.show(b.type)) > brief) {
    return printer_.show(b.variable) +
           (printer_.syntax.calculus.has(Role::type_variable) && is_type_variable(b.variable) ? " <: " : ": ") +
           type(b.type);
  }
  return unicode::cut(printer_.show([&] { printer_.syntax.calculus.print_binding(printer_, b); }), 60);
}

// `H1`: the part of its environment that the type needs.
std::string Outline::environment(Context context, Type type) {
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
  return "H" + std::to_string(known->second + 1);
}

std::string Outline::closure(Context context, Type type) {
  return environment(context, type) + " " + printer_.show([&] { printer_.type(type, Level::atom); });
}

// `J1`: what subtyping has bound. J0 is nothing.
std::string Outline::hypotheses(Context context) {
  if (context == nullptr || context->origin != Origin::subtyping) return "J0";
  auto [known, is_new] = hypothesis_numbers_.emplace(context, hypotheses_.size());
  if (is_new) hypotheses_.push_back(context);
  return "J" + std::to_string(known->second);
}

std::string Outline::judgement(Proof proof, Proof parent) {
  ++judgements_;
  name_variables(parent != nullptr && !parent->binds.empty() ? parent->binds.back() : nullptr);
  name_variables(proof->context);
  const char* turnstile = printer_.style.unicode ? " ⊢ " : " |- ";
  const char* relation = relation_of(proof->judgement);
  Context context = proof->context;
  if (!statement.claim.dynamic) {
    std::vector<std::string> bound;
    for (Context b = context; parent != nullptr && std::ranges::count(parent->binds, b) != 0; b = b->parent)
      bound.insert(bound.begin(), binding(*b));
    if (std::string used = shows_context && proof == root ? context_of_claim() : ""; !used.empty()) bound = {used};
    std::string text = bound.empty() ? "" : join(bound, ", ") + turnstile;
    text += (proof->left != nullptr ? type(proof->left) : term(proof->term)) + relation;
    return text + type(proof->type);
  }
  if (proof->judgement == Judgement::value) {
    std::string text = environment(context, proof->type) + turnstile + printer_.show(proof->term) + relation;
    return text + printer_.show(proof->type);
  }
  // A premise that does not need the rule's variable is shown under it all the same, as the rule has it.
  bool is_last = parent != nullptr && !parent->binds.empty() && parent->premises.back() == proof;
  std::string text = hypotheses(is_last ? parent->binds.back() : context) + turnstile;
  text += (proof->left != nullptr ? closure(context, proof->left) : printer_.show(proof->term)) + relation;
  return text + closure(context, proof->type);
}

std::vector<std::string> Outline::environments() {
  std::vector<std::string> lines;
  for (const std::string& text : named_types_) lines.push_back("τ" + std::to_string(lines.size() + 1) + " = " + text);
  if (!named_context_.empty()) lines.insert(lines.begin(), "Γ = " + named_context_);
  if (first_left_out_ != 0) {
    lines.push_back("Lemma " + std::to_string(first_left_out_) +
                    " and those after it are left out, since the tree is too large; --format json has all of it");
  }
  if (statement.claim.dynamic) lines.emplace_back("J0 is empty");
  auto is_type = [&](const Binding* b) {
    return is_type_variable(b->variable) && session_.syntax().calculus.has(Role::type_variable);
  };
  for (std::size_t i = 1; i < hypotheses_.size(); ++i) {
    const Binding* b = hypotheses_[i];
    std::string line = "J" + std::to_string(i) + " is " + hypotheses(b->parent) + ", " + printer_.show(b->variable);
    lines.push_back(b->type == nullptr ? line : line + (is_type(b) ? " <: " : ": ") + closure(b, b->type));
  }
  for (std::size_t i = 0; i < environments_.size(); ++i) {
    std::vector<std::string> values;
    for (const Binding* b : std::vector(environments_[i])) {
      std::string name = printer_.show(b->variable);
      values.push_back(name + (is_type(b) ? " = the type " : " = a value of type ") + closure(b, b->type));
    }
    lines.push_back("H" + std::to_string(i + 1) + (values.empty() ? " is empty" : " has " + join(values, "; ")));
  }
  return lines;
}

}  // namespace f2dot
