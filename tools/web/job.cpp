#include "tools/web/job.hpp"

#include "common/report/core.hpp"
#include "common/report/outline.hpp"
#include "common/report/trace.hpp"
#include "common/text/pieces.hpp"

namespace f2dot::web {
namespace {

// Where the statement that holds this byte starts.
std::size_t start_of_statement(const std::string& text, std::size_t at) try {
  Sources sources;
  Names names;
  const Source& source = sources.add("", text.substr(0, text.find('\n', at)));
  std::vector<Token> tokens = tokenize(source, names);
  std::size_t start = 0;
  for (Piece piece : pieces_of(tokens)) {
    if (piece.front().span.begin - source.base <= at) start = piece.front().span.begin - source.base;
  }
  return start;
} catch (const Diagnostic&) {
  return at != 0 ? text.rfind('\n', at - 1) + 1 : 0;
}

}  // namespace

Options options_of(const Json& request) {
  constexpr std::size_t message_width = 64;
  Options options{
      .engine = EngineKind::machine, .unchecked = request.value("unchecked", false), .message_width = message_width};
  const auto* engine = std::ranges::find(engine_names, request.value("engine", ""));
  if (engine != engine_names.end()) options.engine = static_cast<EngineKind>(engine - engine_names.begin());
  if (request.contains("fuel")) options.fuel = request["fuel"].get<Fuel>();
  options.collects_always = request.value("collectsAlways", false);
  return options;
}

Job::Job(const Json& request, const Calculus& rung)
    : request_(request),
      text_(request.at("text")),
      offsets_(text_),
      whole_(rung, options_of(request)),
      status_(whole_.check(file_name, text_, *this)) {}

void Job::reply(const Reply& reply) {
  if (on_reply_) on_reply_(reply);
}

// Definitions that mention a later one go when that does, so it may take a few tries.
Session* Job::sound_part() {
  constexpr int most_tries = 4;
  if (status_ == Status::success) return &whole_;
  if (part_) return &*part_;
  std::vector<Diagnostic> errors = problems_;
  std::size_t end = text_.size();
  for (int i = 0; i < most_tries; ++i) {
    for (const Diagnostic& error : errors) {
      if (error.status != Status::success) end = std::min<std::size_t>(end, std::max(error.span.begin, 1U) - 1);
    }
    if (end == text_.size() || (end = start_of_statement(text_, end)) == 0) break;
    Transcript heard;
    if (part_.emplace(whole_.syntax().calculus, whole_.options()).check(file_name, text_.substr(0, end), heard) ==
        Status::success)
      return &*part_;
    errors = heard.diagnostics;
  }
  part_.reset();
  return nullptr;
}

Json Job::result(std::optional<FunctionRef<void(const Json&)>> on_answer) {
  Json answers = Json::array(), problems = Json::array(), names = Json::array();
  for (const Diagnostic& problem : std::vector(problems_)) problems.push_back(problem_view(whole_, offsets_, problem));
  Status status = status_;
  if (Session* session = sound_part()) {
    problems_.clear();
    auto next = session->statements().begin();
    on_reply_ = [&](const Reply& reply) {
      // An unchecked run passes over the queries.
      while (!next->is_shown() || (on_answer && next->is_query() && !next->answer)) ++next;
      const Statement& s = *next++;
      Json answer = offsets_.range(session->sources(), s.span);
      answer.update({{"text", s.is_query() ? reply.answer : reply.text},
                     {"isQuery", s.is_query()},
                     {"isBinding", s.name != nullptr},
                     {"isProved", s.proof != nullptr},
                     {"waits", !on_answer && (s.kind == StatementKind::term || s.dynamic) && !s.hypothetical}});
      answers.push_back(answer);
      if (on_answer) (*on_answer)(answer);
    };
    if (on_answer) {
      Status ran = session->run(*this);
      if (status == Status::success) status = ran;
    } else {
      names = hover_view(*session, offsets_);
      session->describe(*this);
    }
    for (const Diagnostic& problem : problems_) problems.push_back(problem_view(*session, offsets_, problem));
  }
  return {{"status", describe(status)}, {"answers", answers}, {"problems", problems}, {"names", names}};
}

Json Job::verdict() {
  Json answers = Json::array();
  for (const Statement& s : whole_.statements()) {
    if (s.is_shown() && s.answer) answers.push_back(whole_.reply(s, nullptr).answer);
  }
  auto error = std::ranges::find(problems_, status_, &Diagnostic::status);
  bool has_error = status_ != Status::success && error != problems_.end();
  return {{"rung", whole_.syntax().calculus.name},
          {"status", describe(status_)},
          {"answers", answers},
          {"why", has_error ? error->message : ""},
          {"isToDo", has_error && error->is_hole}};
}

const Statement* Job::chosen() {
  Session* session = sound_part();
  if (session == nullptr) return nullptr;
  for (const Statement& s : session->statements()) {
    if (s.is_shown() && offsets_.range(session->sources(), s.span)["from"] == request_.at("from")) return &s;
  }
  return nullptr;
}

Json Job::derivation(bool pushes_back) {
  const Statement* s = chosen();
  if (s == nullptr) return nullptr;
  Session& session = *sound_part();
  if (s->dynamic) session.run(*this, nullptr, s->position + 1);
  if (s->proof == nullptr && !s->answer) return nullptr;
  if (!pushes_back) return derivation_view(session, offsets_, *s);
  std::deque<Statement> rebuilt = pushed_back(session, {s}, default_trace_steps);
  return rebuilt.empty() ? Json() : derivation_view(session, offsets_, rebuilt[0]);
}

Json Job::core() {
  const Statement* s = chosen();
  if (s == nullptr) return nullptr;
  Session& session = *sound_part();
  std::size_t first = s->position;
  while (first > 0 && session.statements()[first - 1].is_hidden) --first;
  session.truncate(s->position + 1);
  return show_core(session, first);
}

// The statements before it run without a trace.
Json Job::trace() {
  constexpr std::size_t most_steps = 500;
  const Statement* s = chosen();
  if (s == nullptr || !s->term || s->hypothetical || (s->is_query() && !s->dynamic)) return nullptr;
  Session& session = *sound_part();
  session.truncate(s->position + 1);
  Json steps = Json::array();
  Tracer tracer(session, *this, most_steps, [&](const std::string& step) { steps.push_back(step); });
  Status status = session.run(*this, nullptr, s->position);
  // A binding makes no reply of its own.
  std::string last = session.reply(*s, nullptr).text;
  on_reply_ = [&](const Reply& reply) { last = reply.text; };
  if (status == Status::success) status = session.run(tracer, &tracer);
  if (!steps.empty()) steps.erase(0);  // the heading
  steps.push_back(status == Status::success ? last : problems_.back().message);
  return steps;
}

Json Job::completions() {
  Json names = Json::array(), members = Json::array();
  for (const auto& [gap, context] : whole_.holes()) {
    if (offsets_.range(whole_.sources(), gap.span)["from"] != request_.at("from")) continue;
    for (Name name : gap.names) names.push_back(*name);
    bool is_reached = context != nullptr && context->variable->name != nullptr && !gap.names.empty() &&
                      *context->variable->name == *gap.names[0];
    for (Name label : is_reached ? whole_.members_of(context) : std::vector<Name>{}) members.push_back(*label);
  }
  return {{"names", names}, {"members", members}};
}

}  // namespace f2dot::web
