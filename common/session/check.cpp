// One statement, elaborated and typed. It is tried as it is written, and only if that fails is anything filled in.
#include <set>

#include "common/session/session.hpp"
#include "common/session/warnings.hpp"
#include "common/syntax/shapes.hpp"

namespace f2dot {
namespace {

using elaborate::Mode;

// The types in the head of a `def` are part of both its term and its type, and so are looked at twice.
std::vector<Diagnostic> without_repeats(std::vector<Diagnostic> all) {
  if (all.size() <= 1) return all;
  std::set<std::uint32_t> places;
  std::erase_if(all, [&](const Diagnostic& one) { return !places.insert(one.span.begin).second; });
  return all;
}

// A query asks about its term as it is written; but the term of a dynamic one has to run.
bool is_question(const Statement& s) { return s.kind == StatementKind::typing_query && !s.dynamic; }

}  // namespace

elaborate::Setting Session::setting(const Statement& s) {
  return {typer_, top_level_, knowledge_, *this, sources_, context_, s.position, !options_.only_forms};
}

void Session::add(const surface::Statement& written, From from) {
  auto position = static_cast<std::uint32_t>(statements_.size());
  bool hypothetical =
      position != 0 && (statements_.back().hypothetical || statements_.back().kind == StatementKind::assumption);
  // An imported query is checked, but nobody hears its answer; so it needs no values.
  Statement& s =
      statements_.emplace_back(Statement{.kind = written.kind,
                                         .span = working_on_ = written.span,
                                         .position = position,
                                         .term_span = written.term_span,
                                         .name = written.kind != StatementKind::import ? written.name : nullptr,
                                         .dynamic = written.dynamic && from == From::own,
                                         .hypothetical = hypothetical,
                                         .context = context_,
                                         .is_hidden = written.is_hidden,
                                         .is_imported = from != From::own,
                                         .is_implicit = from == From::library});
  search_.next_statement(options_.explains || options_.verify || options_.monitoring != Monitoring::none ||
                         has_dynamic_query_);
  bool is_skipped = options_.only_forms || (options_.unchecked && s.is_query());
  const std::vector<surface::Gap>& gaps = written.remarks.gaps;
  reset(typer_.holes);
  for (const surface::Gap& gap : gaps) typer_.holes[key(gap.span.begin)] = {};
  Draft made = draft(setting(s), written, Mode::as_written);
  Typing typing = is_skipped ? Typing{} : type_or_infer(s, written, made);
  s.term = made.term;
  s.left = made.left;
  s.middles = made.middles;
  s.type = made.type;
  s.parameters = made.parameters;
  s.definition = made.definition;
  s.has_scalas_meaning = made.has_scalas_meaning;
  s.inferences = std::move(made.inferences);

  std::vector<Diagnostic> errors = made.errors;
  if (is_question(s)) {
    s.malformed = made.type_errors;
  } else if (errors.empty() && !is_skipped && (!options_.unchecked || made.cannot_run)) {
    errors = made.type_errors;
  }
  if (s.dynamic && hypothetical && !is_skipped) {
    errors.push_back(
        {Status::rejected, s.span, "`query dynamic` needs values, and nothing is evaluated after an `assume`"});
  }
  if (!gaps.empty()) errors = things_to_do(s, gaps);
  bool is_sound = errors.empty() && !made.depends_on_error;
  if (is_sound && options_.unchecked && !made.failure) {
    if (s.kind == StatementKind::binding) s.type = typing.proof != nullptr ? typing.proof->type : unknown_type(syntax_);
  } else if (is_sound) {
    errors = conclude(s, made, std::move(typing));
    is_sound = errors.empty();
    if (options_.verify) verify(s);
    if (is_sound) warn_after_typing(s, written, made);
  } else if (gaps.empty() && !options_.unchecked && !s.is_query() && !made.unbound_variables.empty() &&
             !made.needs_inference) {
    std::ranges::move(further_errors(s, made, made.unbound_variables), std::back_inserter(errors));
  }
  // A binding in error keeps the type that it declares, so that the statements after it can still be checked.
  if (!is_sound && s.kind == StatementKind::binding) {
    elaborate::Elaboration e(setting(s), Mode::as_written, s.span);
    s.type = elaborate::declared_type(e, written);
    is_sound =
        s.type != nullptr && written.remarks.errors.empty() && std::ranges::none_of(gaps, &surface::Gap::is_type);
  }
  bind(s, written.key, is_sound);
  made.warnings.insert(made.warnings.begin(), written.remarks.warnings.begin(), written.remarks.warnings.end());
  for (Diagnostic& warning : without_repeats(std::move(made.warnings)))
    s.warnings.push_back(placed(std::move(warning)));
  for (Diagnostic& error : without_repeats(std::move(errors))) problems_.push_back({position, std::move(error)});
}

Typing Session::type(const Statement& s, const Draft& made) {
  if (made.failure) return {nullptr, made.failure};
  if (!made.term || !made.is_whole()) return {};
  return typer_.statement({context_, made.term.get(), is_question(s) ? made.type : nullptr});
}

// Leaves in `made` the draft that the typing is of.
Typing Session::type_or_infer(const Statement& s, const surface::Statement& written, Draft& made) {
  Typing first = made.needs_inference ? Typing{} : type(s, made);
  bool may_infer = made.lacks_types || (made.is_whole() && (made.needs_inference || (first.error && !is_question(s))));
  if (!may_infer) return first;
  Mode mode = is_question(s) ? Mode::parameters : Mode::inferring;
  Draft second = draft(setting(s), written, mode);
  // Inference saw the first type of each term that has several. The one that it needed may be another.
  if (second.has_choices && type(s, second).error) {
    Override all_at_once(typer_.narrowing.only_hopes, true);
    second = draft(setting(s), written, mode);
  }
  bool fails_alike = second.failure && first.error && second.failure->span.begin == first.error->span.begin;
  bool is_no_better = !second.has_filled_in && (!second.failure || fails_alike);
  if (!made.needs_inference && (is_no_better || (options_.unchecked && second.failure))) return first;
  Typing typing = type(s, second);
  // More budget might have shown that it is right as it is written.
  if (typing.proof == nullptr && first.error && first.error->undecided) return first;
  if (second.failure) second.type = made.type;
  made = std::move(second);
  return typing;
}

std::vector<Diagnostic> Session::further_errors(const Statement& s, const Draft& made,
                                                const std::vector<Span>& excused) {
  std::vector<Diagnostic> all;
  for (const TypeError& error :
       s.term ? typer_.further_errors({context_, s.term.get(), nullptr}, excused) : std::vector<TypeError>{}) {
    // Inference has not got that far.
    if (made.has_filled_in || !made.has_call || !lacks_type_argument(syntax_, error))
      all.push_back(put_in_words(s, error));
  }
  return all;
}

// Each link is proved on its own, and Trans joins them. A link that is `no` outweighs one that is undecided.
void Session::prove_chain(Statement& s, Context context, const std::vector<Type>& chain) {
  s.claim = {Judgement::subtyping, context, nullptr, chain.front(), chain.back(), s.dynamic};
  s.claimed_middles.assign(chain.begin() + 1, chain.end() - 1);
  s.answer = Answer::yes;
  s.proof = nullptr;
  for (std::size_t i = 1; i < chain.size() && s.answer != Answer::no; ++i) {
    Goal link{context, chain[i - 1], chain[i]};
    Verdict verdict = search_.prove(link);
    s.proof =
        s.answer == Answer::yes && verdict.proof != nullptr ? search_.trans(context, s.proof, verdict.proof) : nullptr;
    if (verdict.proof != nullptr) continue;
    s.answer = verdict.answer;
    s.failure = std::make_shared<TypeError>(TypeError{
        .span = s.span,
        .message =
            chain.size() > 2 ? Phrase{"the link from ", link.left, " to ", link.right, " is not proved"} : Phrase{},
        .goal = link,
        .undecided = verdict.answer == Answer::undecided,
        .growth = verdict.growth});
  }
}

// Answers a query, or gives a statement its type. Returns its errors.
std::vector<Diagnostic> Session::conclude(Statement& s, const Draft& made, Typing typing) {
  if (s.kind == StatementKind::subtype_query && !s.dynamic && !typing.error) prove_chain(s, context_, s.chain());
  if (is_question(s) && s.term) {
    s.answer = typing.proof != nullptr                   ? Answer::yes
               : typing.error && typing.error->undecided ? Answer::undecided
                                                         : Answer::no;
    if (typing.error) s.failure = std::make_shared<TypeError>(std::move(*typing.error));
  } else if (typing.error) {
    std::vector<Diagnostic> all{put_in_words(s, *typing.error)};
    if (std::optional<Diagnostic> cause = outlived_type(typer_)) all[0].notes.push_back(cause->message);
    if (!typing.error->undecided)
      std::ranges::move(further_errors(s, made, {typing.error->span}), std::back_inserter(all));
    return all;
  } else if (s.term) {
    s.typing = typing.proof;
    if (!s.is_query()) s.type = typing.proof->type;
  }
  if (!s.term) return {};
  s.proof = typing.proof;
  s.claim = {Judgement::typing, context_, s.term.get(), nullptr, s.dynamic ? typing.proof->type : s.type};
  return {};
}

void Session::warn_after_typing(const Statement& s, const surface::Statement& written, Draft& made) {
  if (!s.term || s.is_imported) return;
  if (std::optional<Diagnostic> warning = s.proof != nullptr ? outlived_type(typer_) : std::nullopt)
    made.warnings.push_back(*warning);
  if (s.proof != nullptr && made.has_call)
    std::ranges::move(bot_passed_as_type(syntax_, sources_, s.proof), std::back_inserter(made.warnings));
  if (!is_question(s) || s.answer != Answer::no || !s.malformed.empty() || as<Var>(s.term) != nullptr) return;
  Draft inferred = draft(setting(s), written, Mode::inferring);
  if (!inferred.has_filled_in || type(s, inferred).proof == nullptr) return;
  Printer printer(syntax_, brief_style(s, SIZE_MAX / 8));
  made.warnings.push_back(only_as_written(sources_, printer, s.term_span, inferred.inferences));
}

void Session::bind(Statement& s, Name key, bool is_sound) {
  if (key == nullptr) return;
  Meaning meaning{s.position};
  // A trait may have the name of an upper-case term, and the two do not hide each other.
  bool is_value = syntax_.names.mark(key) == Names::Mark::value;
  if (is_sound && s.kind == StatementKind::abbreviation) {
    meaning.abbreviation = s.parameters.empty() ? syntax_.abbreviate(s.type, syntax_.alias(key)) : s.type;
    meaning.parameters = s.parameters;
  } else if (is_sound && s.kind != StatementKind::import) {
    meaning.variable = s.variable =
        knowledge_.variable(key, {is_value ? key : s.name, rank_at(s.position), Variable::Kind::global, s.position});
    context_ = search_.extend(context_, s.variable, s.type);
  }
  bool is_listed = !s.is_hidden && !is_value && !(s.is_implicit && s.kind == StatementKind::binding);
  top_level_.bind(is_listed ? s.name : nullptr, key, std::move(meaning));
}

void Session::verify(const Statement& s) {
  std::optional<Flaw> flaw = s.proof != nullptr ? rule_checker_.check(s.proof, s.claim) : std::nullopt;
  if (!flaw) return;
  throw Diagnostic{
      Status::internal,
      s.span,
      "the rule checker refuses the type checker's derivation",
      {(flaw->node != nullptr ? "at a use of " + std::string(flaw->node->rule->name) + ": " : "") + flaw->reason}};
}

}  // namespace f2dot
