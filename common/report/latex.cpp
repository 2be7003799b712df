#include "common/report/latex.hpp"

#include <algorithm>
#include <array>

#include "common/text/unicode.hpp"

namespace f2dot::latex {
namespace {

constexpr std::size_t gap = 3;

constexpr auto symbols = std::to_array<std::pair<char32_t, std::string_view>>({
    {U'→', "\\to"},
    {U'⇒', "\\Rightarrow"},
    {U'⊢', "\\vdash"},
    {U'⊨', "\\models"},
    {U'∧', "\\wedge"},
    {U'∨', "\\vee"},
    {U'⊤', "\\top"},
    {U'⊥', "\\bot"},
    {U'∀', "\\forall"},
    {U'λ', "\\lambda"},
    {U'Λ', "\\Lambda"},
    {U'μ', "\\mu"},
    {U'µ', "\\mu"},
    {U'Γ', "\\Gamma"},
});

// Whatever TeX would act on is given by its code; what the font lacks, by its code point.
Box character(char32_t c) {
  if (const auto* symbol = std::ranges::find(symbols, c, &decltype(symbols)::value_type::first);
      symbol != symbols.end()) {
    return {"$" + std::string(symbol->second) + "$", 2};
  }
  if (unicode::is_space(c)) return {"~", 1};
  if (c < ' ' || c > '~') return {"<" + unicode::code_point(c) + ">", unicode::code_point(c).size() + 2};
  bool is_special = std::string_view("\\{}$&#^_~%`[]*").find(static_cast<char>(c)) != std::string_view::npos;
  return {is_special ? "{\\char" + std::to_string(c) + "}" : std::string(1, static_cast<char>(c)), 1};
}

std::vector<Box> wrap(std::string_view content, std::size_t width) {
  std::vector<Box> lines{{}};
  for (std::size_t i = 0; i < content.size();) {
    std::size_t word = unicode::length(content.substr(i, std::min(content.find(' ', i + 1), content.size()) - i));
    bool is_break = content[i] == ' ' && lines.back().width + word > width && word < width / 2;
    Box next = character(unicode::next(content, i));
    if (is_break || lines.back().width + next.width > width) lines.push_back({"~~", 2});
    if (is_break) continue;
    lines.back().markup += next.markup;
    lines.back().width += next.width;
  }
  return lines;
}

Box stack(const std::vector<Box>& rows, char alignment) {
  if (rows.size() == 1) return {rows[0].markup, rows[0].width, std::max<std::size_t>(rows[0].height, 1)};
  Box all{std::string("\\begin{tabular}[b]{@{}") + alignment + "@{}}"};
  for (const Box& row : rows) {
    all.markup += (&row != rows.data() ? "\\\\\n" : "") + row.markup;
    all.width = std::max(all.width, row.width);
    all.height += std::max<std::size_t>(row.height, 1);
  }
  all.markup += "\\end{tabular}";
  return all;
}

}  // namespace

Box text(std::string_view content, std::size_t width) { return stack(wrap(content, width), 'l'); }

Box inference(std::string_view name, const std::vector<Box>& premises, const Box& conclusion, std::size_t width) {
  std::vector<Box> rows{{}};
  for (const Box& premise : premises) {
    if (rows.back().width != 0 && rows.back().width + gap + premise.width + name.size() + 1 > width)
      rows.emplace_back();
    Box& row = rows.back();
    row.markup += (row.width != 0 ? std::string(gap, '~') + "%\n" : "") + premise.markup;
    row.width += (row.width != 0 ? gap : 0) + premise.width;
    row.height = std::max(row.height, premise.height);
  }
  Box above = stack(rows, 'c');
  return {"\\by{" + std::string(name) + "}{" + above.markup + "}%\n{" + conclusion.markup + "}",
          std::max(above.width, conclusion.width) + name.size() + 1, above.height + conclusion.height};
}

std::string paragraph(std::string_view content) {
  std::string out;
  for (const Box& line : wrap(content, page_width)) out += "\\mbox{" + line.markup + "}\\par\n";
  return out;
}

std::string heading(std::string_view content) {
  return "\\bigskip\\hrule\\nopagebreak\\smallskip\n" + text(content, page_width).markup +
         "\\par\\nopagebreak\\medskip\n";
}

std::string document(std::string_view title, const std::string& body) {
  return R"(\documentclass{article}
\usepackage[a4paper,landscape,margin=14mm,includefoot]{geometry}
\setlength{\parindent}{0pt}
\raggedright\raggedbottom
% \by{rule}{premises}{conclusion}
\newcommand{\by}[3]{\mbox{\setbox0\hbox{#3}\setbox2\hbox{#2}%
  \dimen0=\ifdim\wd0>\wd2 \wd0\else\wd2\fi
  \vbox{\offinterlineskip\hbox to\dimen0{\hss\box2\hss}\kern1.5pt
    \hbox{\vrule width\dimen0 height.4pt\smash{\raisebox{-2pt}{\,\scriptsize\sffamily#1}}}\kern1.5pt
    \hbox to\dimen0{\hss\strut\box0\hss}}}}
\begin{document}
\ttfamily\small
{\large )" +
         text(title, 100).markup + "}\\par\n" + body + "\\end{document}\n";
}

}  // namespace f2dot::latex
