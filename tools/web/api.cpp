#include "tools/web/api.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten/em_asm.h>
#endif

#include "calculi/ladder.hpp"
#include "common/session/marking.hpp"
#include "tools/web/job.hpp"

namespace f2dot::web {
namespace {

std::string as_text(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

// A run may never end, and one rung may be slow, so the parts of a reply are not kept until it is whole.
void tell([[maybe_unused]] const Json& part) {
#ifdef __EMSCRIPTEN__
  std::string text = as_text(part);
  EM_ASM({ Module["onPart"] && Module["onPart"]($0); }, text.c_str());
#endif
}

// An exercise is marked against its own text as the course has it, so that only its holes count.
Json marked(const Json& request) try {
  Document work{file_name, request.at("text")};
  Options options = options_of(request);
  Mark result = request.contains("key") ? mark_against(all_rungs(), {file_name, request["key"]}, work, options)
                                        : mark(all_rungs(), work.name, work.bytes, options);
  return {{"passes", result.failure.empty()},
          {"isToDo", result.is_to_do},
          {"why", result.failure},
          {"reasons", result.reasons},
          {"changes", result.changes}};
} catch (const Diagnostic& problem) {
  return {{"passes", false},
          {"isToDo", false},
          {"why", problem.message},
          {"reasons", Json::array()},
          {"changes", Json::array()}};
}

Json answer(const Json& request) {
  std::string kind = request.at("kind");
  Json all = Json::array();
  if (kind == "mark") return marked(request);
  if (kind == "rungs") {
    for (const Calculus* rung : all_rungs())
      all.push_back({{"name", rung->name}, {"summary", rung->summary}, {"beside", rung->beside}});
    return all;
  }
  if (kind == "ladder") {
    for (const Calculus* rung : all_rungs()) tell(all.emplace_back(Job(request, *rung).verdict()));
    return all;
  }
  const Calculus* rung = find_rung(request.at("rung").get<std::string>());
  if (rung == nullptr) throw std::invalid_argument("there is no such rung");
  if (kind == "rules") return rules_view(*rung);
  Job job(request, *rung);
  if (kind == "check") return job.result(std::nullopt);
  if (kind == "run") return job.result([](const Json& one) { tell(one); });
  if (kind == "derivation" || kind == "pushback") return job.derivation(kind == "pushback");
  return kind == "core" ? job.core() : kind == "complete" ? job.completions() : job.trace();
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
  return (web::exchanged() = web::as_text(reply)).c_str();
}
