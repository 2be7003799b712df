#include "common/sugar/library.hpp"

#include <algorithm>
#include <array>

namespace f2dot {
namespace {

struct LibraryFile {
  std::string_view path, text;
};

constexpr auto library = std::to_array<LibraryFile>({
#include "common/library.inc"
});

}  // namespace

std::string_view library_source(std::string_view path) {
  const auto* found = std::ranges::find(library, path, &LibraryFile::path);
  return found != library.end() ? found->text : "";
}

std::vector<std::string> library_paths() {
  std::vector<std::string> all(library.size());
  std::ranges::transform(library, all.begin(), &LibraryFile::path);
  return all;
}

std::string_view library_that_defines(const std::string& name) {
  for (const LibraryFile& file : library) {
    for (const char* keyword : {"\ntrait ", "\ntype ", "\nval ", "\ndef "}) {
      for (const char* after : {"[", "(", ":", " "}) {
        if (file.text.find(keyword + name + after) != std::string_view::npos) return file.path;
      }
    }
  }
  return "";
}

}  // namespace f2dot
