// From a source to checked statements.
#include <set>

#include "common/session/conflict.hpp"
#include "common/session/session.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot {
namespace {

// The types in the head of a `def` are part of both its term and its type, and so are looked at twice.
std::vector<Diagnostic> without_repeats(std::vector<Diagnostic> all) {
  if (all.size() <= 1) return all;
  std::set<std::uint32_t> places;
  std::erase_if(all, [&](const Diagnostic& one) { return !places.insert(one.span.begin).second; });
  return all;
}

}  // namespace

Status Session::check(const std::string& name, std::string bytes, Listener& listener) {
  constexpr std::size_t source_for_a_budget = 128U << 10U;
  std::size_t first = statements_.size();
  std::vector<Diagnostic> problems;
  // A goal may be as large as the program, and linear work must never count as giving up.
  std::uint64_t shares = 1 + bytes.size() / source_for_a_budget;
  search_.budget = std::max(search_.budget, std::min(options_.budget, UINT64_MAX / 2 / shares) * shares);
  working_on_ = {};
  Status status = guarded(listener, [&] {
    Conflict conflict;
    auto look_ahead = [&](const surface::Program& program) {
      conflict.look_at(program);
      has_dynamic_query_ = has_dynamic_query_ || std::ranges::any_of(program.statements, &surface::Statement::dynamic);
    };
    try {
      expander_.expand(sources_.add(name, std::move(bytes)), look_ahead,
                       [&](surface::Statement& one) { add(one, problems); });
    } catch (Diagnostic& problem) {
      if (problem.status == Status::outside) conflict.explain(problem, sources_);
      throw;
    }
  });
  if (status == Status::success) {
    for (std::size_t i = first; i < statements_.size(); ++i) {
      for (const Diagnostic& warning : statements_[i].warnings) listener.warning(warning);
    }
    std::ranges::stable_sort(problems, {}, [](const Diagnostic& problem) { return problem.span.begin; });
    for (const Diagnostic& problem : problems) status = worse(status, problem.status);
    for (Diagnostic& problem : problems) report(std::move(problem), listener);
  }
  if (status != Status::success) truncate(first);
  return status;
}

void Session::add(surface::Statement& written, std::vector<Diagnostic>& problems) {
  auto position = static_cast<std::uint32_t>(statements_.size());
  bool hypothetical =
      position != 0 && (statements_.back().hypothetical || statements_.back().kind == StatementKind::assumption);
  Statement& s = statements_.emplace_back(Statement{.kind = written.kind,
                                                    .span = working_on_ = written.span,
                                                    .position = position,
                                                    .name = written.name,
                                                    .dynamic = written.dynamic,
                                                    .hypothetical = hypothetical,
                                                    .context = context_,
                                                    .is_hidden = written.is_hidden,
                                                    .is_imported = written.is_imported});
  // An imported query is checked, but nobody hears its answer; so it needs no values.
  s.dynamic = s.dynamic && !s.is_imported;
  for (Diagnostic& warning : without_repeats(std::move(written.warnings)))
    s.warnings.push_back(placed(std::move(warning)));
  search_.next_statement(options_.explains || options_.verify || options_.monitoring != Monitoring::none ||
                         has_dynamic_query_);
  Lowering lowering(syntax_, top_level_, position, s.span);
  lower(s, written, lowering);

  std::vector<Diagnostic> errors = std::move(written.errors.empty() ? lowering.errors : written.errors);
  bool is_skipped = options_.unchecked && s.is_query();
  if (s.kind == StatementKind::typing_query && !s.dynamic) {
    s.malformed = std::move(lowering.type_errors);
  } else if (errors.empty() && !is_skipped && (!options_.unchecked || lowering.cannot_run)) {
    errors = std::move(lowering.type_errors);
  }
  if (s.dynamic && hypothetical && !is_skipped) {
    errors.push_back(
        {Status::rejected, s.span, "`query dynamic` needs values, and nothing is evaluated after an `assume`"});
  }
  bool is_sound = errors.empty() && !lowering.depends_on_error;
  if (is_sound && !options_.unchecked) {
    errors = type(s);
    is_sound = errors.empty();
    if (options_.verify) verify(s);
  } else if (!options_.unchecked && !s.is_query() && lowering.lacks_only_variables(errors.size())) {
    std::ranges::move(further_errors(s, lowering.unbound_variables), std::back_inserter(errors));
  }
  if (!is_sound && s.kind == StatementKind::binding) is_sound = (s.type = declared_type(written, position)) != nullptr;
  bind(s, written.key, is_sound);
  std::ranges::move(without_repeats(std::move(errors)), std::back_inserter(problems));
}

