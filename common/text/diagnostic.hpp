#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace f2dot {

/// The exit statuses.
enum class Status : std::uint8_t {
  success = 0,
  rejected = 1,
  bad_input = 2,
  outside = 3,
  undecided = 4,
  timeout = 5,
  stuck = 6,
  internal = 70,
};

/// The one to report when both apply.
Status worse(Status a, Status b);
std::string_view describe(Status status);

/// Byte offsets, counted through all the sources of a session. Offset 0 is nowhere.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

struct Place {
  std::string file = {};
  std::size_t line = 0;      // 0: the file as a whole
  std::size_t column = 0;    // in characters
  std::string excerpt = {};  // the source line, cut to a readable length
  std::size_t caret_column = 0;
  std::size_t caret_width = 0;
};

/// With the status `success` it is a warning. Also thrown, by the stages that stop at their first error.
struct Diagnostic {
  Status status;
  Span span;
  std::string message;
  std::vector<std::string> notes = {};
  std::vector<std::string> hints = {};
  Place place = {};
  bool is_hole = false;  // a `???`: a thing to do, though it has the status of a syntax error
};

/// `file:line:col: error: ...`, the source line, a caret, the notes and the hints.
std::string render(const Diagnostic& diagnostic, bool colour);

/// The user's text in backquotes, cut to a readable length.
std::string quote(std::string_view text);

}  // namespace f2dot
