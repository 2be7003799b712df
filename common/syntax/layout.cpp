// Breaks marked text into lines. The marks are bytes that UTF-8 never uses.
#include <algorithm>

#include "common/syntax/printer.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::layout {
namespace {

bool is_space(char c) { return c == indented[0] || c == aligned[0]; }
bool is_break(char c) { return is_space(c) || c == snug[0] || c == snug_end[0]; }

// Whether the group that `text` starts, and what must follow it on its line, take at most `room` columns.
bool fits(std::string_view text, std::size_t room) {
  std::size_t depth = 0;
  bool ended = false;
  // The marks of a long chain of nested groups take no room, but reading them all each time would be quadratic.
  for (char c : text.substr(0, 16 * room + 16)) {
    if (c == open[0]) {
      ++depth;
    } else if (c == close[0]) {
      ended = ended || --depth == 0;
    } else if (c == '\n' || (ended && is_break(c))) {
      return true;
    } else if ((is_space(c) || (!is_break(c) && unicode::starts_character(c))) && room-- == 0) {
      return false;
    }
  }
  return ended;
}

}  // namespace

std::string lay_out(std::string_view marked, std::size_t width) {
  struct Group {
    bool flat;
    std::size_t indent;
  };
  std::vector<Group> groups{{true, 0}};
  std::string out;
  std::size_t column = 0;
  std::size_t line_indent = 0;
  for (std::size_t i = 0; i < marked.size(); ++i) {
    char c = marked[i];
    Group group = groups.back();
    if (c == open[0]) {
      bool inside_flat = width == 0 || (group.flat && groups.size() > 1);
      groups.push_back({inside_flat || fits(marked.substr(i), width - std::min(width, column)), line_indent});
    } else if (c == close[0]) {
      groups.pop_back();
    } else if (is_break(c) && !group.flat) {
      // Never in column 1, which could end the statement; never so far in that no room is left.
      std::size_t step = c == indented[0] || c == snug[0] ? 2 : 0;
      bool closes_bracket = i + 1 < marked.size() && (marked[i + 1] == '}' || marked[i + 1] == ')');
      column = line_indent = std::clamp<std::size_t>(group.indent + step, closes_bracket ? 0 : 2, width / 2);
      out += "\n" + std::string(column, ' ');
    } else if (c == '\n') {
      out += c;
      column = line_indent = 0;
    } else if (!is_break(c) || is_space(c)) {
      out += is_space(c) ? ' ' : c;
      column += unicode::starts_character(c) ? 1 : 0;
    }
  }
  return out;
}

}  // namespace f2dot::layout
