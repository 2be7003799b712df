#include "common/report/json.hpp"

#include <nlohmann/json.hpp>

namespace f2dot {

// A file's name need not be UTF-8.
std::string json_string(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string all;
  for (const std::string& part : parts) all.append(&part != parts.data() ? separator : "").append(part);
  return all;
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view json) {
  fields_.append(fields_.empty() ? "\"" : ", \"").append(key).append("\": ").append(json);
  return *this;
}

JsonObject& JsonObject::text(std::string_view key, std::string_view value) { return raw(key, json_string(value)); }

JsonObject& JsonObject::texts(std::string_view key, const std::vector<std::string>& values) {
  std::vector<std::string> quoted(values.size());
  std::ranges::transform(values, quoted.begin(), json_string);
  return raw(key, "[" + join(quoted, ", ") + "]");
}

std::string to_json(const Reply& reply) {
  constexpr std::array kinds{"binding", "abbreviation", "assumption", "query", "query", "term"};
  JsonObject object;
  object.text("kind", kinds.at(static_cast<std::size_t>(reply.kind))).number("line", reply.line);
  for (auto [key, value] : {std::pair{"name", &reply.name},
                            {"value", &reply.value},
                            {"type", &reply.type},
                            {"answer", &reply.answer},
                            {"judgement", &reply.judgement}}) {
    if (!value->empty()) object.text(key, *value);
  }
  std::vector<std::string> warnings;
  for (const Diagnostic& warning : reply.warnings) warnings.push_back(to_json(warning));
  if (!warnings.empty()) object.raw("warnings", "[" + join(warnings, ", ") + "]");
  return object.text("text", reply.text).str();
}

std::string to_json(const Diagnostic& diagnostic) {
  JsonObject object;
  object.text("kind", diagnostic.status == Status::success ? "warning" : "error")
      .text("file", diagnostic.place.file)
      .number("line", diagnostic.place.line)
      .number("column", diagnostic.place.column)
      .number("status", static_cast<int>(diagnostic.status))
      .text("message", diagnostic.message)
      .texts("notes", diagnostic.notes)
      .texts("hints", diagnostic.hints);
  return (diagnostic.is_hole ? object.raw("hole", "true") : object).str();
}

}  // namespace f2dot
