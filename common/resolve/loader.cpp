#include "common/resolve/loader.hpp"

#include <filesystem>

#include "common/base/stack.hpp"
#include "common/report/json.hpp"
#include "common/resolve/library.hpp"
#include "common/sugar/desugar.hpp"
#include "common/text/parser.hpp"

namespace f2dot::resolve {
namespace {

// A file with no `.f2d` may be anything, such as the executable that `NAME.f2d` is named after.
bool is_program(const Files& files, const std::string& path) try {
  if (files.identity(path).empty()) return false;
  Sources sources;
  Names names;
  return !parse(sources.add(path, files.read(path)), names).statements.empty();
} catch (const Diagnostic&) {
  return false;
}

std::string identity_in_library(std::string_view path) { return "<" + std::string(path) + ">"; }

// A trait may inherit a member from one further down.
void note_labels(const surface::Program& program, Set<Name>& labels) {
  for (const Type& type : program.nodes.types) {
    if (const auto* member = as<surface::TypeMember>(&type)) labels.insert(member->label);
  }
  for (const Term& term : program.nodes.terms) {
    const auto* object = as<surface::New>(&term);
    for (std::size_t i = 0; object != nullptr && i < object->members.size(); ++i)
      labels.insert(object->members[i].label);
  }
}

}  // namespace

void Loader::add(const Source& source) {
  Override in_source(program().identity, files_ != nullptr ? files_->identity(source.name) : "");
  read(source, program());
}

void Loader::read(const Source& source, File& into) {
  Override reading(into.is_being_read, true);
  std::vector<Statement> resolved;
  {
    auto is_bound = [&](Name name) { return into.top_level.visible(name, Space::term) != nullptr; };
    surface::Program program = parse(source, shared_.names, is_bound);
    parsed(program);
    note_labels(program, shared_.labels);
    // Each `import` gets a name of its own, under which its file is found again.
    for (Statement& one : program.statements) {
      if (one.kind == surface::StatementKind::import) one.name = shared_.names.twin(one.name);
    }
    auto importer = [&](const Statement& one) -> Scopes& {
      File& file = import(*one.name, one.span);
      imports_[one.name] = &file;
      return file.top_level;
    };
    resolved = Resolver(shared_, into.top_level, importer).statements(program.statements);
  }
  for (Statement& one : sugar::desugar(shared_.names, nodes_, std::move(resolved)))
    into.statements.push_back(std::move(one));
}

File& Loader::library(std::string_view path, Span span) { return import(std::string(path), span); }

File* Loader::find_library(std::string_view path) {
  auto known = std::ranges::find(read_, identity_in_library(path), &File::identity);
  return known != read_.end() ? &*known : nullptr;
}

File& Loader::import(const std::string& asked, Span span) {
  auto refuse = [&](const std::string& message, std::vector<std::string> hints = {}) {
    return Diagnostic{Status::bad_input, span, message, {}, std::move(hints)};
  };
  std::string path = asked.ends_with(".f2d") ? asked.substr(0, asked.size() - 4) : asked;
  std::string_view built_in = library_source(path);
  std::string identity = built_in.empty() ? "" : identity_in_library(path);
  if (built_in.empty() && files_ != nullptr && !asked.empty() && asked.find('\0') == std::string::npos) {
    path = (std::filesystem::path(sources_.file(span)).parent_path() / asked).string();
    bool has_suffixed = !files_->identity(path + ".f2d").empty();
    if (has_suffixed && !is_program(*files_, path)) path += ".f2d";
    identity = files_->identity(path);
  }
  if (identity.empty()) {
    throw refuse(
        "there is no file " + quote(asked) + " to import",
        {asked.starts_with("std") ? "the standard library has " + join(library_paths(), ", ")
         : files_ != nullptr      ? "a path is relative to the folder of the file that imports it"
                                  : "here only the standard library can be imported: " + join(library_paths(), ", ")});
  }
  if (auto known = std::ranges::find(read_, identity, &File::identity); known != read_.end()) {
    if (!known->is_being_read) return *known;
    throw refuse(quote(asked) + " imports itself, by way of this file", {"move what both files need into a third"});
  }

  const Source* source = nullptr;
  try {
    source = &sources_.add(path, built_in.empty() ? files_->read(path) : std::string(built_in), span);
  } catch (Diagnostic& problem) {
    problem.notes.push_back(sources_.import_note(span));
    throw;
  }
  File& file = read_.emplace_back(File{identity});
  deep([&] { read(*source, file); });
  return file;
}

void Loader::forget(std::size_t first, FunctionRef<bool(Name)> is_bound, FunctionRef<bool(const File&)> in_use) {
  File& own = program();
  while (own.statements.size() > first) own.statements.pop_back();
  auto is_gone = [&](const Binding& binding) {
    return !is_bound(binding.import != nullptr ? binding.import : binding.key);
  };
  std::deque<Binding>& bindings = own.top_level.bindings;
  auto from = std::ranges::find_if(bindings, is_gone);
  std::vector<Binding> rest(from, bindings.end());
  own.top_level.unbind_from(static_cast<std::size_t>(from - bindings.begin()));
  for (const Binding& binding : rest) {
    if (!is_gone(binding)) own.top_level.add(binding);
  }
  for (File& file : read_) {
    if (!in_use(file)) file.identity.clear();  // it will be read again
  }
}

std::vector<Name> Loader::names_in_scope() const {
  std::vector<Name> all;
  for (const Binding& binding : read_.front().top_level.bindings) all.push_back(binding.name);
  return all;
}

}  // namespace f2dot::resolve
