#include "common/base/constant.hpp"

namespace f2dot {

std::string spell(const Constant& constant) {
  if (const auto* number = get_if<Int>(&constant)) return std::to_string(*number);
  if (const auto* truth = get_if<Bool>(&constant)) return *truth == Bool::yes ? "true" : "false";
  if (holds_alternative<Unit>(constant)) return "unit";
  std::string text = "\"";
  for (char c : *get<String>(constant)) {
    if (c == '"' || c == '\\' || c == '\n' || c == '\t') text += '\\';
    text += c == '\n' ? 'n' : c == '\t' ? 't' : c;
  }
  return text + '"';
}

}  // namespace f2dot
