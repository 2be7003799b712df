// Inference rules in LaTeX. The text is set in a typewriter font, so that its size is known before TeX sees it.
#pragma once

#include <string>
#include <vector>

namespace f2dot::latex {

/// Markup, with its size in characters and lines.
struct Box {
  std::string markup;
  std::size_t width = 0;
  std::size_t height = 0;
};

inline constexpr std::size_t page_width = 150;
inline constexpr std::size_t page_height = 34;

/// Any text at all, wrapped to a width.
Box text(std::string_view content, std::size_t width);
/// The premises go side by side, and on further rows once they would be wider than `width`.
Box inference(std::string_view name, const std::vector<Box>& premises, const Box& conclusion,
              std::size_t width = page_width);

/// A left-aligned paragraph that a page may break.
std::string paragraph(std::string_view content);
std::string heading(std::string_view content);
std::string document(std::string_view title, const std::string& body);

}  // namespace f2dot::latex
