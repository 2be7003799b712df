// Characters, in valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace f2dot::unicode {

/// The character at `offset`, which moves past it.
char32_t next(std::string_view text, std::size_t& offset);
std::string encode(char32_t c);
/// `U+00E9`.
std::string code_point(char32_t c);

inline bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }
std::size_t length(std::string_view text);
/// At most `most` characters, then `...` if there were more.
std::string cut(std::string_view text, std::size_t most);

bool is_letter(char32_t c);
bool is_upper(char32_t c);
bool is_accent(char32_t c);
bool is_space(char32_t c);
bool starts_upper(std::string_view name);
std::string lower_first(std::string_view name);

/// For a character that only looks like f2dot's own: what it is and what to type. Otherwise empty.
std::string look_alike(char32_t c);

/// Any bytes, such as a file's name, with U+FFFD for those that are not UTF-8.
std::string repair(std::string_view bytes);

}  // namespace f2dot::unicode
