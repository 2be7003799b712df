#include "common/text/unicode.hpp"

#include <utf8/unchecked.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <span>

namespace f2dot::unicode {
namespace {

// Tables of our own, so that neither the platform nor the user's locale can change what a name is.
#include "common/text/letters.inc"

std::size_t at_most(std::span<const std::int32_t> sorted, char32_t c) {
  return static_cast<std::size_t>(std::ranges::upper_bound(sorted, static_cast<std::int32_t>(c)) - sorted.begin());
}

bool is_among(std::span<const std::int32_t> edges, char32_t c) { return at_most(edges, c) % 2 == 1; }

char32_t lower_case(char32_t c) {
  std::size_t run = at_most(cased_from, c);
  if (run-- == 0 || static_cast<std::int32_t>(c) >= cased_until.at(run)) return c;
  return c + static_cast<char32_t>(cased_to.at(run) - cased_from.at(run));
}

struct LookAlike {
  std::u32string_view characters;
  std::string_view name, instead;
};

constexpr std::array<LookAlike, 27> look_alikes{{
    {U"“”„‟«»″", "a curly quote", "\""},
    {U"‘’′´", "a curly quote or prime", "'"},
    {U"−", "a minus sign", "-"},
    {U"‐‑‒–—", "a dash", "-"},
    {U"×∗⋅·", "a multiplication sign", "*"},
    {U"≤⩽", "a less-or-equal sign", "<="},
    {U"⟶➔➝↦⇾", "an arrow", "->"},
    {U"⟹⇨", "a double arrow", "=>"},
    {U"…‥", "an ellipsis", ".."},
    {U"∶꞉ː", "a ratio sign", ":"},
    {U"≔", "a colon-equals sign", ":="},
    {U"∣│", "a vertical bar", "|"},
    {U"⋀∩⊓", "a meet sign", "&"},
    {U"⋁∪⊔", "a join sign", "|"},
    {U"⟂", "a perpendicular sign", "Bot"},
    {U"⟙⊺", "a tack", "Top"},
    {U"≺⊑⊆", "an ordering sign", "<:"},
    {U"\u037E", "a Greek question mark", ";"},
    {U"𝜆𝛌𝝀", "a mathematical lambda", "lambda"},
    {U"𝛬𝚲", "a mathematical capital lambda", "Lambda"},
    {U"𝜇𝛍𝝁", "a mathematical mu", "mu"},
    {U"ℎ", "a mathematical letter", "h"},
    {U"ﬀ", "a ligature", "ff"},
    {U"ﬁ", "a ligature", "fi"},
    {U"ﬂ", "a ligature", "fl"},
    {U"ﬃ", "a ligature", "ffi"},
    {U"ﬄ", "a ligature", "ffl"},
}};

}  // namespace

char32_t next(std::string_view text, std::size_t& offset) {
  const char* at = text.data() + offset;
  char32_t c = utf8::unchecked::next(at);
  offset = static_cast<std::size_t>(at - text.data());
  return c;
}

std::string encode(char32_t c) {
  std::string text;
  utf8::unchecked::append(c, std::back_inserter(text));
  return text;
}

std::string repair(std::string_view bytes) {
  std::string text;
  utf8::unchecked::replace_invalid(bytes.begin(), bytes.end(), std::back_inserter(text));
  return text;
}

std::string code_point(char32_t c) {
  std::array<char, 16> text{};
  std::snprintf(text.data(), text.size(), "U+%04X", static_cast<unsigned>(c));
  return text.data();
}

std::size_t length(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, starts_character));
}

std::string cut(std::string_view text, std::size_t most) {
  std::size_t seen = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (starts_character(text[i]) && ++seen > most) return std::string(text.substr(0, i)) + "...";
  }
  return std::string(text);
}

bool is_letter(char32_t c) {
  if (c < 0x80) return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z';
  return is_among(letters, c) && look_alike(c).empty();
}

bool is_upper(char32_t c) { return c < 0x80 ? c >= 'A' && c <= 'Z' : is_among(capitals, c); }

bool is_accent(char32_t c) { return c >= 0x300 && is_among(accents, c); }

bool is_space(char32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F ||
         c == 0x205F || c == 0x3000;
}

bool starts_upper(std::string_view name) {
  std::size_t offset = 0;
  return !name.empty() && is_upper(next(name, offset));
}

std::string lower_first(std::string_view name) {
  std::size_t offset = 0;
  char32_t first = next(name, offset);
  char32_t lower = lower_case(first);
  bool usable = !is_upper(lower) && lower != U'λ' && lower != U'μ';
  return usable ? encode(lower) + std::string(name.substr(offset)) : "_" + std::string(name);
}

std::string look_alike(char32_t c) {
  auto advice = [](std::string_view name, std::string_view instead) {
    return std::string(name) + "; type `" + std::string(instead) + "` instead";
  };
  for (const LookAlike& entry : look_alikes) {
    if (entry.characters.find(c) != std::u32string_view::npos) return advice(entry.name, entry.instead);
  }
  if (c >= 0xFF01 && c <= 0xFF5E) return advice("a full-width form", encode(c - 0xFF01 + '!'));
  if (c >= 0x1D400 && c <= 0x1D6A3) {
    char32_t letter = (c - 0x1D400) % 52;
    return advice("a mathematical letter", encode(letter < 26 ? 'A' + letter : 'a' + letter - 26));
  }
  if (c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF) return "invisible; delete it";
  return {};
}

}  // namespace f2dot::unicode