// A binding in error keeps the type that it declares, so that the statements after it can still be checked.
Type Session::declared_type(const surface::Statement& written, std::uint32_t position) {
  Lowering lowering(syntax_, top_level_, position, written.span);
  try {
    Type type = lowering.type(written.declared);
    // An abbreviation that lacks its arguments leaves its parameters behind.
    bool is_whole = type != nullptr && type->parameters == 0 && lowering.errors.empty() && !lowering.depends_on_error;
    return is_whole ? type : nullptr;
  } catch (const Diagnostic&) {
    return nullptr;  // below D, the type of a `def` is spelt with arrows that the rung lacks
  }
}

void Session::lower(Statement& s, const surface::Statement& written, Lowering& lowering) {
  if (written.term != nullptr) {
    s.term = lowering.term(written.term);
    s.term_span = written.term_span;
  }
  if (s.kind == StatementKind::abbreviation) {
    Meaning meaning = lowering.abbreviation(written.parameters, written.type);
    s.type = meaning.abbreviation;
    s.parameters = std::move(meaning.parameters);
    // The module has reported what is wrong with the definition.
    if (!lowering.depends_on_error) s.definition = lowering.type(written.definition);
    return;
  }
  s.left = lowering.type(written.left);
  bool is_bound = s.kind == StatementKind::assumption && unicode::starts_upper(*s.name);
  s.type = is_bound ? lowering.bound(written.type) : lowering.type(written.type);
}

std::vector<Diagnostic> Session::further_errors(const Statement& s, const std::vector<Span>& excused) {
  std::vector<Diagnostic> all;
  for (const TypeError& error : typer_.further_errors({context_, s.term.get(), nullptr}, excused))
    all.push_back(put_in_words(s, error));
  return all;
}

std::vector<Diagnostic> Session::type(Statement& s) {
  if (s.kind == StatementKind::subtype_query && !s.dynamic) {
    Verdict verdict = search_.prove({context_, s.left, s.type});
    s.answer = verdict.answer;
    s.claim = {Judgement::subtyping, context_, nullptr, s.left, s.type};
    s.proof = verdict.proof;
    if (s.proof == nullptr) {
      s.failure = std::make_shared<TypeError>(TypeError{.span = s.span,
                                                        .message = {},
                                                        .goal = Goal{context_, s.left, s.type},
                                                        .undecided = s.answer == Answer::undecided,
                                                        .growth = verdict.growth});
    }
  }
  if (!s.term) return {};

  bool is_question = s.is_query() && !s.dynamic;
  Typing typing =
      s.malformed.empty() ? typer_.statement({context_, s.term.get(), is_question ? s.type : nullptr}) : Typing{};
  if (is_question) {
    s.answer = typing.proof != nullptr                   ? Answer::yes
               : typing.error && typing.error->undecided ? Answer::undecided
                                                         : Answer::no;
    if (typing.error) s.failure = std::make_shared<TypeError>(std::move(*typing.error));
  } else if (typing.error) {
    std::vector<Diagnostic> all{put_in_words(s, *typing.error)};
    if (!typing.error->undecided) std::ranges::move(further_errors(s, {typing.error->span}), std::back_inserter(all));
    return all;
  } else {
    s.typing = typing.proof;
    if (!s.is_query()) s.type = typing.proof->type;
  }
  s.proof = typing.proof;
  s.claim = {Judgement::typing, context_, s.term.get(), nullptr, s.dynamic ? typing.proof->type : s.type};
  return {};
}

void Session::bind(Statement& s, Name key, bool is_sound) {
  if (s.name == nullptr) return;
  Meaning meaning{s.position};
  if (is_sound && s.kind == StatementKind::abbreviation) {
    meaning.abbreviation = s.parameters.empty() ? syntax_.abbreviate(s.type, syntax_.alias(key)) : s.type;
    meaning.parameters = s.parameters;
  } else if (is_sound) {
    meaning.variable = s.variable = syntax_.variable({s.name, rank_at(s.position), Variable::Kind::global, s.position});
    context_ = search_.extend(context_, s.variable, s.type);
  }
  top_level_.bind(s.is_hidden ? nullptr : s.name, key, std::move(meaning));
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
