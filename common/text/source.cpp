#include "common/text/source.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"

namespace f2dot {
namespace {

void normalise_line_ends(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    char c = text[i];
    if (c == '\r' && i + 1 < text.size() && text[i + 1] == '\n') continue;
    text[kept++] = c == '\r' ? '\n' : c;
  }
  text.resize(kept);
}

[[noreturn]] void refuse(const std::string& name, std::string valid_prefix, std::string message) {
  normalise_line_ends(valid_prefix);
  Diagnostic problem{Status::bad_input, {}, std::move(message), {}, {"save the file as UTF-8"}};
  problem.place.file = name;
  problem.place.line = static_cast<std::size_t>(std::ranges::count(valid_prefix, '\n')) + 1;
  problem.place.column = unicode::length(std::string_view(valid_prefix).substr(valid_prefix.rfind('\n') + 1)) + 1;
  throw std::move(problem);
}

std::string from_utf16(const std::string& name, std::string_view bytes, bool big_endian) {
  std::u16string units;
  for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
    auto first = static_cast<unsigned char>(bytes[i]);
    auto second = static_cast<unsigned char>(bytes[i + 1]);
    units += static_cast<char16_t>(big_endian ? first * 256 + second : second * 256 + first);
  }
  std::string text;
  try {
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
  } catch (const utf8::exception&) {
    refuse(name, text, "this file is neither UTF-8 nor valid UTF-16: half of a surrogate pair");
  }
  if (bytes.size() % 2 != 0)
    refuse(name, text, "this file is neither UTF-8 nor valid UTF-16: it ends in mid-character");
  return text;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t i = 0; i < text.size();) {
    char32_t c = unicode::next(text, i);
    shown += unicode::is_space(c) ? " " : c < ' ' || (c >= 0x7F && c < 0xA0) ? "?" : unicode::encode(c);
  }
  return shown;
}

std::string decode(const std::string& name, std::string bytes) {
  std::string_view view = bytes;
  if (view.starts_with(std::string_view("\xFF\xFE\0\0", 4)) || view.starts_with(std::string_view("\0\0\xFE\xFF", 4))) {
    refuse(name, "", "this file is not UTF-8: it is UTF-32");
  }
  if (view.starts_with("\xFF\xFE") || view.starts_with("\xFE\xFF")) {
    bytes = from_utf16(name, view.substr(2), view[0] == '\xFE');
  } else if (view.size() % 2 == 0) {
    // Without a mark, UTF-16 shows by the zero half of its ASCII characters.
    std::array<std::size_t, 2> zeros{};
    std::size_t sample = std::min<std::size_t>(view.size(), 256);
    for (std::size_t i = 0; i < sample; ++i) zeros.at(i % 2) += view[i] == '\0' ? 1 : 0;
    auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more * 4 > sample && fewer * 8 < more) bytes = from_utf16(name, view, zeros[0] > zeros[1]);
  }
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (auto bad = utf8::find_invalid(bytes.begin(), bytes.end()); bad != bytes.end()) {
    std::string byte = unicode::code_point(static_cast<unsigned char>(*bad)).substr(4);
    refuse(name, {bytes.begin(), bad}, "this file is not UTF-8: it has the byte 0x" + byte + " here");
  }
  normalise_line_ends(bytes);
  return bytes;
}

const Source& Sources::add(const std::string& name, std::string bytes, Span imported_at) {
  if (bytes.size() > source_limit) {
    throw Diagnostic{Status::bad_input, {}, "the source is larger than the limit of 64 MiB", {}, {}, {.file = name}};
  }
  if (!sources_.empty() && sources_.back().base + sources_.back().text.size() > UINT32_MAX / 2) throw std::bad_alloc();
  auto base = static_cast<std::uint32_t>(sources_.empty() ? 1 : sources_.back().base + sources_.back().text.size() + 1);
  Source source{name, decode(name, std::move(bytes)), base, {0}, imported_at};
  for (std::uint32_t i = 0; i < source.text.size(); ++i) {
    if (source.text[i] == '\n') source.line_starts.push_back(i + 1);
  }
  return sources_.emplace_back(std::move(source));
}

const Source& Sources::holding(Span span) const {
  return *std::prev(std::ranges::upper_bound(sources_, span.begin, {}, &Source::base));
}

std::size_t Sources::line(Span span) const {
  const Source& source = holding(span);
  return static_cast<std::size_t>(std::ranges::upper_bound(source.line_starts, span.begin - source.base) -
                                  source.line_starts.begin());
}

std::string_view Sources::text(Span span) const {
  const Source& source = holding(span);
  return std::string_view(source.text).substr(span.begin - source.base, span.end - span.begin);
}

std::string Sources::import_note(Span import) const {
  return "imported at " + file(import) + ":" + std::to_string(line(import)) + ", by " + quote(text(import));
}

Place Sources::locate(Span span) const {
  if (span.begin == 0) return {.file = sources_.empty() ? "" : sources_.back().name};
  constexpr std::size_t reach = 70;  // characters shown on each side of a caret in a long line
  const Source& source = holding(span);
  std::string_view whole = source.text;
  std::size_t number = line(span);
  std::size_t start = source.line_starts[number - 1];
  std::size_t at = span.begin - source.base;
  std::string_view before = whole.substr(start, at - start);
  std::string_view after = whole.substr(at, whole.find('\n', at) - at);

  std::size_t column = unicode::length(before);
  std::size_t skipped = 0;
  for (std::size_t left = column; column > 2 * reach && left > reach; --left) unicode::next(before, skipped);
  std::string lead = (skipped != 0 ? "..." : "") + printable(before.substr(skipped));
  std::size_t width = unicode::length(after.substr(0, span.end - span.begin));
  return {source.name,
          number,
          column + 1,
          lead + printable(unicode::cut(after, 2 * reach)),
          unicode::length(lead),
          std::clamp<std::size_t>(width, 1, reach)};
}

}  // namespace f2dot
