#pragma once

#include <deque>
#include <string>
#include <vector>

#include "common/text/diagnostic.hpp"

namespace f2dot {

inline constexpr std::size_t source_limit = 64U << 20U;

/// A program's text as UTF-8 with `\n` line ends, however it was saved.
struct Source {
  std::string name;
  std::string text;
  std::uint32_t base;  // the offset of text[0] in spans
  std::vector<std::uint32_t> line_starts;
};

/// Takes off a byte-order mark, and turns UTF-16 into UTF-8 and CRLF or CR into `\n`.
/// Throws a Diagnostic, with its place, for anything that is not text.
std::string decode(const std::string& name, std::string bytes);

/// A terminal must not obey the text, and a tab must take the one column that it counts for.
std::string printable(std::string_view text);

/// Every text that a session has read.
class Sources {
 public:
  const Source& add(const std::string& name, std::string bytes);

  [[nodiscard]] Place locate(Span span) const;
  [[nodiscard]] std::size_t line(Span span) const;
  [[nodiscard]] std::string_view text(Span span) const;

 private:
  [[nodiscard]] const Source& holding(Span span) const;

  std::deque<Source> sources_;
};

}  // namespace f2dot
