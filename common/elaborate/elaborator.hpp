// The third stage: the sugar that needs types. It writes one explicit term and is never trusted, since that term is
// what the rung's rules then type.
//
//   types.cpp, braces.cpp         types; a member by its bare name
//   traits.cpp, instances.cpp     a trait, and an instance with its ancestors' bounds
//   lineage.cpp, labels.cpp       the ancestors and members of a type; a label of its own for a parameter that clashes
//   terms.cpp, functions.cpp      terms, and the parameter types that they leave out
//   views.cpp, approximation.cpp  types as the search sees them, and as a program can write them
//   objects.cpp, classes.cpp      what `new` defines; the result types of a class
//   calls.cpp, call.cpp           what is called, and its type arguments
//   constraints.cpp               the bounds on those, and their solution
//   spellings.cpp                 Scala's methods and operators, as calls of the library
#pragma once

#include "common/check/typer.hpp"
#include "common/elaborate/inference.hpp"
#include "common/elaborate/scopes.hpp"
#include "common/text/source.hpp"

namespace f2dot::elaborate {

/// How much may be filled in. A statement is first tried as it is written, so no new reading changes an old one.
enum class Mode : std::uint8_t {
  as_written,
  parameters,  // for a query: the types of parameters, and nothing else
  inferring,
};

/// An error has been noted that leaves nothing to infer from.
struct Abandoned {};

/// The program around a statement.
class Surroundings {
 public:
  /// The key of a name of the standard library. Throws NeedsLibrary if the program does not have that file.
  virtual Name from_library(std::string_view path, std::string_view name, Span span) = 0;
  virtual bool has_library(std::string_view path) = 0;
  /// Whether braces that refine nothing name the label. Such a parameter keeps its plain expansion.
  [[nodiscard]] virtual bool is_used_by_hand(Name label) const = 0;

 protected:
  ~Surroundings() = default;
};

struct Setting {
  Typer& typer;
  TopLevel& top_level;
  Knowledge& knowledge;
  Surroundings& surroundings;
  const Sources& sources;
  Context context;
  std::uint32_t position;
  bool has_types;  // false if only the forms are wanted, and so the context is empty
};

/// What one go at a statement has noticed about it.
struct Noticed {
  bool needs_inference = false;  // as it is written, the statement is not whole
  bool lacks_types = false;      // so some of its errors may be for want of a variable's type
  bool has_filled_in = false;
  bool has_call = false;            // in Scala's spelling
  bool has_scalas_meaning = false;  // an operator or a method has been read as one of the library
  bool has_choices = false;         // some part has several types
};

/// One go at one statement.
struct Elaboration : Setting, Noticed {
  Elaboration(const Setting& setting, Mode how, Span span);
  Elaboration(const Elaboration&) = delete;
  Elaboration& operator=(const Elaboration&) = delete;
  ~Elaboration() { reset(typer.known); }

  const Mode mode;
  Syntax& syntax = typer.syntax;
  Search& search = typer.search;
  Lowering lowering;
  Scopes scopes;
  surface::Nodes nodes;  // of the explicit term

  std::vector<Diagnostic> errors, warnings;
  std::vector<Inference> inferences;

  Map<Key<2>, Braces*> braces_at;                                         // by the written braces and their scope
  Map<Name, std::pair<const surface::LocalType*, Local*>> abbreviations;  // of modules, until they are needed
  Map<Key<2>, std::shared_ptr<struct Lineage>> lineages;                  // of variables
  Set<Name> placeholders;
  std::vector<std::function<void()>> last;  // the checks that wait until all braces are finished
  Type trial_parameter = nullptr;           // what every untyped parameter has, while a hint is being tried

  void error(Span span, std::string message, std::vector<std::string> hints = {});
  void warn(Span span, std::string message, std::string hint);
  [[nodiscard]] bool has_objects() const { return syntax.calculus.has(Role::object); }
  /// The source text, cut short, for a Phrase.
  Name excerpt(Span span);
  std::string show(Type type);
  const surface::Type* known(Span span, Type type) {
    return type != nullptr ? nodes.type(span, surface::Known{type}) : nullptr;
  }
  /// As `known`, for a type that the program did not write.
  const surface::Type* inferred(Span span, Type type);
};

/// A statement in the rung's own forms.
struct Elaborated {
  Term term = nullptr;
  Type left = nullptr, type = nullptr;
  std::vector<Type> middles = {};     // of a chain
  std::vector<Type> parameters = {};  // of an abbreviation
  Type definition = nullptr;          // of a recursive type
};

/// Throws a TypeError if a part that inference needs has no type; other errors are left in `e`.
Elaborated statement(Elaboration& e, const surface::Statement& written);
/// The type that a binding declares, or null if it declares none or that is in error too.
Type declared_type(Elaboration& e, const surface::Statement& written);

}  // namespace f2dot::elaborate
