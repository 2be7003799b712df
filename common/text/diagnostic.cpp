#include "common/text/diagnostic.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"

namespace f2dot {

Status worse(Status a, Status b) {
  constexpr std::array order{Status::internal,  Status::bad_input, Status::outside, Status::rejected,
                             Status::undecided, Status::stuck,     Status::timeout, Status::success};
  return std::ranges::find(order, a) < std::ranges::find(order, b) ? a : b;
}

std::string_view describe(Status status) {
  constexpr std::array words{"ok", "rejected", "unreadable", "outside", "undecided", "timeout", "stuck"};
  return status == Status::internal ? "internal error" : words.at(static_cast<std::size_t>(status));
}

std::string render(const Diagnostic& diagnostic, bool colour) {
  auto paint = [&](const char* code, const std::string& text) {
    return colour ? std::string("\x1b[") + code + "m" + text + "\x1b[0m" : text;
  };
  const Place& place = diagnostic.place;
  std::string where = place.file;
  if (place.line != 0) where += ":" + std::to_string(place.line) + ":" + std::to_string(place.column);
  std::string out = paint("1", where + ":") + " " +
                    (diagnostic.is_hole                     ? paint("1;36", "to do:")
                     : diagnostic.status == Status::success ? paint("1;33", "warning:")
                                                            : paint("1;31", "error:")) +
                    " " + diagnostic.message + "\n";
  if (place.caret_width != 0) {
    std::string number = std::to_string(place.line);
    out += " " + number + " | " + place.excerpt + "\n";
    out += std::string(number.size() + 2, ' ') + "| " + std::string(place.caret_column, ' ');
    out += paint("1;31", "^" + std::string(place.caret_width - 1, '~')) + "\n";
  }
  for (const std::string& note : diagnostic.notes) out += "  " + note + "\n";
  for (const std::string& hint : diagnostic.hints) out += "  " + paint("1;36", "hint:") + " " + hint + "\n";
  return out;
}

std::string quote(std::string_view text) { return "`" + unicode::cut(text, 80) + "`"; }

}  // namespace f2dot
