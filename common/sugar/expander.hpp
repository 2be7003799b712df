// The sugar of docs/language.md, as a pass from the surface grammar to the part of it that the rungs know.
//
// It also resolves names. Each use becomes the key of its binding, a twin of the name that nothing can capture; so
// expansions may move text about, and a file sees only its own names.
#pragma once

#include "common/base/function_ref.hpp"
#include "common/calculus.hpp"
#include "common/sugar/members.hpp"
#include "common/text/source.hpp"

namespace f2dot {

/// Where `import` finds files.
class Files {
 public:
  /// The same for all paths to one file; empty if there is no such file.
  [[nodiscard]] virtual std::string identity(const std::string& path) const = 0;
  /// Throws a Diagnostic if it cannot.
  [[nodiscard]] virtual std::string read(const std::string& path) const = 0;

 protected:
  ~Files() = default;
};

namespace sugar {

using surface::Statement;
using surface::Term;
using surface::Type;

class Expander {
 public:
  using Emit = FunctionRef<void(Statement&)>;

  Expander(const Calculus& calculus, Names& names, Sources& sources, const Files* files);

  /// Parses a source, and passes on its statements and those of its imports, one at a time. `parsed` sees each file
  /// first.
  void expand(const Source& source, FunctionRef<void(const surface::Program&)> parsed, Emit emit);
  /// Forgets the statements from `position` on.
  void truncate(std::uint32_t position);

  /// The names that the next statement could use.
  [[nodiscard]] std::vector<Name> names_in_scope() const;

 private:
  struct Run;
  struct Binding {
    Name name, key;
    Members* members = nullptr;
    std::vector<Name> parameters = {};  // of an abbreviation
    Name member_of = nullptr;           // it is short for a selection of `key` from this self
    std::size_t braces = 0;             // how many were open around it
    bool is_weak = false;               // it is not bound yet, so a member within its reach wins
    bool is_used = false;
    bool is_function = false;
    Run* run = nullptr;  // of neighbours, while they are being expanded
    std::size_t place_in_run = 0;
  };
  struct File {
    std::string identity;
    Map<Name, std::vector<Binding*>> visible = {};
    std::vector<std::pair<Binding*, std::uint32_t>> bound = {};  // in order, with the statement that brought each in
    std::uint32_t position = UINT32_MAX;                         // of its `import`, once it has been read to the end
  };
  /// Braces that are open: of a type, a trait or an object.
  struct Braces {
    Members* members;
    Name self;
    bool has_this;  // they name no self, and so get `this`
    bool is_object;
    bool is_used = false;
    Name defining = nullptr;
    const Type* definition = nullptr;
    Set<Name> warned = {};
  };
  /// What a name refers to: a binding, or a member of open braces; or neither.
  struct Reference {
    Binding* binding = nullptr;
    Braces* braces = nullptr;
  };
  /// Unbinds what is bound, and closes the braces that are opened, while it lives.
  class Scope {
   public:
    explicit Scope(Expander& e);
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();

   private:
    Expander& e_;
    std::size_t bound_, locals_, braces_;
  };

  // expander.cpp: statements, and the forms that are no sugar
  void statements(std::span<const Statement> all, Emit emit);
  Statement statement(const Statement& written);
  void finish(Statement& expanded);
  const Type* type(const Type* written);
  const Term* term(const Term* written);
  template <class F>
  const Type* expand(const Type& node, const F& form);
  template <class F>
  const Term* expand(const Term& node, const F& form);
  Name parameter(Name x, const Type*& declared);
  void require(std::string_view form, const surface::Arrival& arrival, Span span) const;

  // names.cpp
  Binding& declare(Name name, Members* members, Names::Mark mark = Names::Mark::none);
  Binding& bind(Name name, Members* members);
  void show(Binding& binding);
  [[nodiscard]] Binding* visible(Name name) const;
  Reference find(Name name, const Type* at = nullptr);
  Braces* find_this(Name label, const Type* at);
  Reference use(Name name, Span span, const Type* at = nullptr);
  const Type* name(const Type& node, const surface::TypeName& s);
  const Type* name(const Type& node, const surface::Selection& s);
  const Term* name(const Term& node, const surface::TermName& s);
  void error(Span span, std::string message, std::vector<std::string> hints = {});
  // hints.cpp
  void unbound(Name name, Span span);

  // members.cpp
  Members* members_of(const Type* written);
  void gather(const Type* written, Members& into);
  Parent named_parent(const Type* written);
  Members& declare_member(Members& owner, Name label);

  // operators.cpp, tuples.cpp, blocks.cpp
  const Term* sugar(const Term& node, const surface::Logical& s);
  const Term* sugar(const Term& node, const surface::Prefix& s);
  const Term* sugar(const Term& node, const surface::Tuple& s);
  const Type* sugar(const Type& node, const surface::TupleType& s);
  const Term* sugar(const Term& node, const surface::Block& s);

  // objects.cpp
  Braces& open(Members* members, Name self, bool is_object);
  Members* members_in_scope(const Type& braces, const Type* refined);
  const Type* declarations(const Type* body);
  const Type* sugar(const Type& node, const surface::Braces& s);
  const Type* sugar(const Type& node, const surface::SelfType& s);
  const Term* sugar(const Term& node, const surface::New& s);
  surface::Definition definition(const surface::Definition& written);

  // traits.cpp
  const Type* sugar(const Type& node, const surface::Trait& s);
  const Type* sugar(const Type& node, const surface::Instance& s);
  void note_forwards(const surface::Trait& trait, Members& members);
  void define_given(surface::New& object, Braces& braces, Span span);

  // recursion.cpp
  void neighbours(std::span<const Statement> written, Emit emit);
  void emit_component(Run& run, const std::vector<std::size_t>& component, Emit emit);
  void emit_functions(Run& run, const std::vector<std::size_t>& component, Emit emit);
  void emit_types(Run& run, const std::vector<std::size_t>& component, Emit emit);
  void note_use(Binding& binding, Type* as_type, Term* as_term);
  const Type* own_bound(Name x, const Type* bounds);

  // imports.cpp
  void import(const Statement& written, Emit emit);
  File& read(const Statement& written, Emit emit);

  template <class Form>
  Type* make_type(Span span, Form form) {
    return &types_.emplace_back(Type{span, std::move(form)});
  }
  template <class Form>
  Term* make_term(Span span, Form form) {
    return &terms_.emplace_back(Term{span, std::move(form)});
  }

  const Calculus& calculus_;
  Names& names_;
  Sources& sources_;
  const Files* files_;
  const Name this_ = names_.intern("this"), type_label_ = names_.intern("Type");

  std::deque<File> read_{File{}};  // the program itself, and then its imports
  File* file_ = &read_.front();
  std::uint32_t position_ = 0;
  std::size_t scopes_ = 0;  // how many are open; none at the top level
  std::deque<Binding> globals_, locals_;
  std::deque<Braces> braces_;
  Set<Name> labels_;  // of all members so far
  std::deque<Members> members_;
  Map<const Type*, Members*> members_of_;
  Members* members_of_term_ = nullptr;  // of the term that was expanded last
  const FunctionRef<void(const surface::Program&)>* parsed_ = nullptr;
  Name defining_ = nullptr;
  const Type* instantiating_ = nullptr;  // the name that arguments follow
  std::vector<Diagnostic> errors_, warnings_;
  std::deque<Type> types_;  // these last, since a trait's arguments are used again by each `new`
  std::deque<Term> terms_;
};

}  // namespace sugar
}  // namespace f2dot
