// From text to statements that are ready for the elaborator: parsed, resolved and desugared. An imported file is read
// once, in a scope of its own.
#pragma once

#include <functional>

#include "common/resolve/files.hpp"
#include "common/resolve/resolver.hpp"

namespace f2dot::resolve {

struct File {
  std::string identity;
  Scopes top_level = {};
  std::deque<Statement> statements = {};
  bool is_being_read = false;
};

class Loader {
 public:
  Loader(Names& names, Sources& sources, const Files* files)
      : shared_{names, sources, nodes_}, sources_(sources), files_(files) {}

  /// Sees each file once it is parsed.
  std::function<void(const surface::Program&)> parsed;

  /// Adds a source's statements to those of the program. Throws a Diagnostic if it or an import cannot be read.
  void add(const Source& source);
  File& program() { return read_.front(); }
  /// The file that an `import` has named.
  File& imported_by(const Statement& import) { return *imports_.at(import.name); }
  /// A file of the standard library, for a program that uses it at `span` with no import.
  File& library(std::string_view path, Span span);
  /// Null if it has not been read.
  File* find_library(std::string_view path);

  /// Drops the program's statements from `first` on, the names that `is_bound` no longer knows, and the files that
  /// are not `in_use`.
  void forget(std::size_t first, FunctionRef<bool(Name key)> is_bound, FunctionRef<bool(const File&)> in_use);

  [[nodiscard]] std::vector<Name> names_in_scope() const;
  [[nodiscard]] const Set<Name>& free_standing_labels() const { return shared_.free_standing; }
  void restore_free_standing_labels(Set<Name> labels) { shared_.free_standing = std::move(labels); }

 private:
  void read(const Source& source, File& into);
  File& import(const std::string& asked, Span span);

  surface::Nodes nodes_;
  Shared shared_;
  Sources& sources_;
  const Files* files_;
  std::deque<File> read_{1};  // the program itself, and then its imports
  Map<Name, File*> imports_;
};

}  // namespace f2dot::resolve
