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
  Span imported_at = {};
};

/// Takes off a byte-order mark, and turns UTF-16 into UTF-8 and CRLF or CR into `\n`.
/// Throws a Diagnostic, with its place, for anything that is not text.
std::string decode(const std::string& name, std::string bytes);

/// A terminal must not obey the text, and a tab must take the one column that it counts for.
std::string printable(std::string_view text);

/// Every text that a session has read.
class Sources {
 public:
  const Source& add(const std::string& name, std::string bytes, Span imported_at = {});

  [[nodiscard]] Place locate(Span span) const;
  [[nodiscard]] std::size_t line(Span span) const;
  [[nodiscard]] std::string_view text(Span span) const;
  [[nodiscard]] const std::string& file(Span span) const { return holding(span).name; }
  /// The `import` that brought in the span's file, or nowhere.
  [[nodiscard]] Span imported_at(Span span) const { return span.begin != 0 ? holding(span).imported_at : span; }
  [[nodiscard]] std::string import_note(Span import) const;

 private:
  [[nodiscard]] const Source& holding(Span span) const;

  std::deque<Source> sources_;
};

}  // namespace f2dot
