#include "common/resolve/library.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace f2dot {
namespace {

struct LibraryFile {
  std::string_view path, text;
};

constexpr auto library = std::to_array<LibraryFile>({
#include "common/library.inc"
});

constexpr auto prelude_types = std::to_array<PreludeName>(
    {{"Option", "std/option", "Option"}, {"List", "std/list", "List"}, {"Either", "std/either", "Either"}});

constexpr auto prelude_terms = std::to_array<PreludeName>({{"Some", "std/option", "some"},
                                                           {"None", "std/option", "none"},
                                                           {"List", "std/list", list_of_arguments},
                                                           {"Nil", "std/list", "nil"},
                                                           {"Left", "std/either", "left"},
                                                           {"Right", "std/either", "right"}});

}  // namespace

const PreludeName* in_prelude(std::string_view written, bool is_type) {
  for (const PreludeName& one : is_type ? std::span<const PreludeName>(prelude_types) : prelude_terms) {
    if (one.written == written) return &one;
  }
  return nullptr;
}

std::string_view library_source(std::string_view path) {
  const auto* found = std::ranges::find(library, path, &LibraryFile::path);
  return found != library.end() ? found->text : "";
}

std::vector<std::string> library_paths() {
  std::vector<std::string> all(library.size());
  std::ranges::transform(library, all.begin(), &LibraryFile::path);
  std::erase_if(all, [](const std::string& path) { return path.ends_with("-methods"); });
  return all;
}

bool library_defines(std::string_view path, const std::string& name) {
  std::string_view text = library_source(path);
  for (const char* keyword : {"\ntrait ", "\ntype ", "\nval ", "\ndef "}) {
    for (const char* after : {"[", "(", ":", " "}) {
      if (text.find(keyword + name + after) != std::string_view::npos) return true;
    }
  }
  return false;
}

std::string_view library_that_defines(const std::string& name) {
  for (const LibraryFile& file : library) {
    if (!file.path.ends_with("-methods") && library_defines(file.path, name)) return file.path;
  }
  return "";
}

}  // namespace f2dot
