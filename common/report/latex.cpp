#include "common/report/latex.hpp"

#include <algorithm>
#include <array>

#include "common/text/lexer.hpp"
#include "common/text/unicode.hpp"

namespace f2dot::latex {
namespace {

// Longer symbols first.
constexpr auto symbols = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"...", "\\ldots "},
    {"<:", "\\mathrel{<:}"},
    {">:", "\\mathrel{>:}"},
    {":!", "\\mathrel{:_{!}}"},
    {":=", "\\mathrel{:=}"},
    {"<=", "\\leq "},
    {">=", "\\geq "},
    {"!=", "\\neq "},
    {"==", "\\mathrel{==}"},
    {"++", "\\mathbin{+\\!\\!+}"},
    {"..", "\\,..\\,"},
    {"→", "\\to "},
    {"⟶", "\\longrightarrow "},
    {"←", "\\leftarrow "},
    {"⇒", "\\Rightarrow "},
    {"⊢", "\\vdash "},
    {"⊨", "\\models "},
    {"∧", "\\wedge "},
    {"∨", "\\vee "},
    {"⊤", "\\top "},
    {"⊥", "\\bot "},
    {"∀", "\\forall "},
    {"λ", "\\lambda "},
    {"Λ", "\\Lambda "},
    {"μ", "\\mu "},
    {"Γ", "\\Gamma "},
    {"{", "\\{"},
    {"}", "\\}"},
    {"%", "\\mathbin{\\%}"},
    {"*", "\\times "},
    {",", ",\\allowbreak "},
    {";", ";\\allowbreak "},
    {"[", "{[}"},
    {"]", "{]}"},
    {"(", "("},
    {")", ")"},
    {".", "."},
    {":", ":"},
    {"=", "="},
    {"<", "<"},
    {">", ">"},
    {"+", "+"},
    {"-", "-"},
    {"/", "/"},
    {"!", "!"},
});

// For text mode. Whatever TeX would act on is given by its code; what the fonts lack, by its code point.
std::string escaped(std::string_view text) {
  std::string out;
  for (std::size_t i = 0; i < text.size();) {
    const auto* symbol = std::ranges::find_if(symbols, [&](auto one) { return text.substr(i).starts_with(one.first); });
    char32_t c = unicode::next(text, i);
    if (unicode::is_space(c)) {
      out += "\\ ";
    } else if (c > '~' && symbol != symbols.end()) {
      out += "$" + std::string(symbol->second) + "$";
    } else if (c < ' ' || c > '~') {
      out += "\\texttt{<" + unicode::code_point(c) + ">}";
    } else if (std::string_view("\\{}$&#^_~%`\"<>|").find(static_cast<char>(c)) != std::string_view::npos) {
      out += "\\texttt{\\char" + std::to_string(c) + "}";
    } else {
      out += static_cast<char>(c);
    }
  }
  return out;
}

bool is_in_word(char32_t c) {
  return c == '_' || c == '\'' || (c >= '0' && c <= '9') || unicode::is_letter(c) || unicode::is_accent(c);
}

std::string word(std::string_view text, bool schema) {
  constexpr std::array<std::string_view, 7> base{"Int", "Bool", "String", "Unit", "Ref", "Type", "Nothing"};
  std::size_t end = text.find_last_not_of('\'') + 1;
  std::string primes(text.substr(end));
  text = text.substr(0, end);
  std::size_t stem = text.find_last_not_of("0123456789") + 1;
  if (stem == 0) return std::string(text) + primes;
  if (text.substr(0, stem) == "τ") return "\\tau_{" + std::string(text.substr(stem)) + "}" + primes;
  if (schema && text.size() == 2 && std::string_view("Ttdl").find(text[0]) != std::string_view::npos &&
      (text[1] == 'i' || text[1] == 'n'))
    stem = 1;
  if (stem == 1 && std::isalpha(static_cast<unsigned char>(text[0])) != 0 && (schema || text.size() == 1)) {
    return text[0] + (text.size() == 1 ? "" : "_{" + std::string(text.substr(1)) + "}") + primes;
  }
  const char* font = std::ranges::count(base, text) != 0 || unicode::starts_upper(text) ? "\\textsf{"
                     : is_reserved(text)                                                ? "\\textbf{"
                     : schema                                                           ? "\\textrm{"
                                                                                        : "\\textit{";
  return "{" + (font + escaped(text)) + "}}" + primes;
}

}  // namespace

