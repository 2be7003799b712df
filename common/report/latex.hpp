// Judgements and rules in LaTeX, with mathpartir.
#pragma once

#include <string>
#include <vector>

namespace f2dot::latex {

/// Markup for math mode, with an estimate of its size in characters and lines.
struct Box {
  std::string markup;
  std::size_t width = 0;
  std::size_t height = 1;
};

inline constexpr std::size_t page_width = 140, slide_width = 64;
inline constexpr std::size_t page_height = 24;

/// Any text at all, as a formula. In a rule's `schema`, a digit after a letter is a subscript.
Box formula(std::string_view text, bool schema = false);
/// The premises stay on one row, however wide that is.
Box inference(std::string_view name, const std::vector<Box>& premises, const Box& conclusion);
/// Scaled down if it would not fit the line.
std::string fitted(const Box& box);

/// Any text at all, as prose. What is in backquotes is a formula.
std::string prose(std::string_view text);
std::string heading(std::string_view text);
/// As a fragment it is the body alone, with the one command that it needs.
std::string document(std::string_view title, const std::string& body, bool is_fragment);

}  // namespace f2dot::latex
