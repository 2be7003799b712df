// From the explicit part of the surface grammar to a rung's own forms. This frame says what each key means; the rung's
// `lower` rules do the rest.
#pragma once

#include <span>

#include "common/syntax/syntax.hpp"
#include "common/syntax/top_level.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

class Lowering {
 public:
  /// For the statement at `position`, which `span` covers.
  Lowering(Syntax& of, TopLevel& top_level, std::uint32_t position, Span span)
      : syntax(of), top_level_(top_level), level_(position), here_(span) {}

  Syntax& syntax;

  /// Null stays null.
  Type type(const surface::Type* written);
  Term term(const surface::Term* written);
  /// What a type variable with these bounds is bound to in a context.
  Type bound(const surface::Type* bounds);
  /// Throws if the rung lacks the form at the top of this, so that the outermost such form is the one reported.
  void require(const surface::Type& written);
  void require(const surface::Term& written);
  /// A part of the statement, under `level` binders. It is lowered once, however often it is asked for.
  Term part(const surface::Term* written, std::uint32_t level);

  /// Gives a local key its meaning. A key is one binder's alone, so this never ends.
  void define(Name key, Meaning meaning) { locals_[key] = std::move(meaning); }
  /// Null if it has none.
  [[nodiscard]] const Meaning* meaning(Name key) const;

  /// The place of what is being lowered.
  [[nodiscard]] Span here() const { return here_; }

  template <class F>
  Term make(F form) {
    return syntax.term(here_, std::move(form));
  }

  /// A term's variable, with a level of its own for as long as this lives. With `visible` false it is a new one, and
  /// the name is only for printing.
  class Binder {
   public:
    Binder(Lowering& lowering, Name name, bool visible = true);

    const Variable* const x;

   private:
    Override<std::uint32_t> level_;
  };

  /// A new variable, to be bound around parts that are lowered already.
  const Variable* temporary(std::string_view name);

  /// A type under a binder, which may have no name.
  Scope scope(Name name, const surface::Type* body);

  Occurrence resolve(Name name);
  /// The type that an upper-case name abbreviates, or null if it is a variable.
  Type abbreviation(Name name);

  [[noreturn]] void outside(const surface::Feature& feature) const;
  /// Records an error that `--unchecked` overlooks, and goes on: a form outside the rung would take precedence.
  void type_error(Span span, std::string message, std::vector<std::string> hints = {});

  void warn(Span span, std::string message, std::string hint);

  std::vector<Diagnostic> warnings;
  std::vector<Diagnostic> errors;  // names that are not in scope
  std::vector<Diagnostic> type_errors;
  /// The terms that are variables not in scope, and whether those are all that is wrong.
  std::vector<Span> unbound_variables;
  [[nodiscard]] bool lacks_only_variables(std::size_t reported) const {
    return reported != 0 && unbound_variables.size() == reported && !has_unbound_type_ && type_errors.empty();
  }
  /// Whether one of the type errors leaves a term that cannot be run, even unchecked.
  bool cannot_run = false;
  /// Whether a name was used whose own statement is in error. That is not reported again.
  bool depends_on_error = false;

 private:
  const Variable* variable_for(Name name, bool visible);

  TopLevel& top_level_;
  Map<Name, Meaning> locals_;
  Map<const surface::Term*, Term> parts_;
  std::uint32_t level_, temporaries_ = 0;
  Span here_;
  bool is_in_type_ = false, has_unbound_type_ = false;
};

/// Combines a list as a balanced tree, so that a long list is not deep.
template <class Combine>
Type balanced(std::span<const Type> types, const Combine& combine) {
  if (types.size() == 1) return types[0];
  std::size_t half = (types.size() + 1) / 2;
  Type left = balanced(types.first(half), combine);
  return combine(left, balanced(types.subspan(half), combine));
}

/// The rank of the variable that is bound at a nesting level. The gaps are for the checker's own variables.
inline std::uint64_t rank_at(std::uint32_t level) { return (std::uint64_t{level} + 1) << 32U; }
inline std::uint32_t level_of(const Variable* x) {
  return static_cast<std::uint32_t>(std::max<std::uint64_t>(x->rank >> 32U, 1) - 1);
}

}  // namespace f2dot