Box formula(std::string_view text, bool schema) {
  Box box{"", unicode::length(text)};
  bool wants_space = false;  // between two operands, a space is application
  for (std::size_t i = 0; i < text.size();) {
    std::size_t start = i;
    const auto* symbol = std::ranges::find_if(symbols, [&](auto one) { return text.substr(i).starts_with(one.first); });
    char32_t c = unicode::next(text, i);
    if (unicode::is_space(c)) {
      bool before_operand = i < text.size() && (std::isalnum(static_cast<unsigned char>(text[i])) != 0 ||
                                                std::string_view("([{\"_\xCE").find(text[i]) != std::string_view::npos);
      box.markup += wants_space && before_operand ? "\\;\\allowbreak " : "";
      continue;
    }
    wants_space =
        symbol == symbols.end() || std::string_view(")]}.").find(symbol->first.back()) != std::string_view::npos;
    if (symbol != symbols.end()) {
      i = start + symbol->first.size();
      box.markup += symbol->second;
    } else if (c == '"') {
      while (i < text.size() && text[i] != '"') i += text[i] == '\\' ? 2 : 1;
      i = std::min(i + 1, text.size());
      box.markup += "\\texttt{" + escaped(text.substr(start, i - start)) + "}";
    } else if (is_in_word(c) && c != '\'') {
      for (std::size_t next = i; next < text.size() && is_in_word(unicode::next(text, next));) i = next;
      box.markup += word(text.substr(start, i - start), schema);
    } else {
      box.markup += "\\mbox{" + escaped(text.substr(start, i - start)) + "}";
    }
  }
  return box;
}

Box inference(std::string_view name, const std::vector<Box>& premises, const Box& conclusion) {
  constexpr std::size_t gap = 4;
  Box above{"", 0, 0};
  for (const Box& premise : premises) {
    bool is_first = &premise == premises.data();
    above.markup += (is_first ? "{" : " \\qquad\n{") + premise.markup + "}";
    above.width += (is_first ? 0 : gap) + premise.width;
    above.height = std::max(above.height, premise.height);
  }
  return {"\\inferrule*[right=" + std::string(name) + "]{" + (premises.empty() ? " " : above.markup) + "}\n{{" +
              conclusion.markup + "}}",
          std::max(above.width, conclusion.width) + name.size() + 2, above.height + 1};
}

std::string fitted(const Box& box) { return "\\fitted{" + box.markup + "}"; }

std::string prose(std::string_view text) {
  std::size_t margin = std::min(text.find_first_not_of(' '), text.size());
  std::string out = "\\noindent\\hspace*{" + std::to_string(margin) + "ex}";
  bool is_formula = false;
  for (std::size_t start = margin; start <= text.size(); is_formula = !is_formula) {
    std::size_t end = std::min(text.find('`', start), text.size());
    std::string_view part = text.substr(start, end - start);
    out += is_formula ? "${}" + formula(part).markup + "$" : escaped(part);
    start = end + 1;
  }
  return "{\\raggedright" + out + "\\par}\n";
}

std::string heading(std::string_view text) {
  return "\\par\\medskip{\\raggedright\\noindent\\textbf{" + escaped(text) + "}\\par}\\nopagebreak\\smallskip\n";
}

std::string document(std::string_view title, const std::string& body, bool is_fragment) {
  std::string command = R"(% This needs the packages mathpartir, amsmath and graphicx.
\providecommand{\fitted}[1]{{\setbox0\hbox{\hsize=16000pt $#1$}%
  \leavevmode\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi}}
)";
  if (is_fragment) return command + body;
  return R"(\documentclass{article}
\usepackage[a4paper,landscape,margin=14mm,includefoot]{geometry}
\usepackage{amsmath,graphicx,mathpartir}
)" + command +
         "\\raggedbottom\n\\begin{document}\n\\small\n{\\large" + prose(title) + "}\n" + body + "\\end{document}\n";
}

}  // namespace f2dot::latex
