// The first stage: each use of a name is tied to its binder, and becomes that binder's key. So later stages may move
// text about, and a file sees only its own names. The walk comes from each form's list of parts.
//
// The resolver knows scopes and nothing else. A type's name that may be an inherited member is left as a BareName.
#pragma once

#include <span>

#include "common/base/function_ref.hpp"
#include "common/resolve/scopes.hpp"
#include "common/text/source.hpp"

namespace f2dot::resolve {

using surface::Statement;
using surface::Term;
using surface::Type;

/// What all the files of a program share.
struct Shared {
  Names& names;
  const Sources& sources;
  surface::Nodes& nodes;
  Set<Name> labels = {};  // of all members so far
  /// The labels of the type members of braces that refine nothing. Such a program works with the encoding by hand.
  Set<Name> free_standing = {};
};

/// Reads the file that an `import` names, and gives its top level.
using Importer = FunctionRef<Scopes&(const Statement& import)>;

class Resolver {
 public:
  Resolver(Shared& shared, Scopes& scopes, Importer importer)
      : shared_(shared), names_(shared.names), nodes_(shared.nodes), scopes_(scopes), importer_(importer) {}

  std::vector<Statement> statements(std::span<const Statement> written);

  // The walk over a form's parts.
  const Type* type(const Type* written);
  const Term* term(const Term* written);
  Name bind(Name x) { return add(x, Space::term).key; }
  void declare(surface::Declares parameter);

 private:
  // resolver.cpp: forms and binders
  template <class Node, class Form>
  const Node* resolve(const Node& node, Form form);
  Binding binding_for(Name name, Space space, Names::Mark mark = Names::Mark::none);
  Binding& add(Name name, Space space) { return scopes_.add(binding_for(name, space)); }
  const Type* bounds_of(Name x, const Type* bounds);
  const Term* resolve(const Term& node, const surface::Block& s);
  const Term* resolve(const Term& node, const surface::Section& s);
  const Term* resolve(const Term& node, const surface::Hole& s);
  const Term* resolve(const Term& node, const surface::Unfilled& s);
  const Type* resolve(const Type& node, const surface::Unfilled& s);
  void note_gap(Span span, bool is_type);

  // statements.cpp
  Statement statement(const Statement& written);
  void neighbours(std::span<const Statement> written, std::vector<Statement>& resolved);
  void import(Statement& statement);
  void finish(Statement& resolved);

  // braces.cpp
  Braces& open(Name self, bool is_object, Names::Mark mark = Names::Mark::none);
  void note_members(Braces& braces, const std::vector<const Type*>& declarations, bool is_free_standing);
  std::vector<const Type*> declarations(Braces& braces, const std::vector<const Type*>& written);
  template <class Form>
  const Type* refinement(const Type& node, Form s);
  const Type* parent(const Type* written);
  const Type* resolve(const Type& node, const surface::Braces& s);
  const Type* resolve(const Type& node, const surface::SelfType& s);
  const Type* resolve(const Type& node, const surface::Trait& s);
  const Term* resolve(const Term& node, const surface::New& s);
  surface::Definition definition(Braces& braces, const surface::Definition& written);

  // uses.cpp
  const Type* resolve(const Type& node, const surface::TypeName& s);
  const Type* resolve(const Type& node, const surface::Selection& s);
  const Term* resolve(const Term& node, const surface::TermName& s);
  const Term* resolve(const Term& node, const surface::Constructor& s);
  const Term* resolve(const Term& node, const surface::Apply& s);
  const Term* callee(const Term* written);
  const Type* meaning(const Type& node, Binding* binding);
  const Term* use(Span span, Binding& binding);
  Braces* owner(Name label, const Binding* binding);
  [[nodiscard]] bool members_win(const Binding& binding) const;
  [[nodiscard]] Name self_defined_by(Name name, const Type* at) const;
  void warn_if_hiding(Binding& binding, Span span);
  void warn_of_member(Name name, Span span, const Binding& binding);

  // hints.cpp
  Name suggestion(Name name, Space space);

  Shared& shared_;
  Names& names_;
  surface::Nodes& nodes_;
  Scopes& scopes_;
  Importer importer_;
  const Name this_ = names_.intern("this"), underscore_ = names_.intern("_");
  surface::Remarks remarks_;  // about the statement of the top level that is being resolved
  std::size_t suggestions_ = 0;
  Name defining_ = nullptr;
  std::size_t definition_start_ = 0;  // the first binding within the innermost statement or member
  Set<Name> placeholders_;            // the holes that can be nothing else
};

/// The warning for a use of `name` that is not the member of the braces of `self`.
Diagnostic hidden_member(Name name, Span span, Name self);

}  // namespace f2dot::resolve
