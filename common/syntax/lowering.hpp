// From the surface grammar to a rung's own forms. This frame resolves names; the rung's `lower` rules do the rest.
#pragma once

#include <span>
#include <unordered_map>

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
  /// An abbreviation with these parameters, as yet without its name.
  Meaning abbreviation(const std::vector<Name>& parameters, const surface::Type* body);

  /// The forms that are no rung's.
  Type shared(const surface::Braces& s);
  Type shared(const surface::Instance& s);
  Type shared(const surface::Spelt& s);
  Type shared(const surface::Where& s);
  Term shared(const surface::LocalType& s);

  template <class F>
  Term make(F form) {
    return syntax.term(here_, std::move(form));
  }

  /// Binds a term's variable for as long as it lives. With `visible` false the name is only for printing.
  class Binder {
   public:
    Binder(Lowering& lowering, Name name, bool visible = true);
    Binder(const Binder&) = delete;
    Binder& operator=(const Binder&) = delete;
    ~Binder();

    const Variable* const x;

   private:
    Lowering& lowering_;
    Name name_;
  };

  /// A type under a binder. Types made in `body` are under it, and see it by `name` if that is not null.
  Scope scope(Name name, FunctionRef<Type()> body);
  Scope scope(Name name, const surface::Type* body) {
    return scope(name, [&] { return type(body); });
  }
  /// Lowers a type that is under the innermost Scope but was written outside its name's reach.
  Type type_hiding(Name name, const surface::Type* written);

  Occurrence resolve(Name name);
  /// The type that an upper-case name abbreviates, or null if it is a variable.
  Type abbreviation(Name name);

  [[noreturn]] void outside(const surface::Arrival& arrival) const;
  /// Records an error that `--unchecked` overlooks, and goes on: a form outside the rung would take precedence.
  void type_error(Span span, std::string message, std::vector<std::string> hints = {});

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
  struct Local {
    const Variable* variable = nullptr;
    std::uint32_t depth = 0;  // if it is nothing else, it is bound by the Scope at this depth
    const Meaning* abbreviation = nullptr;
    const surface::Where* stands_for = nullptr;
  };

  Local* local(Name name);
  const Meaning* meaning_of_type(Name name);

  TopLevel& top_level_;
  std::unordered_map<Name, std::vector<Local>> locals_;
  std::uint32_t level_;
  std::uint32_t scopes_ = 0;
  Span here_;
  bool is_in_type_ = false, has_unbound_type_ = false;
};

/// The error for a form that the calculus lacks.
Diagnostic outside_of(const Calculus& calculus, const surface::Arrival& arrival, Span span);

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

}  // namespace f2dot
