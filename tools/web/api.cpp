#include "tools/web/api.hpp"

#include "calculi/ladder.hpp"
#include "common/report/core.hpp"
#include "common/report/outline.hpp"
#include "common/report/trace.hpp"
#include "common/session/expectations.hpp"
#include "tools/web/views.hpp"

namespace f2dot::web {
namespace {

constexpr const char* file_name = "program";

class Heard final : public Listener {
 public:
  std::vector<Reply> replies;
  std::vector<Diagnostic> problems;

  void reply(const Reply& reply) override { replies.push_back(reply); }
  void diagnostic(const Diagnostic& diagnostic) override { problems.push_back(diagnostic); }
  void warning(const Diagnostic& warning) override { problems.push_back(warning); }
  [[nodiscard]] bool wants_bindings() const override { return true; }
};

Options options_of(const Json& request) {
  constexpr std::size_t message_width = 64;
  Options options{.engine = EngineKind::machine, .message_width = message_width};
  const auto* engine = std::ranges::find(engine_names, request.value("engine", ""));
  if (engine != engine_names.end()) options.engine = static_cast<EngineKind>(engine - engine_names.begin());
  if (request.contains("fuel")) options.fuel = request["fuel"].get<Fuel>();
  options.collects_always = request.value("collectsAlways", false);
  return options;
}

// One program on one rung, checked.
class Job {
 public:
  Job(const Json& request, const Calculus& rung)
      : request_(request),
        text_(request.at("text")),
        offsets_(text_),
        session_(rung, options_of(request)),
        status_(session_.check(file_name, text_, heard_)) {}

  Json result(bool runs) {
    Json names = runs ? Json::array() : hover_view(session_, offsets_);
    if (status_ == Status::success) runs ? void(status_ = session_.run(heard_)) : session_.describe(heard_);
    Json answers = Json::array();
    auto reply = heard_.replies.begin();
    for (const Statement& s : session_.statements()) {
      if (!s.is_shown() || reply == heard_.replies.end()) continue;
      answers.push_back(offsets_.range(session_.sources(), s.span));
      bool waits = !runs && (s.kind == StatementKind::term || s.dynamic) && !s.hypothetical;
      answers.back().update({{"text", s.is_query() ? reply->answer : reply->text},
                             {"isQuery", s.is_query()},
                             {"isBinding", s.name != nullptr},
                             {"waits", waits}});
      ++reply;
    }
    Json problems = Json::array();
    for (const Diagnostic& problem : heard_.problems) problems.push_back(problem_view(session_, offsets_, problem));
    return {{"status", describe(status_)}, {"answers", answers}, {"problems", problems}, {"names", names}};
  }

  Json verdict() {
    Json answers = Json::array();
    for (const Statement& s : session_.statements()) {
      if (s.is_shown() && s.answer) answers.push_back(session_.reply(s, nullptr).answer);
    }
    auto error = std::ranges::find(heard_.problems, status_, &Diagnostic::status);
    std::string why = status_ != Status::success && error != heard_.problems.end() ? error->message : "";
    return {
        {"rung", session_.syntax().calculus.name}, {"status", describe(status_)}, {"answers", answers}, {"why", why}};
  }

  Json derivation() {
    const Statement* s = chosen();
    if (s != nullptr && s->dynamic) session_.run(heard_);
    if (s == nullptr || (s->proof == nullptr && !s->answer)) return nullptr;
    return derivation_view(session_, *s);
  }

  Json core() {
    const Statement* s = chosen();
    if (s == nullptr) return nullptr;
    std::size_t first = s->position;
    while (first > 0 && session_.statements()[first - 1].is_hidden) --first;
    session_.truncate(s->position + 1);
    return show_core(session_, first);
  }

  // The statements before it run without a trace.
  Json trace() {
    constexpr std::size_t most_steps = 500;
    const Statement* s = chosen();
    if (s == nullptr || !s->term || s->hypothetical || (s->is_query() && !s->dynamic)) return nullptr;
    session_.truncate(s->position + 1);
    Json steps = Json::array();
    Tracer tracer(session_, heard_, most_steps, [&](const std::string& step) { steps.push_back(step); });
    Status status = session_.run(heard_, nullptr, s->position);
    heard_.replies.clear();
    if (status == Status::success) status = session_.run(tracer, &tracer);
    if (!steps.empty()) steps.erase(0);  // the heading
    if (status != Status::success) {
      steps.push_back(heard_.problems.back().message);
    } else {
      // A binding makes no reply of its own.
      steps.push_back(heard_.replies.empty() ? session_.reply(*s, nullptr).text : heard_.replies.back().text);
    }
    return steps;
  }

 private:
  // The statement that starts at `from`.
  const Statement* chosen() {
    for (const Statement& s : session_.statements()) {
      if (s.is_shown() && offsets_.range(session_.sources(), s.span)["from"] == request_.at("from")) return &s;
    }
    return nullptr;
  }

  const Json& request_;
  std::string text_;
  Offsets offsets_;
  Heard heard_;
  Session session_;
  Status status_;
};

Json marked(const Json& request) try {
  Mark result = mark(ladder(), file_name, request.at("text"), options_of(request));
  return {{"passes", result.failure.empty()}, {"why", result.failure}};
} catch (const Diagnostic& problem) {
  return {{"passes", false}, {"why", problem.message}};
}

Json answer(const Json& request) {
  std::string kind = request.at("kind");
  Json all = Json::array();
  if (kind == "mark") return marked(request);
  if (kind == "rungs" || kind == "ladder") {
    for (const Calculus* rung : ladder()) {
      all.push_back(kind == "ladder" ? Job(request, *rung).verdict()
                                     : Json{{"name", rung->name}, {"summary", rung->summary}});
    }
    return all;
  }
  const Calculus* rung = find_rung(request.at("rung").get<std::string>());
  if (rung == nullptr) throw std::invalid_argument("there is no such rung");
  if (kind == "rules") return rules_view(*rung);
  Job job(request, *rung);
  if (kind == "check" || kind == "run") return job.result(kind == "run");
  return kind == "derivation" ? job.derivation() : kind == "core" ? job.core() : job.trace();
}

std::string& exchanged() {
  static std::string text;
  return text;
}

}  // namespace
}  // namespace f2dot::web

char* f2dot_room(std::size_t bytes) { return f2dot::web::exchanged().assign(bytes, ' ').data(); }

const char* f2dot_answer() {
  using namespace f2dot;
  web::Json reply;
  try {
    reply = {{"value", web::answer(web::Json::parse(web::exchanged()))}};
  } catch (const Diagnostic& problem) {
    reply = {{"error", problem.message}};
  } catch (const std::bad_alloc&) {
    reply = {{"error", "this is too large or too deep for the browser"}};
  } catch (const std::exception& error) {
    reply = {{"error", error.what()}};
  }
  return (web::exchanged() = reply.dump(-1, ' ', false, web::Json::error_handler_t::replace)).c_str();
}
