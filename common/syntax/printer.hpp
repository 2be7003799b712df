// Types and terms as text that reads back. This frame does names, parentheses and layout; the rung's `print` rules
// do the rest.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "common/syntax/syntax.hpp"

namespace f2dot {

class TopLevel;

struct Style {
  bool unicode = false;
  bool core = false;                    // none of the sugar of lower rungs
  bool exact = false;                   // no abbreviation, and nothing left out for brevity
  std::size_t limit = 100'000;          // bytes; longer text is cut
  std::size_t width = 0;                // 0: all on one line
  const TopLevel* top_level = nullptr;  // tells which names are shadowed at `position`
  std::uint32_t position = 0;
  bool shows_local_names = false;  // of abbreviations in blocks: a message may be about a place within one
  bool hides_idle_self = false;    // in answers and messages; a derivation shows it, since its rules need it

  /// Whether the text must read back as the very same nodes.
  [[nodiscard]] bool is_literal() const { return core || exact; }
};

/// How tightly a form binds. Types use the same scale: arrows, unions, intersections, `Ref`, atoms.
enum class Level : std::uint8_t { any, comparison, sum, product, application, atom };

/// Layout marks: where a group does not fit on its line, its breaks become new lines.
namespace layout {
inline constexpr std::string_view open = "\xF8", close = "\xF9";
inline constexpr std::string_view indented = "\xFA";  // a space, or a new line one step in
inline constexpr std::string_view aligned = "\xFB";   // a space, or a new line level with the group's first
inline constexpr std::string_view snug = "\xFC";      // nothing, or as `indented`
inline constexpr std::string_view snug_end = "\xFD";  // nothing, or as `aligned`

/// Replaces the marks. A width of 0 keeps everything on one line.
std::string lay_out(std::string_view marked, std::size_t width);
}  // namespace layout

/// `->` as `→` and so on, in text that holds no names or strings.
std::string with_paper_symbols(std::string_view text);

/// One Printer gives different variables different names, so use one for a whole message.
class Printer {
 public:
  Printer(const Syntax& of, Style in);
  ~Printer();

  const Syntax& syntax;
  const Style style;
  std::uint32_t position;          // of the statement in whose scope it prints
  std::size_t deepest = SIZE_MAX;  // terms that lie deeper are `...`

  std::string show(Type type);
  std::string show(const TermNode* term);
  std::string show(const Variable* x);
  /// The text that `print` writes. It may be called twice, if a binder turns out to need another name.
  std::string show(FunctionRef<void()> print);
  /// Prints a free variable as this text.
  void spell(const Variable* x, std::string text);
  /// Gives a free variable this name, even if another has it. No binder captures it.
  void prefer(const Variable* x, std::string name);
  /// Prints `term` in another way wherever it occurs, as a hole or a marked redex.
  void replace(const TermNode* term, std::function<void()> print);

  // For the rules.

  Printer& operator<<(std::string_view symbols);
  Printer& operator<<(Name verbatim);
  Printer& operator<<(const char* symbols) { return *this << std::string_view(symbols); }
  Printer& operator<<(const std::string& name) { return verbatim(name); }
  Printer& verbatim(std::string_view text);
  Printer& type(Type type, Level level = Level::any);
  Printer& term(const Term& term, Level level = Level::any) { return this->term(term.get(), level); }
  Printer& term(const TermNode* term, Level level = Level::any);
  /// Another type in the place of the one that is being printed.
  void instead(Type other);
  /// The form of a term, even one that is replaced.
  void plain(const TermNode* term);

  /// Prints a form that binds as tightly as `level`, as one group, in parentheses if it needs them.
  void form(Level level, FunctionRef<void()> print);
  /// Prints a declaration, in braces of its own unless it is one of a list.
  void declaration(FunctionRef<void()> print);
  /// Prints a declaration that is one of a list.
  void listed(Type declaration);
  [[nodiscard]] bool is_declaration(Type type) const;
  /// Whether the type prints as it was written, as one atom, and not by its form.
  [[nodiscard]] bool shows_alias(Type type) const { return const_cast<Printer&>(*this).as_written(type, false); }
  [[nodiscard]] bool is_full() const;

  /// The name for a binder. With `lower_case`, a type variable's is turned into a term variable's.
  std::string name(const Scope& scope, bool lower_case = false);
  std::string name(const Variable* x, bool lower_case = false);
  /// Prints under a binder that `name` has named.
  void under(const Scope& scope, FunctionRef<void()> print);
  void under(const Variable* x, FunctionRef<void()> print);
  /// As `under`, until the end of the text.
  void declare(const Variable* x);
  /// The name in a binding of a context: `core` declares the variable there, and elsewhere it is free.
  std::string bound(const Variable* x, bool lower_case = false) {
    return style.core ? name(x, lower_case) : use({x}, lower_case && style.exact);
  }
  /// The name for an occurrence. With `as_term`, it is one where `X` cannot stand.
  std::string use(Occurrence x, bool as_term = false);
  /// Whether some occurrence needs the binder written out as a term's variable, though it is a type's or has no name.
  [[nodiscard]] bool needs_term_name(const void* binder) const;
  /// The type, in parentheses if right before a closing brace it would be read as a declaration.
  void last_in_braces(Type type);

 private:
  // as_written.cpp. Each says whether it applies, and with `prints` also prints.
  bool as_written(Type type, bool prints);
  bool as_abbreviation(Type type, bool prints);
  bool as_instance_of_trait(Type type, bool prints);
  bool as_tuple(Type type, bool prints);
  void arguments(const char* open, std::span<const Type> all, const char* close);
  void abbreviation(Name name);

  void put_in_omitted();

  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace f2dot
