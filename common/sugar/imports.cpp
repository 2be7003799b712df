// `import`: a file is read once, in a scope of its own, and its statements join the program where it is first named.
#include <filesystem>

#include "common/base/stack.hpp"
#include "common/report/json.hpp"
#include "common/sugar/expander.hpp"
#include "common/sugar/library.hpp"
#include "common/text/parser.hpp"

namespace f2dot::sugar {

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

}  // namespace

void Expander::import(const Statement& written, Emit emit) {
  const File& imported = read(written, emit);
  for (auto [binding, position] : imported.bound) {
    if (imported.visible.at(binding->name).back() == binding && visible(binding->name) != binding) show(*binding);
  }
  Statement marker = written;
  marker.name = nullptr;
  emit(marker);
}

Expander::File& Expander::read(const Statement& written, Emit emit) {
  auto refuse = [&](const std::string& message, std::vector<std::string> hints = {}) {
    return Diagnostic{Status::bad_input, written.span, message, {}, std::move(hints)};
  };
  const std::string& asked = *written.name;
  std::string path = asked.ends_with(".f2d") ? asked.substr(0, asked.size() - 4) : asked;
  std::string_view built_in = library_source(path);
  std::string identity = built_in.empty() ? "" : "<" + path + ">";
  if (built_in.empty() && files_ != nullptr && !asked.empty() && asked.find('\0') == std::string::npos) {
    path = (std::filesystem::path(sources_.file(written.span)).parent_path() / asked).string();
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
    if (known->position != UINT32_MAX) return *known;
    throw refuse(quote(asked) + " imports itself, by way of this file", {"move what both files need into a third"});
  }

  const Source* source = nullptr;
  try {
    source = &sources_.add(path, built_in.empty() ? files_->read(path) : std::string(built_in), written.span);
  } catch (Diagnostic& problem) {
    problem.notes.push_back(sources_.import_note(written.span));
    throw;
  }
  surface::Program program = parse(*source, names_);
  (*parsed_)(program);
  File& file = read_.emplace_back(File{identity});
  Override within(file_, &file);
  deep([&] {
    statements(program.statements, [&](Statement& statement) {
      statement.is_imported = true;
      emit(statement);
    });
  });
  reset(members_of_);
  file.position = position_;
  return file;
}

}  // namespace f2dot::sugar
