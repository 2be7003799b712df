#pragma once

#include <concepts>
#include <string>
#include <vector>

#include "common/session/statement.hpp"

namespace f2dot {

/// Writes JSON with its fields in the order given, on one line.
class JsonObject {
 public:
  JsonObject& text(std::string_view key, std::string_view value);
  JsonObject& texts(std::string_view key, const std::vector<std::string>& values);
  JsonObject& number(std::string_view key, std::integral auto value) { return raw(key, std::to_string(value)); }
  JsonObject& raw(std::string_view key, std::string_view json);

  [[nodiscard]] std::string str() const { return "{" + fields_ + "}"; }

 private:
  std::string fields_;
};

std::string json_string(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

std::string to_json(const Reply& reply);
std::string to_json(const Diagnostic& diagnostic);

}  // namespace f2dot
